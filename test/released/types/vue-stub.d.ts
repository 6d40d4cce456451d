// As much of Vue's types as `statecal/vue` builds on.
export interface HTMLAttributes {
  id?: string;
}
export interface PublicProps {
  key?: string;
}
export interface GlobalComponents {
  Transition: unknown;
}
