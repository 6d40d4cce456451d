// A recording of version 2. It is plain JSON.
import type { StateValue } from 'xstate';
import type { Difference } from './difference.js';
import type { JsonObject } from './json.js';

export const FORMAT = 'statecal-recording';
export const VERSION = 2;
export const MOST_STEPS = 10_000;

export type RecordedEvent = JsonObject & { type: string };

/** A step in which only something outside the chart changed, such as typed text or the size. */
export const SCREEN_STEP = 'screen';

export interface RecordedStep {
  /** Milliseconds since the recording began. */
  at: number;
  event: RecordedEvent;
  /** The chart took no transition. Without text, such an event keeps only its type. */
  isIgnored?: true;
  /** How the store and the screen differ from what they last were. */
  data?: Difference;
  screen?: Difference;
  /** The days that were found closed, as `'YYYY-MM-DD'`, with a `+` for the last day of a stay. */
  closed?: string[];
}

/** Where the calendar stood before the first step. */
export interface Checkpoint {
  value: StateValue;
  context: JsonObject;
  data: JsonObject;
  screen: JsonObject;
  closed: string[];
}

export interface Recording {
  format: typeof FORMAT;
  version: typeof VERSION;
  /** Whether it holds what people wrote. */
  text: boolean;
  input: Checkpoint;
  steps: RecordedStep[];
}
