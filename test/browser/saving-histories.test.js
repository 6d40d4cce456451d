// Random edits, undo, navigation, reloads and a second client, against a slow and failing server.
import { expect } from 'chai';
import fc from 'fast-check';
import { attach, warnings } from './support/calendar.js';
import { ModelServer } from './support/model-server.js';

/** The environment variable of this name asks for another number. */
const HISTORIES = Number(import.meta.env.HISTORIES || 300);
const WEEKS = ['2025-06-09', '2025-06-16', '2025-06-23'];
const CALENDARS = ['a', 'b'];

const dayAt = (index) => `2025-06-${String(9 + (index % 21)).padStart(2, '0')}`;
const timesAt = (index) => ({ start: `${dayAt(index)}T09:00`, end: `${dayAt(index)}T10:00` });
const lineOf = (calendar, { content, heading, start }) => `${content} in ${calendar}: ${heading} at ${start}`;

/** Draws every entry of a week, however many there are. */
const LIST = {
  name: 'list',
  span: { unit: 'week' },
  render: ({ days, entriesOn, entry }) => days.flatMap(entriesOn).map(entry),
};

const channel = new MessageChannel();
/** Lets every promise that can go on do so. */
const nextTask = () =>
  new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });

/** The two ways to a server: a member of `calendars`, and `source` with the edit events. */
const HOSTS = {
  calendars(calendar, server) {
    calendar.calendars = CALENDARS.map((id) => ({ id, source: server.source(id), save: server.save(id) }));
  },
  events(calendar, server) {
    // A new entry takes the shape of the first one.
    calendar.entries = [{ heading: 'Long ago', start: '2020-01-01' }];
    calendar.source = server.source('a');
    for (const type of ['create', 'change', 'delete']) {
      calendar.addEventListener(`entry-${type}`, ({ detail: { entry, respondWith } }) =>
        respondWith(server.save('a')({ type, entry })),
      );
    }
  },
};

class History {
  /** What the user meant, as lines by content, with the states that undo and redo lead to. */
  meant = { now: {}, undo: [], redo: [] };
  /** Every heading and start that anybody has given each entry. */
  given = new Set();
  /** The entries that another client has touched, and those that the user may have deleted. */
  foreign = new Set();
  mayBeGone = new Set();
  everStored = new Set();
  #count = 0;

  constructor(host, scheduler, fates) {
    this.server = new ModelServer(scheduler, fates);
    this.scheduler = scheduler;
    this.homes = host === 'calendars' ? CALENDARS : ['a'];
    for (const index of [0, 1, 8, 15]) {
      const [home, entry] = [this.homes[index % this.homes.length], this.#fresh(index)];
      this.server.add(home, entry);
      this.meant.now[entry.content] = lineOf(home, entry);
    }
    this.calendar = Object.assign(document.createElement('lms-calendar'), {
      editable: true,
      views: [LIST],
      hidden: true,
    });
    HOSTS[host](this.calendar, this.server);
    attach(this.calendar);
  }

  /** The drawn entries. Two new ones may look alike but for their content. */
  get shown() {
    return [...this.calendar.shadowRoot.querySelectorAll('[part~=entry]')].map(({ item }) => ({
      home: this.homes.length > 1 ? item.list.home.calendarId : 'a',
      entry: item.entry,
    }));
  }

  #fresh(index) {
    return this.#note({ content: `e${this.#count++}`, heading: 'New', ...timesAt(index) });
  }

  #note(entry) {
    for (const field of ['heading', 'start']) this.given.add(`${entry.content} ${entry[field]}`);
    return entry;
  }

  #mean(content, line) {
    const { now, undo } = this.meant;
    if (now[content] !== line) this.meant = { now: { ...now, [content]: line }, undo: [...undo, now], redo: [] };
  }

  #revise({ home, entry }, fields, to = home) {
    const named = this.homes.length > 1;
    this.calendar.send({ type: 'edit.revise', entryId: entry.id, ...(named && { calendarId: home }) });
    this.calendar.send({ type: 'edit.commit', ...fields, ...(named && { calendarId: to }) });
    this.#mean(entry.content, lineOf(to, this.#note({ ...entry, ...fields })));
  }

  #turn(name, other) {
    const { now, [name]: states, [other]: others } = this.meant;
    this.calendar.send({ type: `history.${name}` });
    if (states.length) this.meant = { now: states.at(-1), [name]: states.slice(0, -1), [other]: [...others, now] };
  }

  #other(action, pick, index) {
    const { server } = this;
    const row = [...server.rows.values()][pick % server.rows.size];
    if (action === 'creates') return this.foreign.add(server.add(this.homes[0], this.#fresh(index)).content);
    if (!row) return undefined;
    const { id, content } = row.entry;
    if (action === 'changes') row.entry = this.#note({ ...row.entry, heading: `Other ${index}`, ...timesAt(index) });
    else if (server.rows.delete(id)) server.removedByOthers.add(id);
    return this.foreign.add(content);
  }

  async act([name, pick, index]) {
    const { calendar, shown, homes, scheduler } = this;
    const one = shown[pick % shown.length];
    if (name === 'create') {
      const [home, entry] = [homes[pick % homes.length], this.#fresh(index % 3)];
      calendar.send({ type: 'edit.create', ...entry, ...(homes.length > 1 && { calendarId: home }) });
      calendar.send({ type: 'edit.commit' });
      this.#mean(entry.content, lineOf(home, entry));
      // Undo may take it back.
      this.mayBeGone.add(entry.content);
    } else if (name === 'rename' && one) this.#revise(one, { heading: `Name ${index}` });
    else if (name === 'move' && one) this.#revise(one, timesAt(index));
    else if (name === 'rehome' && one) this.#revise(one, {}, homes[index % homes.length]);
    else if (name === 'delete' && one) {
      calendar.send({ type: 'edit.delete', entryId: one.entry.id, ...(homes.length > 1 && { calendarId: one.home }) });
      this.#mean(one.entry.content, undefined);
      this.mayBeGone.add(one.entry.content);
    } else if (name === 'undo') this.#turn('undo', 'redo');
    else if (name === 'redo') this.#turn('redo', 'undo');
    else if (name === 'retry') calendar.send({ type: 'edit.retry' });
    else if (name === 'reload') calendar.send({ type: 'source.reload' });
    else if (name === 'go') calendar.activeDate = WEEKS[index % 3];
    else if (name.startsWith('other')) this.#other(name.slice(6), pick, index);
    else if (name === 'wait') {
      for (let turns = 0; turns <= index % 4 && scheduler.count(); turns++) await this.step();
    }
    await this.check();
  }

  async step() {
    await this.scheduler.waitNext(1);
    await this.check();
  }

  async rest() {
    await this.check();
    while (this.scheduler.count()) await this.step();
  }

  linesOnServer(test = () => true) {
    const from = this.calendar.activeDate.day - ((this.calendar.activeDate.day - 9) % 7);
    const isInWeek = ({ entry }) => [0, 1, 2, 3, 4, 5, 6].includes(Number(entry.start.slice(8, 10)) - from);
    return [...this.server.rows.values()]
      .filter((row) => isInWeek(row) && test(row.entry))
      .map((row) => lineOf(row.calendar, row.entry))
      .sort();
  }

  linesShown(test = () => true) {
    return this.shown
      .filter(({ entry }) => test(entry))
      .map(({ home, entry }) => lineOf(home, entry))
      .sort();
  }

  async check() {
    await nextTask();
    await this.calendar.updateComplete;
    const { server, calendar, foreign } = this;
    expect(server.faults).to.eql([]);
    for (const { entry } of this.shown) {
      const isGiven = ['heading', 'start'].every((field) => this.given.has(`${entry.content} ${entry[field]}`));
      expect(
        isGiven && entry.end.slice(0, 10) === entry.start.slice(0, 10),
        `somebody made ${JSON.stringify(entry)}`,
      ).to.equal(true);
    }
    const stored = new Set([...server.rows.values()].map(({ entry }) => entry.content));
    for (const content of stored) this.everStored.add(content);
    const lost = [...this.everStored].filter(
      (one) => !stored.has(one) && !foreign.has(one) && !this.mayBeGone.has(one),
    );
    expect(lost, 'entries that nobody deleted, and the server lacks').to.eql([]);
    if (!calendar.snapshot.matches({ edit: 'idle' })) return;
    const isOwn = ({ content }) => !foreign.has(content);
    const [shown, onServer] = [this.linesShown(isOwn), this.linesOnServer(isOwn)];
    if (calendar.snapshot.matches({ source: 'idle' })) expect(shown, 'with nothing under way').to.eql(onServer);
    // While a load is under way or has failed, some entries may be missing. None may be wrong, or stand twice.
    else expect(shown, 'with every save ended').to.eql(onServer.filter((line) => shown.includes(line)));
  }
}

const EDITS = ['create', 'create', 'rename', 'move', 'move', 'rehome', 'delete', 'undo', 'undo', 'redo'];
const CALM = [...EDITS, 'go', 'go', 'reload', 'reload', 'wait', 'wait', 'wait', 'wait', 'wait'];
const ROUGH = [...CALM, 'retry', 'other creates', 'other changes', 'other deletes'];

function holdsFor(names, fates, atRest) {
  const actions = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(9), fc.nat(20)), { maxLength: 30, size: 'max' });
  const hosts = fc.constantFrom('calendars', 'calendars', 'events');
  return fc.assert(
    fc.asyncProperty(fc.scheduler(), hosts, actions, fates, async (scheduler, host, list, failures) => {
      const history = new History(host, scheduler, [...failures]);
      try {
        await history.rest();
        for (const action of list) await history.act(action);
        await history.rest();
        await atRest(history);
      } finally {
        history.calendar.remove();
        warnings.length = 0;
      }
    }),
    { seed: 13, includeErrorInReport: true, numRuns: HISTORIES / 2 },
  );
}

async function expectEveryWeek(history) {
  for (const week of WEEKS) {
    history.calendar.activeDate = week;
    await history.rest();
    expect(history.linesShown(), `the week of ${week}`).to.eql(history.linesOnServer());
  }
}

describe('any order of loads and saves', function () {
  this.timeout(0);

  it('leaves on the server exactly what the user meant, and shows that without a reload', () =>
    holdsFor(CALM, fc.constant([]), async (history) => {
      const lines = [...history.server.rows.values()].map(({ calendar, entry }) => lineOf(calendar, entry));
      expect(lines.sort()).to.eql(Object.values(history.meant.now).filter(Boolean).sort());
      await expectEveryWeek(history);
    }));

  it('loses nothing and names no unknown id when requests fail and another client writes', () =>
    holdsFor(ROUGH, fc.array(fc.constantFrom(false, false, true), { maxLength: 40, size: 'max' }), async (history) => {
      history.server.fates.length = 0;
      history.calendar.send({ type: 'source.reload' });
      await history.rest();
      await expectEveryWeek(history);
    }));
});
