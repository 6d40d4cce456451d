// Joins the regions' oracles into one. Nothing here or in regions/ imports the code under test.
import { REGIONS } from '../regions/index.js';

/** The results of a hook, from every region that has it. */
export const ask = (hook, ...values) => REGIONS.flatMap((region) => region[hook]?.(...values) ?? []);
export const merge = (hook, ...values) => Object.assign({}, ...ask(hook, ...values));

export const ENTRIES = REGIONS.flatMap((region) => region.entries ?? []);

export const initialState = () => ({
  ...Object.assign({}, ...REGIONS.map((region) => region.initial)),
  outside: Object.assign({}, ...REGIONS.map((region) => region.initial?.outside)),
});

/** Each region sees what the ones before it made of the event. */
export const nextState = (before, event) =>
  REGIONS.reduce((state, region) => ({ ...state, ...region.next?.(state, event, before) }), before);

/** What is sent for an event of a path: the event itself, or all that its gesture sends. */
export function sentFor(before, event, after) {
  const events = ask('sends', before, event, after);
  return events.length ? events : [event];
}

/** Whether the calendar differs. `outside` holds what belongs to its surroundings, such as the network. */
export const differs = (before, after) =>
  Object.keys(after).some((key) => key !== 'outside' && before[key] !== after[key]);
