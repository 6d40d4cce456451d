import fc from 'fast-check';
import { UPDATES } from './stores.js';

const of = fc.constantFrom;
const date = fc.oneof(
  fc.record({ year: of(2024, 2025), month: fc.integer({ min: 1, max: 12 }), day: fc.integer({ min: 1, max: 31 }) }),
  of('0001-01-01', '9999-12-31', '2024-02-29', '2025-06-10', '2025-06-12', '2025-06-15'),
);
const view = of('day', 'week', 'month', 'year', 'agenda', 'fortnight');
const locale = of('en', 'de', 'ar', 'DE_at', 'not a locale');
const value = of('', '2025-06-10', '2025-06-10/2025-06-12', '2025-06-12/2025-06-10', '2025-06-12 2025-06-10');
const times = {
  start: of('2025-06-10T09:00', '2025-06-10'),
  end: of('2025-06-10T10:00', '2025-06-10T08:00', '2025-06-11'),
};
const target = { entryId: of('a', 'a', 'series', 'series', 'locked') };
const feeds = of(undefined, undefined, [], ['one'], ['two', 'gone']);
const calendarId = of(undefined, undefined, undefined, 'one', 'one', 'two', 'gone');
const hidden = of(undefined, [], ['one'], ['two', 'gone'], ['one', 'one'], [7]);
const scope = of(undefined, undefined, 'this', 'all');

const FORTNIGHT = { name: 'fortnight', unit: 'week', count: 2 };

/** The fields of each event, well formed but for a few impossible dates and tags. */
export const EVENTS = {
  'view.set': { view },
  'view.drill': { date, target: of(undefined, 'day', 'week', 'month') },
  'view.moved': {},
  'nav.next': {},
  'nav.previous': {},
  'nav.today': {},
  'nav.goto': { date, nearest: fc.boolean() },
  'peek.next': {},
  'peek.previous': {},
  'menu.open': { entryId: of('a', 'b'), date: fc.option(date, { nil: undefined }) },
  'menu.show': { details: fc.record({ heading: of('Hello', ''), date }) },
  'menu.close': {},
  'list.open': { date },
  'list.close': {},
  'dateField.open': {},
  'dateField.close': {},
  'resource.toggle': { resourceId: of('floor', 7) },
  'resource.goto': { resourceId: of('', 'floor', 7) },
  'allDay.toggle': {},
  'locale.set': { locale },
  'locale.retry': {},
  'source.reload': { calendarId },
  'calendar.toggle': { calendarId: of('one', 'two', 'gone', '#entries') },
  'source.load': { from: date, to: date, start: feeds, keep: feeds },
  'source.cancel': {},
  'search.set': { query: of('', 'lunch', ' ') },
  'selection.pick': { date },
  'selection.set': { value },
  'selection.clear': {},
  'edit.create': { ...times, calendarId },
  'edit.move': target,
  'edit.resize': { ...target, edge: of('start', 'end') },
  'edit.revise': target,
  'edit.copy': target,
  'edit.preview': { ...times, heading: of('Lunch', undefined) },
  'edit.commit': { scope, calendarId },
  'edit.delete': { ...target, scope },
  'edit.cancel': {},
  'save.start': { change: of(1, 2, 3) },
  'edit.failed': { message: of('offline') },
  'edit.retry': {},
  'edit.dismiss': {},
  'history.undo': {},
  'history.redo': {},
  'history.clear': {},
  'drag.start': { axis: of('move', 'across', 'down') },
  'drag.end': {},
  'verdict.refuse': { message: of('Taken') },
  'verdict.allow': {},
  'notice.show': { step: of(2, 2, 9) },
  'notice.hold': {},
  'notice.release': {},
  'notice.hide': {},
  'code.failed': { name: of('agenda', 'editing') },
  'code.retry': {},
  'data.update': { update: of(...Object.keys(UPDATES)) },
  'state.restore': {
    state: fc.record({
      version: of(1, 1, 1, 2),
      view,
      activeDate: date,
      locale,
      value,
      hiddenCalendars: hidden,
      shownCalendars: hidden,
    }),
  },
  'clock.tick': { today: date },
  'settings.set': {
    firstDay: of(0, 1, 6),
    weekDays: of(1, 3, 4, 7, 7),
    yearDrillTarget: of('day', 'week', 'month'),
    months: of(1, 1, 2, 24),
    min: of(null, null, '2024-03-15'),
    max: of(null, null, '2025-06-12'),
    selectionMode: of('none', 'single', 'range', 'range', 'multiple'),
    editable: of(true, true, true, false),
    minNights: of(0, 2),
    maxNights: of(null, 30),
    spans: of([], [FORTNIGHT], [FORTNIGHT, { name: 'day', unit: 'day', count: 3 }]),
  },
};

const rubbish = of(
  null,
  undefined,
  NaN,
  -1,
  1e21,
  '',
  'constructor',
  '2025-02-30',
  [],
  {},
  true,
  10n,
  Symbol.iterator,
  Date,
);
// The chart cannot tell one function from another.
const noFunction = rubbish.filter((one) => typeof one !== 'function');
const recordOf = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const wellFormed = fc.oneof(...Object.entries(EVENTS).map(([type, fields]) => recordOf(type, fields)));
const badField = fc.oneof(
  ...Object.entries(EVENTS).flatMap(([type, fields]) =>
    Object.keys(fields).map((name) => recordOf(type, { ...fields, [name]: name === 'update' ? noFunction : rubbish })),
  ),
);
const noEvent = fc.oneof(
  rubbish,
  fc.record({ type: fc.oneof(rubbish, of('*', 'nav', 'nav.*', 'xstate.stop', 'xstate.error.actor.x')) }),
);

export const anyEvent = fc.oneof(
  { weight: 14, arbitrary: wellFormed },
  { weight: 3, arbitrary: badField },
  { weight: 1, arbitrary: noEvent },
  { weight: 2, arbitrary: fc.record({ settle: fc.nat(5), ok: fc.boolean() }) },
);
