// As much of React's types as `statecal/react` builds on.
export interface HTMLAttributes<Host> {
  ref?: Host;
}
export type DetailedHTMLProps<Attributes, _Host> = Attributes;
export namespace JSX {
  interface IntrinsicElements {
    div: HTMLAttributes<HTMLDivElement>;
  }
}
