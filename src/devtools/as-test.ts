// A recording as a Vitest file.
import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { Recording } from '../replay/format.js';
import { replay } from '../replay/replay.js';

/** The context fields that say most about a run, and hold no text. */
const FIELDS = ['view', 'activeDate', 'value', 'hiddenCalendars'] as const;

const differing = <Value extends object>(
  now: Value,
  before: Value | undefined,
  names = Object.keys(now) as (keyof Value)[],
) =>
  names.filter((name) => JSON.stringify(now[name]) !== JSON.stringify(before?.[name])).map((name) => [name, now[name]]);

function assertions(
  { value, context }: CalendarSnapshot,
  before: CalendarSnapshot | undefined,
  index: number,
): string[] {
  const parts = { value: differing(value, before?.value), context: differing(context, before?.context, [...FIELDS]) };
  return Object.entries(parts)
    .filter(([, changes]) => changes.length)
    .map(
      ([part, changes]) =>
        `  expect(steps[${index}].${part}).toMatchObject(${JSON.stringify(Object.fromEntries(changes))});`,
    );
}

/** It asserts the first state whole, each change after it, and the last state whole. */
export function asTest(recording: Recording): string {
  const snapshots = replay(recording);
  const lines = snapshots.flatMap((snapshot, index) => {
    const own = assertions(snapshot, snapshots[index - 1], index);
    return own.length ? [`  // ${recording.steps[index]!.event.type.replace(/[^\w.#-]/g, '?')}`, ...own] : [];
  });
  const { steps, ...head } = recording;
  return [
    "import { replay } from 'statecal/replay';",
    "import { expect, test } from 'vitest';",
    '',
    "test('the recorded run reaches the same states', () => {",
    '  const steps = replay(recording());',
    `  expect(steps).toHaveLength(${steps.length});`,
    ...lines,
    ...snapshots.slice(-1).map(({ value }) => `  expect(steps.at(-1).value).toMatchObject(${JSON.stringify(value)});`),
    '});',
    '',
    'function recording() {',
    `  return ${JSON.stringify(head).slice(0, -1)},"steps":[`,
    ...steps.map((step) => `    ${JSON.stringify(step)},`),
    '  ]};',
    '}',
    '',
  ].join('\n');
}
