// Says why the chart will ignore an event that a host sends. An event that only comes at the wrong time is no fault.
import type { CalendarSnapshot } from '../../machines/calendar.js';
import { problemWithSavedState, viewNames } from '../../machines/saved-state.js';
import { SETTING_CHECKS } from '../../machines/surroundings.js';
import type { ChartEvent } from '../../machines/types.js';
import { DATE_FORMS, isDate, isDayjs } from '../core/date.js';
import { describe } from '../core/describe.js';
import { readSpan } from '../core/entry-span.js';
import { isObject, type Fields } from '../core/fields.js';
import { ownFieldsOf } from '../core/own-fields.js';
import { VALUE_FORMS, tidyValue } from '../core/selection.js';
import { fixedZone } from '../core/zone.js';

type Check = [takes: string, accepts: (value: unknown) => boolean];

const oneOf = (values: readonly unknown[]): Check => [`one of ${values.join(', ')}`, (value) => values.includes(value)];
const text: Check = ['text', (value) => typeof value === 'string'];
const id: Check = ['text or a number', (value) => typeof value === 'string' || typeof value === 'number'];
const day: Check = [DATE_FORMS, isDate];
const time: Check = [
  "'YYYY-MM-DD' or 'YYYY-MM-DDTHH:mm'",
  (value) =>
    isDayjs(value) ||
    (typeof value === 'string' && /^.{10}(T.{5})?$/.test(value) && !problemWithTimes({ start: value, end: value })),
];

/** The fields that an event cannot do without. */
const NEEDS: Partial<Record<ChartEvent['type'], string>> = {
  'view.set': 'view',
  'view.drill': 'date',
  'nav.goto': 'date',
  'list.open': 'date',
  'menu.open': 'entryId',
  'menu.show': 'details',
  'locale.set': 'locale',
  'calendar.toggle': 'calendarId',
  'resource.toggle': 'resourceId',
  'resource.goto': 'resourceId',
  'search.set': 'query',
  'selection.pick': 'date',
  'selection.set': 'value',
  'edit.create': 'start end',
  'edit.copy': 'entryId',
  'edit.move': 'entryId',
  'edit.resize': 'entryId edge',
  'edit.revise': 'entryId',
  'edit.delete': 'entryId',
  'clock.tick': 'today',
};

function checksFor(type: string, { context }: CalendarSnapshot): Record<string, Check> {
  if (type === 'settings.set')
    return Object.fromEntries(
      Object.entries(SETTING_CHECKS).map(([name, check]) => [name, ['a value in its range', check]]),
    );
  return {
    view: oneOf(viewNames(context.spans)),
    target: oneOf(['day', 'week', 'month']),
    edge: oneOf(['start', 'end']),
    scope: oneOf(['this', 'following', 'all']),
    value: [VALUE_FORMS, (value) => tidyValue(value, context.selectionMode) !== undefined],
    // The chart takes good ones in any state.
    details: ['{ heading, content, time?, displayTime?, date? }', () => false],
    date: day,
    today: day,
    start: time,
    end: time,
    entryId: id,
    calendarId: id,
    resourceId: id,
    resourceIds: ['a list of ids', (value) => Array.isArray(value) && value.every(id[1])],
    fields: [
      "an object of your own fields, as JSON, without the entry's times or rule",
      (value) => !!ownFieldsOf(value),
    ],
    ...Object.fromEntries(
      ['locale', 'query', 'heading', 'content', 'color', 'location', 'rrule'].map((name) => [name, text]),
    ),
  };
}

function problemWithTimes({ start, end }: Fields): string | undefined {
  if (isDayjs(start) || isDayjs(end) || (start ?? end) === undefined) return undefined;
  if (String(start).length !== String(end).length) return 'start and end go together, both with a time or both without';
  const span = readSpan({ start, end }, fixedZone(0));
  return typeof span === 'string' ? span : undefined;
}

function problemWithFields(type: ChartEvent['type'], fields: Fields, snapshot: CalendarSnapshot): string | undefined {
  if (type === 'state.restore') return problemWithSavedState(fields.state, viewNames(snapshot.context.spans));
  const needed = NEEDS[type]?.split(' ') ?? [];
  if (!needed.length && !/^(settings.set|source.reload|edit.(preview|commit))$/.test(type)) return undefined;
  for (const [name, [takes, accepts]] of Object.entries(checksFor(type, snapshot))) {
    if ((fields[name] !== undefined || needed.includes(name)) && !accepts(fields[name]))
      return `${name} takes ${takes}, not ${describe(fields[name])}`;
  }
  return problemWithTimes(fields);
}

export function problemWithEvent(given: unknown, snapshot: CalendarSnapshot): string | undefined {
  const event = (isObject(given) ? given : {}) as ChartEvent;
  if (!snapshot.machine.events.includes(event.type))
    return `send takes { type } of a machine event, not ${describe(given)}`;
  const problem = snapshot.can(event) ? undefined : problemWithFields(event.type, { ...event }, snapshot);
  return problem && `${event.type} changed nothing: ${problem}`;
}
