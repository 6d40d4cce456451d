// The file format. Nothing that is needed to return to a step depends on the shape of the chart.
import type { AnyEventObject } from 'xstate';
import { areDetails } from '../../machines/menu.js';
import { problemWithSavedState } from '../../machines/saved-state.js';
import type { CalendarContext } from '../../machines/types.js';
import { isDate, type DateInput } from '../core/date.js';
import { describe, messageOf } from '../core/describe.js';
import type { Move } from './chart.js';

const FORMAT = 'statecal-recording';
const VERSION = 1;
export const MOST_STEPS = 200;
const MOST_BYTES = 2_000_000;
const MOST_EVENT_CHARACTERS = 1000;

/** Where a calendar stood. */
export interface Position {
  /** From `saveState`. */
  state: object;
  menu: CalendarContext['menu'];
  list: DateInput | null;
  allDayExpanded: boolean;
}

/** An event and the position after it. The event and its transitions are only ever shown. */
export interface Step extends Position {
  /** Milliseconds since the recording began. */
  at: number;
  /** Null for the position in which the inspector found the calendar. */
  event: AnyEventObject | null;
  transitions: Move[];
}

/** A small JSON copy. A payload that is large or no JSON is left out. */
export function plainEvent(event: AnyEventObject): AnyEventObject {
  let room = MOST_EVENT_CHARACTERS;
  try {
    const text = JSON.stringify(event, (key, given: unknown) => {
      const value = given instanceof Error ? messageOf(given) : given;
      room -= key.length + (typeof value === 'string' ? value.length : 4);
      if (room < 0) throw new RangeError('The event is too large');
      return value;
    });
    return { ...(JSON.parse(text) as object), type: event.type };
  } catch {
    return { type: event.type.slice(0, MOST_EVENT_CHARACTERS), payloadOmitted: true };
  }
}

/** Leaves out the oldest steps when the file would be too large to open again. */
export function writeRecording(steps: readonly Step[]): { text: string; count: number } {
  let room = MOST_BYTES - 100;
  const lines = steps.map((step) => JSON.stringify(step));
  const kept = lines.slice(lines.findLastIndex((line) => (room -= new Blob([line]).size + 2) < 0) + 1);
  return {
    text: `{"format":"${FORMAT}","version":${VERSION},"steps":[\n${kept.join(',\n')}\n]}\n`,
    count: kept.length,
  };
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isMove = (move: unknown): boolean =>
  isRecord(move) &&
  typeof move.from === 'string' &&
  typeof move.on === 'string' &&
  (move.to === null || typeof move.to === 'string');

const isMenu = (menu: unknown): boolean =>
  isRecord(menu) &&
  ('entryId' in menu
    ? typeof menu.entryId === 'string' && (menu.date === null || isDate(menu.date))
    : areDetails(menu.details));

const FIELD_CHECKS: Record<Exclude<keyof Step, 'state'>, (value: unknown) => boolean> = {
  at: (value) => Number.isFinite(value) && (value as number) >= 0,
  event: (value) => value === null || (isRecord(value) && typeof value.type === 'string'),
  transitions: (value) => Array.isArray(value) && value.every(isMove),
  menu: (value) => value === null || isMenu(value),
  list: (value) => value === null || isDate(value),
  allDayExpanded: (value) => typeof value === 'boolean',
};

function readStep(step: unknown, index: number): Step {
  const damaged = (problem: string): Error => new Error(`step ${index + 1} cannot be used: ${problem}`);
  if (!isRecord(step)) throw damaged(`it is ${describe(step)}`);
  for (const [name, check] of Object.entries(FIELD_CHECKS)) {
    if (!check(step[name])) throw damaged(`"${name}" is ${name in step ? describe(step[name]) : 'missing'}`);
  }
  const problem = problemWithSavedState(step.state);
  if (problem) throw damaged(problem);
  const { at, event, transitions, state, menu, list, allDayExpanded } = step as unknown as Step;
  return { at, event: event && plainEvent(event), transitions, state, menu, list, allDayExpanded };
}

/** Rejects with an error that says what is wrong with the file. */
export async function readRecording(file: Blob): Promise<Step[]> {
  if (file.size > MOST_BYTES) throw new Error(`it is larger than the ${MOST_BYTES / 1e6} MB that a recording may be`);
  const text = await file.text();
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not valid JSON (${messageOf(error)})`, { cause: error });
  }
  if (!isRecord(data) || data.format !== FORMAT) throw new Error(`it is no recording: "format" is not "${FORMAT}"`);
  const { version, steps } = data;
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new Error(`it is a version ${version} recording, from a newer statecal; this one reads version ${VERSION}`);
  }
  if (version !== VERSION) throw new Error(`its "version" is ${describe(version)}, not ${VERSION}`);
  if (!Array.isArray(steps) || !steps.length) throw new Error('it has no steps');
  if (steps.length > MOST_STEPS) throw new Error(`it has ${steps.length} steps; the limit is ${MOST_STEPS}`);
  return steps.map(readStep);
}
