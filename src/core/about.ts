// What a calendar's server says beside its entries.

/** Why a save was refused, where the user can be told in their own language. */
export const REFUSALS = ['conflict', 'readOnly', 'signIn'] as const;

export type Refusal = (typeof REFUSALS)[number];

export const refusalOf = (error: unknown): Refusal | undefined =>
  REFUSALS.find((name) => name === (error as { refusal?: unknown } | null | undefined)?.refusal);

export interface About {
  name?: string | undefined;
  color?: string | undefined;
  isReadOnly?: boolean | undefined;
  /** Why parts of it could not be read. */
  problems?: string[];
}

/** Registered, because the element and `statecal/caldav` may be bundled apart. */
const ABOUT = Symbol.for('statecal.about');

export const withAbout = <List extends object>(list: List, about: About): List =>
  Object.defineProperty(list, ABOUT, { value: about });

export const aboutOf = (list: unknown): About | undefined => (list as { [ABOUT]?: About } | null | undefined)?.[ABOUT];
