// Editing against a back end that is slow, fails, and gives ids of its own.
import { expect } from 'chai';
import { Backend, at, atRest, named, onScreen } from './support/backend.js';
import { focused, part, record, settle, textOf, until } from './support/calendar.js';
import { drag, editable, onDay, stateOf, within } from './support/drag.js';
import { click, keyboard } from './support/driver.js';
import { dragOut, field, hasForm, holdSaves, keys, push, rename, valuesOf } from './support/edit-panels.js';

const TALK = at('Talk', 11, 1);
const EDITS = ['entry-create', 'entry-change', 'entry-delete'];

/** The two ways to connect a back end. */
const HOSTS = {
  save: (server) => ({ calendars: [server.as('work')] }),
  'source and respondWith': (server) => ({ source: server.source }),
};

async function connect(way, properties) {
  const server = new Backend([{ ...TALK, editable: true }]);
  const calendar = await editable([], { ...HOSTS[way](server), ...properties });
  if (way !== 'save')
    for (const name of EDITS)
      calendar.addEventListener(name, ({ detail: { entry, start, end, respondWith } }) => {
        const row = { id: entry.id, heading: entry.heading, start, end, editable: true };
        respondWith(server.save({ type: name.slice(6), entry: row }));
      });
  await atRest(calendar);
  return { calendar, server };
}

const moveTo = (calendar, heading, day) =>
  drag(calendar, within(named(calendar, heading)), onDay(calendar, `06-${day}`));
const draw = (calendar) => dragOut(calendar, '2025-06-17', '2025-06-18');

async function reload(calendar) {
  calendar.send({ type: 'source.reload' });
  await atRest(calendar);
}

for (const way of Object.keys(HOSTS))
  describe(`with ${way}`, () => {
    it('shows a created entry once, and not at all when the server drops it', async () => {
      const { calendar, server } = await connect(way);
      await draw(calendar);
      await keys(calendar, 'Escape');
      await reload(calendar);
      expect([onScreen(calendar), calendar.entries]).to.eql([['New event 17', 'Talk 11'], []]);
      server.rows.pop();
      await reload(calendar);
      expect(onScreen(calendar)).to.eql(['Talk 11']);
    });

    const LATE = {
      'a move': [(calendar) => moveTo(calendar, 'Talk', 19), ['Talk 19']],
      'a deletion': [(calendar) => (named(calendar, 'Talk').focus(), keys(calendar, 'Delete')), []],
      'a creation': [(calendar) => draw(calendar), ['New event 17', 'Talk 11']],
    };
    for (const [name, [edit, expected]] of Object.entries(LATE))
      it(`lets no older answer undo ${name}`, async () => {
        const { calendar, server } = await connect(way);
        server.holds = ['load'];
        calendar.send({ type: 'source.reload' });
        await edit(calendar);
        await server.answer(calendar, 'load');
        expect([onScreen(calendar), server.stored]).to.eql([expected, expected]);
      });

    it('keeps the form, its text and the keys when a drawn entry fails to save', async () => {
      const { calendar, server } = await connect(way);
      server.holds = ['save'];
      await draw(calendar);
      await keyboard('type', 'Pla');
      await server.fail(calendar);
      await keyboard('type', 'nning m');
      await settle(calendar);
      expect([valuesOf(calendar, 'heading'), stateOf(calendar)]).to.eql([['Planning m'], 'revising']);
      expect(textOf(part(calendar, 'edit-form').querySelector('[part=edit-error]'))).to.contain('Offline');
      await keys(calendar, 'Enter');
      await server.answer(calendar);
      expect([onScreen(calendar), server.stored]).to.eql(Array(2).fill(['Planning m 17', 'Talk 11']));
      expect(!!part(calendar, 'edit-error')).to.equal(false);
    });

    for (const button of ['delete-button', 'cancel-button'])
      it(`gives up a drawn entry that failed to save, at the ${button}`, async () => {
        const { calendar, server } = await connect(way);
        server.fails = ['save'];
        await draw(calendar);
        await push(calendar, button);
        expect([hasForm(calendar), !!part(calendar, 'edit-error'), server.log]).to.eql([false, false, ['create']]);
      });

    it('keeps the form when the id arrives, or a move before it fails', async () => {
      const { calendar, server } = await connect(way);
      server.holds = ['save'];
      await draw(calendar);
      await keyboard('type', 'Pl');
      await server.answer(calendar);
      await keyboard('type', 'an');
      await keys(calendar, 'Enter');
      await server.answer(calendar);
      await moveTo(calendar, 'Talk', 12);
      await click(named(calendar, 'Talk'));
      await push(calendar, 'edit-button');
      await keyboard('type', 'Speech');
      await server.fail(calendar);
      expect(valuesOf(calendar, 'heading')).to.eql(['Speech']);
      expect(focused(calendar) === field(calendar, 'heading')).to.equal(true);
      expect(server.log).to.eql(['create', 'change 100', 'change 1']);
    });

    it('names only ids that the server knows, through a rename, a deletion and undo', async () => {
      const { calendar, server } = await connect(way);
      server.holds = ['save'];
      await draw(calendar);
      await keyboard('type', 'Plan');
      await keys(calendar, 'Enter');
      named(calendar, 'Plan').focus();
      await keys(calendar, 'Delete', 'Control+z');
      await moveTo(calendar, 'Plan', 24);
      expect(server.log).to.eql(['create']);
      server.holds = [];
      await server.answer(calendar);
      await atRest(calendar);
      expect(server.log).to.eql(['create', 'change 100', 'delete 100', 'create', 'change 101']);
      expect(onScreen(calendar)).to.eql(server.stored).and.length(2);
    });

    it('offers to try a failed save again', async () => {
      const { calendar, server } = await connect(way);
      server.fails = ['save'];
      await rename(calendar, 1, 'Speech');
      await push(calendar, 'retry-button');
      expect([onScreen(calendar), server.log.length]).to.eql([['Talk 11'], 2]);
      server.fails = [];
      part(calendar, 'retry-button').focus();
      await keys(calendar, 'Enter');
      expect([onScreen(calendar), server.stored]).to.eql([['Speech 11'], ['Speech 11']]);
      expect([!!part(calendar, 'edit-error'), !!focused(calendar)]).to.eql([false, true]);
    });

    for (const [view, steps, day] of [
      ['week', Array(5).fill('ArrowRight'), 16],
      ['day', ['ArrowLeft', 'ArrowLeft'], 9],
      ['month', Array(4).fill('ArrowDown'), 9],
    ])
      it(`goes on moving by keys past the end of the ${view}`, async () => {
        const { calendar, server } = await connect(way, { view, activeDate: '2025-06-11' });
        named(calendar, 'Talk').focus();
        for (const key of ['m', ...steps, 'Enter']) await keys(calendar, key);
        await atRest(calendar);
        expect([onScreen(calendar), server.stored]).to.eql([[`Talk ${day}`], [`Talk ${day}`]]);
      });
  });

describe('a host that stores a created entry and reloads its source', () => {
  const KEPT = {
    'as it is': (entry) => entry,
    'under an id of its own': (entry) => ({ ...entry, id: 7 }),
    'without an id': (entry) => ({ ...entry, id: undefined }),
  };
  for (const [how, kept] of Object.entries(KEPT))
    it(`shows it once, and then not at all: ${how}`, async () => {
      let rows = [];
      const calendar = await editable([], { source: () => structuredClone(rows) });
      calendar.addEventListener('entry-create', ({ detail }) => rows.push(kept(detail.entry)));
      await draw(calendar);
      await keys(calendar, 'Escape');
      await reload(calendar);
      expect([onScreen(calendar), calendar.entries]).to.eql([['New event 17'], []]);
      rows = [];
      await reload(calendar);
      expect(onScreen(calendar)).to.eql([]);
    });
});

describe('preventDefault() on a form’s save', () => {
  async function refusing(entries) {
    const calendar = await editable(entries);
    for (const name of EDITS) calendar.addEventListener(name, (event) => event.preventDefault());
    return calendar;
  }

  it('keeps the text of a change', async () => {
    const calendar = await refusing([TALK]);
    await rename(calendar, 1, 'Speech');
    await click(named(calendar, 'Talk'));
    await push(calendar, 'edit-button');
    expect([valuesOf(calendar, 'heading'), calendar.entries]).to.eql([['Speech'], [TALK]]);
  });

  it('keeps the text of a new entry', async () => {
    const calendar = await refusing([]);
    await push(calendar, 'create-button');
    await keyboard('type', 'Plan');
    await keys(calendar, 'Enter');
    await push(calendar, 'create-button');
    expect([valuesOf(calendar, 'heading'), calendar.entries]).to.eql([['Plan'], []]);
  });
});

describe('a save that is pending when the host switches lists and clears the history', () => {
  const EDITED = {
    'a creation': async (calendar) => (await draw(calendar), keys(calendar, 'Escape')),
    'a move': (calendar) => moveTo(calendar, 'Talk', 19),
    'a deletion': (calendar) => (named(calendar, 'Talk').focus(), keys(calendar, 'Delete')),
  };
  for (const [name, edit] of Object.entries(EDITED))
    it(`stays out of the new list: ${name}`, async () => {
      const calendar = await editable([TALK]);
      const saves = holdSaves(calendar);
      await edit(calendar);
      const other = [at('Other', 12, 1)];
      calendar.entries = other;
      calendar.send({ type: 'history.clear' });
      await saves[0].accept();
      expect([onScreen(calendar), calendar.entries]).to.eql([['Other 12'], other]);
    });
});

describe('the edit events', () => {
  it('give ISO times for an entry of any shape, and the calendar', async () => {
    const day = { year: 2025, month: 6, day: 11 };
    const time = { start: { hour: 9, minute: 0 }, end: { hour: 10, minute: 30 } };
    const calendars = [{ id: 'work', editable: true, entries: [at('Talk', 12)] }];
    const calendar = await editable([{ heading: 'Old', date: { start: day, end: day }, time }], { calendars });
    const events = record(calendar, ...EDITS, 'open-menu');
    await moveTo(calendar, 'Old', 19);
    await click(named(calendar, 'Talk'));
    await push(calendar, 'delete-button');
    await draw(calendar);
    expect(events.slice(0, 4).map(({ type, detail }) => [type, detail.start, detail.end, detail.calendarId])).to.eql([
      ['entry-change', '2025-06-19T09:00', '2025-06-19T10:30', undefined],
      ['open-menu', undefined, undefined, 'work'],
      ['entry-delete', '2025-06-12T09:00', '2025-06-12T10:00', 'work'],
      ['entry-create', '2025-06-17', '2025-06-18', 'work'],
    ]);
  });

  it('follow a send in the same tick as editable', async () => {
    const calendar = await editable([TALK], { editable: false });
    calendar.editable = true;
    calendar.send({ type: 'edit.delete', entryId: 1 });
    await atRest(calendar);
    expect(calendar.entries).to.eql([]);
  });

  it('put what respondWith gives into entries', async () => {
    const calendar = await editable([TALK]);
    const answer = { ...at('Moved', 20, 'new'), room: 4 };
    calendar.addEventListener('entry-change', ({ detail }) => detail.respondWith(Promise.resolve(answer)));
    await moveTo(calendar, 'Talk', 19);
    expect([calendar.entries, focused(calendar) === named(calendar, 'Moved')]).to.eql([[answer], true]);
  });
});

describe('the notice of a failed save', () => {
  it('shows inside the window when the calendar ends below it', async () => {
    const { calendar, server } = await connect('save');
    calendar.parentElement.style.height = '1500px';
    await settle(calendar);
    server.fails = ['save'];
    await moveTo(calendar, 'Talk', 12);
    expect(part(calendar, 'edit-error').getBoundingClientRect().bottom).to.be.within(innerHeight - 40, innerHeight);
  });
});

describe('what save gives', () => {
  const ANSWERS = {
    'an id alone': [() => ({ id: 9 }), 'Talk 19', '9'],
    nothing: [() => {}, 'Talk 19', '1'],
    'a Response that is ok': [() => new Response('{}'), 'Talk 19', '1'],
    'a Response that is not': [() => new Response('', { status: 409 }), 'Talk 11', '1'],
  };
  for (const [name, [answer, shown, id]] of Object.entries(ANSWERS))
    it(`may be ${name}`, async () => {
      const calendar = await editable([], { calendars: [{ id: 'work', entries: [TALK], save: async () => answer() }] });
      await moveTo(calendar, 'Talk', 19);
      expect([onScreen(calendar), named(calendar, 'Talk').dataset.entryId]).to.eql([[shown], id]);
      expect(!!part(calendar, 'edit-error')).to.equal(shown === 'Talk 11');
    });
});

describe('createOn: save', () => {
  const DRAWN = {
    pointer: draw,
    keys(calendar) {
      part(calendar, 'day', '[data-date="2025-06-17"]').focus();
      return keys(calendar, 'n', 'Shift+ArrowRight', 'Enter');
    },
  };
  for (const [by, begin] of Object.entries(DRAWN))
    it(`sends nothing until the form is saved, by ${by}`, async () => {
      const { calendar, server } = await connect('save', { createOn: 'save' });
      await begin(calendar);
      expect([hasForm(calendar), !!part(calendar, 'preview')]).to.eql([true, true]);
      await keys(calendar, 'Escape');
      expect([server.log, onScreen(calendar), !!focused(calendar)]).to.eql([[], ['Talk 11'], true]);
      await begin(calendar);
      await keyboard('type', 'Plan');
      await keys(calendar, 'Enter');
      await until(() => server.rows.length === 2);
      expect(server.log).to.eql(['create']);
      expect(server.rows[1]).to.include({ heading: 'Plan', start: '2025-06-17', end: '2025-06-18' });
      expect([hasForm(calendar), !!focused(calendar)]).to.eql([false, true]);
    });
});
