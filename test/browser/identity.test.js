// Whatever holds on to an entry stays with it when the data is replaced.
import { expect } from 'chai';
import { at, atRest, named, onScreen } from './support/backend.js';
import { focused, part, record, settle, textOf } from './support/calendar.js';
import { drag, drop, editable, hold, onDay, stateOf, within } from './support/drag.js';
import { click, keyboard, mouse } from './support/driver.js';
import { hasForm, keys, push, valuesOf } from './support/edit-panels.js';

const IDS = { 'with ids': (heading) => heading, 'without ids': () => undefined, 'with one id for all': () => 'same' };

/** Each gives the calendar its first rows, and a way to replace them. */
const HOMES = {
  'reordered in entries': (rows) => ({
    properties: { entries: rows },
    replace: (calendar, next) => (calendar.entries = next),
  }),
  'cloned in a calendar': (rows) => ({
    properties: { calendars: [{ id: 'own', editable: true, entries: rows }] },
    replace: (calendar, next) => (calendar.calendars = [{ id: 'own', editable: true, entries: structuredClone(next) }]),
  }),
  reloaded: (rows) => ({
    properties: { calendars: [{ id: 'own', editable: true, source: () => structuredClone(rows) }] },
    replace(calendar, next) {
      rows = next;
      calendar.send({ type: 'source.reload' });
    },
  }),
};

for (const [ids, idFor] of Object.entries(IDS))
  for (const [way, homeOf] of Object.entries(HOMES))
    describe(`an entry ${ids}, ${way}`, () => {
      const row = (heading) => at(heading, 11, idFor(heading));

      /** `shuffle` reverses the rows and puts a new one in front, which is also drawn first. */
      async function setUp() {
        let rows = [row('B'), row('C')];
        const { properties, replace } = homeOf(rows);
        const calendar = await editable([], properties, { height: 880 });
        await atRest(calendar);
        async function shuffle(change = (all) => [{ ...row('A'), start: '2025-06-11T08:00' }, ...all.toReversed()]) {
          replace(calendar, (rows = change(rows)));
          await atRest(calendar);
        }
        return { calendar, shuffle };
      }

      it('keeps focus, its menu and its form', async () => {
        const { calendar, shuffle } = await setUp();
        const again = () => shuffle((rows) => rows.toReversed());
        named(calendar, 'B').focus();
        await shuffle();
        expect(focused(calendar) === named(calendar, 'B'), 'focus').to.equal(true);
        await keys(calendar, 'Enter');
        await again();
        expect(textOf(part(calendar, 'menu').querySelector('h2'))).to.equal('B');
        await push(calendar, 'edit-button');
        await keyboard('type', 'Mine');
        await again();
        expect(valuesOf(calendar, 'heading')).to.eql(['Mine']);
        await keys(calendar, 'Enter');
        expect(onScreen(calendar)).to.eql(['A 11', 'C 11', 'Mine 11']);
      });

      it('keeps a press, a drag and the history', async () => {
        const { calendar, shuffle } = await setUp();
        const from = within(named(calendar, 'B'));
        await hold(from, from);
        await shuffle();
        await mouse('move', onDay(calendar, '06-18').x, onDay(calendar, '06-18').y);
        await shuffle((rows) => rows.toReversed());
        await mouse('move', onDay(calendar, '06-19').x, onDay(calendar, '06-19').y);
        await drop(calendar);
        expect(onScreen(calendar)).to.eql(['A 11', 'B 19', 'C 11']);
        const moved = { start: '2025-06-19T09:00', end: '2025-06-19T10:00' };
        await shuffle((rows) => rows.map((one) => (one.heading === 'B' ? { ...one, ...moved } : one)).reverse());
        await keys(calendar, 'Control+z');
        expect(onScreen(calendar)).to.eql(['A 11', 'B 11', 'C 11']);
      });

      it('is the one that Delete removes', async () => {
        const { calendar, shuffle } = await setUp();
        named(calendar, 'B').focus();
        await shuffle();
        await keys(calendar, 'Delete');
        expect(onScreen(calendar)).to.eql(['A 11', 'C 11']);
      });
    });

for (const [ids, idFor] of Object.entries(IDS))
  describe(`an entry ${ids} that is taken away`, () => {
    const [B, C] = ['B', 'C'].map((heading) => at(heading, 11, idFor(heading)));

    it('passes neither its form nor its drag to the entry in its place', async () => {
      const calendar = await editable([B, C]);
      const events = record(calendar, 'entry-change');
      await click(named(calendar, 'B'));
      await push(calendar, 'edit-button');
      calendar.entries = [{ ...C }];
      await settle(calendar);
      expect([hasForm(calendar), !!part(calendar, 'menu')]).to.eql([false, false]);
      calendar.entries = [B, C];
      await settle(calendar);
      await hold(within(named(calendar, 'B')), onDay(calendar, '06-19'));
      calendar.entries = [{ ...C }];
      await drop(calendar);
      expect([onScreen(calendar), stateOf(calendar), events]).to.eql([['C 11'], 'idle', []]);
    });
  });

describe('an entry whose fields are not its own', () => {
  class Row {
    #fields = at('Talk', 11, 'talk');
    get id() {
      return this.#fields.id;
    }
    get heading() {
      return this.#fields.heading;
    }
    get start() {
      return this.#fields.start;
    }
    get end() {
      return this.#fields.end;
    }
  }
  const KINDS = {
    getters: () => new Row(),
    'inherited fields': () => Object.create(at('Talk', 11, 'talk')),
    'a frozen object behind a proxy': () => new Proxy(Object.freeze(at('Talk', 11, 'talk')), {}),
  };

  for (const [kind, make] of Object.entries(KINDS))
    it(`keeps them through a drag: ${kind}`, async () => {
      const calendar = await editable([make()]);
      await drag(calendar, within(named(calendar, 'Talk')), onDay(calendar, '06-19'));
      expect(calendar.entries).to.eql([at('Talk', 19, 'talk')]);
    });
});
