// The chart's only ways to reach the outside. A bare chart has actors that end at once.
import { fromPromise } from 'xstate';
import { describe } from '../src/core/describe.js';
import { canonicalTag } from '../src/core/locale-tag.js';
import type { Commit } from './edit-types.js';
import type { DateRange } from './types.js';

export interface Inputs {
  loadLocale: { locale: string };
  /** One calendar's load. Without a range it is for the visible days. */
  loadSource: Partial<DateRange> & { calendarId: string; isReload: boolean };
  /** Makes a change of a draft, and puts it to the host. */
  saveEdit: Commit | null;
  /** Waits for the host to accept one change. */
  saveChange: { change: number };
}

export type Effects = { [Name in keyof Inputs]: (input: Inputs[Name], signal: AbortSignal) => Promise<void> };

export type RunEffect = <Name extends keyof Effects>(
  name: Name,
  input: Inputs[Name],
  signal: AbortSignal,
) => Promise<void>;

export function actorsOf(run: RunEffect) {
  const actor = <Name extends keyof Effects>(name: Name) =>
    fromPromise<void, Inputs[Name]>(({ input, signal }) => run(name, input, signal));
  return {
    loadLocale: fromPromise<void, Inputs['loadLocale']>(async ({ input, signal }) => {
      if (!canonicalTag(input.locale)) {
        throw new RangeError(`locale takes a BCP 47 tag such as "de-AT", not ${describe(input.locale)}`);
      }
      await run('loadLocale', input, signal);
    }),
    loadSource: actor('loadSource'),
    saveEdit: actor('saveEdit'),
    saveChange: actor('saveChange'),
  };
}
