// Opens a recording of either version, or says what is wrong with it.
import { createActor } from 'xstate';
import { calendarMachine, type CalendarSnapshot } from '../../machines/calendar.js';
import { initialContext } from '../../machines/context.js';
import { areDetails } from '../../machines/menu.js';
import { isDate, isIntegerIn } from '../core/date.js';
import { describe, messageOf } from '../core/describe.js';
import { canonicalTag } from '../core/locale-tag.js';
import { FORMAT, MOST_STEPS, VERSION, type Checkpoint, type RecordedStep, type Recording } from './format.js';
import { isObject } from './json.js';
import { positionsOf, type Position } from './player.js';
import { readOldSteps, type OldStep } from './version-1.js';

export const MOST_BYTES = 50_000_000;

export type Opened = { version: 1; steps: OldStep[] } | { version: 2; recording: Recording; positions: Position[] };

type Checks = Record<string, (value: unknown) => boolean>;

const optional = (check: (value: unknown) => boolean) => (value: unknown) => value === undefined || check(value);
const isTextList = (value: unknown) => Array.isArray(value) && value.every((item) => typeof item === 'string');
const isSize = (value: unknown) =>
  typeof value === 'boolean' || (typeof value === 'number' && value >= 0 && value < 1e6);

const INPUT: Checks = { value: isObject, context: isObject, data: isObject, screen: isObject, closed: isTextList };

const STEP: Checks = {
  at: (value) => Number.isFinite(value) && (value as number) >= 0,
  event: (value) => isObject(value) && typeof value.type === 'string',
  closed: optional(isTextList),
};

const SCREEN: Checks = {
  options: isObject,
  now: Number.isFinite,
  rowLimit: (value) => isIntegerIn(value, 1, 1e7),
  metrics: (value) =>
    isObject(value) &&
    Object.keys(value).length >= 8 &&
    Object.values({ ...value, lengths: 0, ...(value.lengths as object) }).every(isSize),
  viewport: optional((value) => isObject(value) && [value.top, value.start].every((at) => isIntegerIn(at, 0, 1e9))),
  captured: optional(isObject),
};

const CONTEXT: Checks = {
  activeDate: isDate,
  today: isDate,
  shownLocale: (value) => typeof value === 'string' && !!canonicalTag(value),
  menu: (value) =>
    value === null || (isObject(value) && (typeof value.entryId === 'string' || areDetails(value.details))),
  listDate: (value) => value === null || isDate(value),
};

function check(value: unknown, checks: Checks): void {
  if (!isObject(value)) throw new TypeError(`it is ${describe(value)}`);
  for (const [name, holds] of Object.entries(checks)) {
    if (!holds(value[name])) throw new TypeError(`"${name}" is ${name in value ? describe(value[name]) : 'missing'}`);
  }
}

/** Later contexts are the chart's own work, so only the first can be wrong. */
function checkContext({ context }: CalendarSnapshot): void {
  const kindOf = (value: unknown) => (Array.isArray(value) ? 'list' : typeof value);
  const kinds = Object.entries(initialContext()).filter(([, value]) => value !== null);
  check(
    context,
    Object.fromEntries(
      kinds.map(([name, value]) => [name, (given) => given !== null && kindOf(given) === kindOf(value)]),
    ),
  );
  check(context, CONTEXT);
  const settings = { ...context, type: 'settings.set' } as const;
  if (!createActor(calendarMachine).getSnapshot().can(settings))
    throw new RangeError('one of its settings cannot be right');
}

function openCurrent(data: Record<string, unknown>): Opened {
  const { input, steps } = data as unknown as { input: Checkpoint; steps: RecordedStep[] };
  if (!Array.isArray(steps)) throw new Error('it has no list of steps');
  if (steps.length > MOST_STEPS) throw new Error(`it has ${steps.length} steps; the limit is ${MOST_STEPS}`);
  [input, ...steps].forEach((part, index) => {
    try {
      check(part, index ? STEP : INPUT);
    } catch (cause) {
      throw new Error(`${index ? `step ${index}` : 'its input'} cannot be used: ${messageOf(cause)}`, { cause });
    }
  });
  let isFirst = true;
  const positions = positionsOf(input, steps, ({ snapshot, screen }) => {
    if (isFirst) checkContext(snapshot);
    isFirst = false;
    check(screen, SCREEN);
  });
  return { version: 2, recording: data as unknown as Recording, positions };
}

function parsed(text: string): unknown {
  if (text.length > MOST_BYTES) throw new Error(`it is larger than the ${MOST_BYTES / 1e6} MB that a recording may be`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new Error(`it is not valid JSON (${messageOf(cause)})`, { cause });
  }
}

/** Takes a recording or its JSON text. */
export function openRecording(given: unknown): Opened {
  const data = typeof given === 'string' ? parsed(given) : given;
  if (!isObject(data) || data.format !== FORMAT) throw new Error(`it is no recording: "format" is not "${FORMAT}"`);
  const { version } = data;
  if (version === 1) return { version, steps: readOldSteps(data.steps) };
  if (version === VERSION) return openCurrent(data);
  if (isIntegerIn(version, VERSION + 1, Infinity))
    throw new Error(
      `it is a version ${version} recording, from a newer statecal; this one reads versions 1 and ${VERSION}`,
    );
  throw new Error(`its "version" is ${describe(version)}, not 1 or ${VERSION}`);
}
