import { expect } from 'chai';
import { dayPart, mount, part, settle, until } from '../browser/support/calendar.js';
import { click } from '../browser/support/driver.js';

const ENTRY = { id: 'a', heading: 'Review', content: 'Room 4', start: '2025-06-11T09:00', end: '2025-06-11T10:00' };
const june = (day) => ({ year: 2025, month: 6, day });
const TIMES = { start: '2025-06-12T09:00', end: '2025-06-12T10:00' };

const press = (name, filter) => (calendar) => click(part(calendar, name, filter));
const pressDay = (calendar) => click(dayPart(calendar, '2025-06-20'));
const assign = (properties) => (calendar) => Object.assign(calendar, properties);
const send =
  (...events) =>
  (calendar) =>
    events.forEach((event) => calendar.send(event));
const editable = { editable: true };

// `detail` holds values, and `kinds` the constructors of the keys whose values are free.
const GESTURES = {
  switchdate: { act: press('next-button'), detail: { direction: 'next' } },
  switchview: { act: press('view-button', '[data-view=week]'), detail: { view: 'week' } },
  jumptoday: { given: { activeDate: '2025-01-01' }, act: press('today-button'), detail: { date: june(10) } },
  expand: { given: { view: 'year' }, act: pressDay, detail: { date: june(20), drillTarget: 'month' } },
  'peek-navigate': {
    given: { view: 'week' },
    width: 400,
    act: press('peek-next'),
    detail: { date: june(12), direction: 'next' },
  },
  'open-menu': {
    act: press('entry'),
    detail: {
      heading: 'Review',
      content: 'Room 4',
      time: { start: { hour: 9, minute: 0 }, end: { hour: 10, minute: 0 } },
      date: june(11),
      entry: ENTRY,
    },
    kinds: { displayTime: String, anchorRect: DOMRect },
  },
  'entry-create': {
    given: editable,
    act: send({ type: 'edit.create', ...TIMES }, { type: 'edit.commit' }),
    kinds: { entry: Object, waitUntil: Function },
  },
  'entry-change': {
    given: editable,
    act: send({ type: 'edit.move', entryId: 'a' }, { type: 'edit.commit', ...TIMES }),
    detail: { entry: { ...ENTRY, ...TIMES }, previous: ENTRY },
    kinds: { waitUntil: Function },
  },
  'entry-delete': {
    given: editable,
    act: send({ type: 'edit.delete', entryId: 'a' }),
    detail: { entry: ENTRY },
    kinds: { waitUntil: Function },
  },
};

const REPORTS = {
  'state-change': { act: send({ type: 'nav.next' }), kinds: { snapshot: Object } },
  'range-change': { act: assign({ view: 'week' }), detail: { from: june(9), to: june(15) } },
  'menu-close': {
    async act(calendar) {
      await press('entry')(calendar);
      await press('menu-close')(calendar);
    },
  },
  'locale-ready': { act: assign({ locale: 'de' }), detail: { locale: 'de' } },
  'locale-error': { act: assign({ locale: 'not a tag' }), detail: { locale: 'not a tag' }, kinds: { message: String } },
  'entries-rejected': {
    act: assign({ entries: [{ heading: 'Never', start: '2025-02-30' }] }),
    kinds: { problems: Array },
  },
  'source-error': { act: assign({ source: () => Promise.reject(new Error('Offline')) }), kinds: { message: String } },
  change: { given: { selectionMode: 'single' }, act: pressDay },
  'clear-other-selections': { act: (calendar) => part(calendar, 'entry').focus(), detail: { exceptEntry: ENTRY } },
};

const stateOf = (calendar) => JSON.stringify([calendar.saveState(), calendar.entries, calendar.snapshot.context.menu]);

/** Listens outside the element, so only an event that bubbles out of it is heard. */
async function provoke(type, { given, width, act }, listener = () => {}) {
  const calendar = await mount({ entries: [ENTRY], ...given }, { width });
  const before = stateOf(calendar);
  const events = [];
  calendar.parentElement.addEventListener(type, (event) => events.push(event));
  calendar.addEventListener(type, listener);
  await act(calendar);
  await until(() => events.length);
  await settle(calendar);
  return { event: events[0], changed: stateOf(calendar) !== before };
}

function expectShape(event, { detail = {}, kinds = {} }, cancelable) {
  expect([event.bubbles, event.composed, event.cancelable]).to.eql([true, true, cancelable]);
  for (const [key, value] of Object.entries(detail)) expect(event.detail[key], key).to.eql(value);
  for (const [key, kind] of Object.entries(kinds)) expect(event.detail[key]?.constructor, key).to.equal(kind);
}

describe('the released gesture events', () => {
  for (const [type, row] of Object.entries(GESTURES)) {
    it(`${type} has its detail, and takes effect`, async () => {
      const { event, changed } = await provoke(type, row);
      expectShape(event, row, true);
      expect(changed, 'allowed').to.equal(true);
    });

    it(`${type} changes nothing when it is cancelled`, async () => {
      const { changed } = await provoke(type, row, (event) => event.preventDefault());
      expect(changed).to.equal(false);
    });
  }

  it('opens no menu when open-menu is stopped', async () => {
    const calendar = await mount({ entries: [ENTRY] });
    let heard = 0;
    calendar.addEventListener('open-menu', (event) => (heard++, event.stopPropagation()));
    await press('entry')(calendar);
    expect([heard, calendar.snapshot.context.menu]).to.eql([1, null]);
  });
});

describe('the released reports', () => {
  for (const [type, row] of Object.entries(REPORTS)) {
    it(`${type} has its detail, and cannot be cancelled`, async () => {
      expectShape((await provoke(type, row)).event, row, false);
    });
  }
});
