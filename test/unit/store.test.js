import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answered } from '../../src/store/answers.ts';
import { accepted, expecting, isLive, listWith, opened, refused, versionAfter } from '../../src/store/changes.ts';
import { nextTurn } from '../../src/store/history.ts';
import { recorded } from '../../src/store/history-steps.ts';
import { locate } from '../../src/store/identity.ts';
import { follow, itemOf, itemsBetween, occurrenceOf } from '../../src/store/shown.ts';
import { EMPTY, UNNAMED, calendarOf } from '../../src/store/store.ts';
import { tracked, withNewTrack } from '../../src/store/tracks.ts';
import { withEntries } from './support/chart.js';
import { range } from './support/oracle.js';

/** A store and a host that holds its `entries`. An edit gives the function that ends its save. */
function desk(entries) {
  let store = withEntries(EMPTY, entries);
  const host = {
    get entries() {
      return calendarOf(store, UNNAMED.entries).list.given;
    },
    set entries(list) {
      store = withEntries(store, list);
    },
  };
  const accept = (change) => {
    const saved = versionAfter(store, change);
    if (isLive(store, change)) {
      const list = listWith(store, change.key, saved);
      store = answered(expecting(store, change.key, saved), UNNAMED.entries, { list, askedAt: store.clock });
    }
    return accepted(store, change, saved);
  };
  const open = (edit) => {
    store = opened(store, edit);
    const change = store.changes.at(-1);
    store = recorded(store, change);
    return (isAccepted) => void (store = isAccepted ? accept(change) : refused(store, change));
  };
  const items = () => itemsBetween(store, range('2026-01-01', '2026-01-01'));
  const edit = (previous, entry) => {
    const item = items().find((one) => one.entry === previous);
    const [tracking, key] = previous ? tracked(store, item) : withNewTrack(store, UNNAMED.entries);
    store = tracking;
    return open({ key, previous, entry });
  };
  const turn = (name) => open(nextTurn(store, name)[0]);
  const run = (name) => {
    let count = 0;
    for (; nextTurn(store, name); count++) turn(name)(true);
    return count;
  };
  return { host, shown: () => items().map(({ entry }) => entry), edit, turn, run };
}

const row = (heading, id) => ({ heading, start: '2026-01-01', ...(id && { id }) });
const isEntry = (entry) => !!entry?.heading;
const ids = fc.array(fc.constantFrom(undefined, 'same', 'own'), { minLength: 1, maxLength: 4 });
const listOf = (kinds, heading) => [
  null,
  ...kinds.map((id, at) => row(heading ?? `e${at}`, id === 'own' ? `i${at}` : id)),
  7,
];

it('undoes any edits to the original list, and redoes them to the result', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('create', 'change', 'delete'), fc.nat(9)), { maxLength: 20 });
  fc.assert(
    fc.property(ids, fc.constantFrom(undefined, 'twin'), edits, (kinds, heading, list) => {
      const { host, edit, run } = desk(listOf(kinds, heading));
      list.forEach(([kind, pick], at) => {
        const entries = host.entries.filter(isEntry);
        const previous = kind === 'create' ? undefined : entries[pick % entries.length];
        edit(
          previous,
          previous ? (kind === 'change' ? { ...previous, content: `c${at}` } : undefined) : row(`n${at}`, `n${at}`),
        )(true);
      });
      const result = host.entries;
      expect([run('undo'), host.entries]).toEqual([list.length, listOf(kinds, heading)]);
      expect([run('redo'), host.entries]).toEqual([list.length, result]);
    }),
    { seed: 7, numRuns: 300 },
  );
});

it('neither loses nor repeats an edit when saves overlap and the list is replaced', () => {
  const actions = fc.constantFrom('create', 'change', 'change', 'delete', 'accept', 'reject', 'slice', 'copy', 'apply');
  fc.assert(
    fc.property(ids, fc.array(fc.tuple(actions, fc.nat(9)), { maxLength: 30, size: 'max' }), (kinds, list) => {
      const { host, shown, edit } = desk(listOf(kinds));
      // By heading, the accepted version that was made last.
      const model = new Map(host.entries.filter(isEntry).map((entry) => [entry.heading, { at: -1, entry }]));
      const saves = [];
      const end = (save, isAccepted) => {
        saves.splice(saves.indexOf(save), 1);
        save.close(isAccepted);
        if (isAccepted && save.at > (model.get(save.heading)?.at ?? -1)) model.set(save.heading, save);
      };
      list.forEach(([action, pick], at) => {
        const save = saves[pick % saves.length];
        if (action === 'slice') host.entries = host.entries.slice();
        else if (action === 'copy') host.entries = structuredClone(host.entries);
        else if (action === 'accept' || action === 'reject') {
          if (save) end(save, action === 'accept');
        } else if (action === 'apply') {
          if (!save || save.at < (model.get(save.heading)?.at ?? -1)) return;
          const stored = save.entry && {
            ...save.entry,
            ...(save.heading.startsWith('n') && { id: `server-${save.heading}` }),
          };
          const others = host.entries.filter((entry) => entry?.heading !== save.heading);
          host.entries = structuredClone(stored ? [...others, stored] : others);
          end(save, true);
        } else {
          const entries = shown();
          const previous = action === 'create' ? undefined : entries[pick % entries.length];
          const changed = { ...previous, [pick % 2 ? 'content' : 'color']: `v${at % 3}` };
          const entry = previous ? (action === 'change' ? changed : undefined) : row(`n${at}`, `n${at}`);
          saves.push({ at, entry, heading: (previous ?? entry).heading, close: edit(previous, entry) });
        }
      });
      while (saves.length > 0) end(saves.at(-1), true);
      const lines = (entries) =>
        entries
          .filter(isEntry)
          .map(({ heading, content, color }) => `${heading} ${content} ${color}`)
          .sort();
      expect(lines(host.entries)).toEqual(lines([...model.values()].map(({ entry }) => entry)));
      expect(host.entries.filter((entry) => !isEntry(entry))).toEqual([null, 7]);
    }),
    { seed: 7, numRuns: 1000 },
  );
});

it('does not delete a twin when the host has applied the deletion to a copy', () => {
  const { host, edit } = desk([row('twin'), row('twin')]);
  const close = edit(host.entries[1], undefined);
  host.entries = [row('twin')];
  close(true);
  expect(host.entries).toEqual([row('twin')]);
});

it('keeps a step whose undo is rejected after a new edit', () => {
  const { host, edit, turn, run } = desk([]);
  edit(undefined, row('a'))(true);
  const close = turn('undo');
  edit(undefined, row('b'))(true);
  close(false);
  expect([run('undo'), host.entries]).toEqual([2, []]);
});

it('keeps the latest 100 steps', () => {
  const { host, edit, run } = desk([]);
  for (let at = 0; at < 130; at++) edit(undefined, row(`n${at}`))(true);
  expect([run('undo'), host.entries.length]).toEqual([100, 30]);
});

describe('an entry that is followed through new lists', () => {
  const DAY = range('2026-01-01', '2026-01-01');
  const itemsOf = (store) => itemsBetween(store, DAY);
  const listIn = (store) => calendarOf(store, UNNAMED.entries).list;

  /** Entries with the same `id` and `heading` are twins: nothing in them tells them apart. */
  const kind = fc.record({ id: fc.constantFrom(undefined, 'same', 'own'), isTwin: fc.boolean() });
  const operation = fc.tuple(
    fc.constantFrom('move', 'reverse', 'clone', 'copy', 'insert', 'remove'),
    fc.nat(9),
    fc.nat(9),
    kind,
  );
  const assignments = fc.array(fc.array(operation, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 5 });

  /** Gives `check` a host's lists in turn, and `nameOf`, which says who an entry is, by a record that the store cannot see. */
  function holds(check) {
    const property = fc.property(fc.array(kind, { minLength: 1, maxLength: 5 }), assignments, (kinds, rounds) => {
      const names = new Map();
      const named = (entry, name) => (names.set(entry, name), entry);
      const made = ({ id, isTwin }, name = names.size) =>
        named(row(isTwin ? 'twin' : `e${name}`, id === 'own' ? `i${name}` : id), name);
      const cloned = (entry) => named({ ...entry }, names.get(entry));
      const changed = (list, [name, from, to, fresh]) => {
        const at = from % (list.length || 1);
        const others = list.toSpliced(at, 1);
        if (name === 'move') return others.toSpliced(to % (list.length || 1), 0, ...list.slice(at, at + 1));
        if (name === 'copy') return list.map((entry, index) => (index === at ? cloned(entry) : entry));
        if (name === 'insert') return list.toSpliced(to % (list.length + 1), 0, made(fresh));
        return name === 'remove' ? others : name === 'clone' ? list.map(cloned) : list.toReversed();
      };
      const lists = [kinds.map((one) => made(one))];
      for (const round of rounds) lists.push(round.reduce(changed, lists.at(-1)));
      check(lists, (entry) => names.get(entry));
    });
    fc.assert(property, { seed: 13, numRuns: 500 });
  }

  /** `found` is what `entry`, of the list `before`, is said to have become in `after`. */
  function expectSameOrGone({ entry, found, before, after, nameOf }) {
    const isTwin = (other) => other.id === entry.id && other.heading === entry.heading;
    const own = after.find((other) => nameOf(other) === nameOf(entry));
    const hasTwin = [...before, ...after].some((other) => isTwin(other) && nameOf(other) !== nameOf(entry));
    const [had, has] = [before, after].map((list) => list.filter(({ id }) => id && id === entry.id));
    // An id that one entry had and one has is the host's word that they are the same, whatever else has changed.
    if (!own && had.length === 1 && has.length === 1) return expect([undefined, has[0]]).toContain(found);
    if (own === entry || !hasTwin) return expect(found).toBe(own);
    // Among copies of twins any will do, but not an object that was another entry before.
    expect([undefined, ...after.filter((other) => isTwin(other) && !before.includes(other))]).toContain(found);
  }

  it('is located as itself or not at all, and no two in one row', () =>
    holds((lists, nameOf) => {
      const [before, after] = [lists[0], lists.at(-1)];
      const sharesId = (entry) => !!entry.id && before.some((other) => other !== entry && other.id === entry.id);
      const sought = before.map((entry, at) => ({ row: at, place: at, versions: [entry], sharesId: sharesId(entry) }));
      const rows = locate(sought, ...[before, after].map((list) => listIn(withEntries(EMPTY, list))));
      before.forEach((entry, at) => expectSameOrGone({ entry, found: after[rows[at]], before, after, nameOf }));
      const taken = rows.filter((at) => at >= 0);
      expect([...new Set(taken)]).toEqual(taken);
    }));

  it('is itself or gone when an item of an earlier store is followed', () =>
    holds((lists, nameOf) => {
      const first = withEntries(EMPTY, lists[0]);
      const last = lists.slice(1).reduce((store, list) => withEntries(store, list), first);
      for (const item of itemsOf(first)) {
        const found = follow(last, item)?.entry;
        expectSameOrGone({ entry: item.entry, found, before: lists[0], after: lists.at(-1), nameOf });
      }
    }));

  it('is itself or gone after each answer while it is tracked', () =>
    holds(([first, ...later], nameOf) => {
      const start = withEntries(EMPTY, first);
      for (const item of itemsOf(start)) {
        const [tracking, key] = tracked(start, item);
        let [store, entry, before] = [tracking, item.entry, first];
        for (const after of later) {
          store = withEntries(store, after);
          const found = itemOf(store, { key, ...occurrenceOf(item) })?.entry;
          expectSameOrGone({ entry, found, before, after, nameOf });
          if (!found) break;
          [entry, before] = [found, after];
        }
      }
    }));
});

it('has the same items, series and problems in a spliced list as in one that is indexed afresh', () => {
  const month = range('2026-01-01', '2026-01-31');
  const entry = fc.constantFrom(
    row('plain', 'a'),
    row('nameless'),
    { heading: 'timed', start: '2026-01-02T09:00', end: '2026-01-02T10:30' },
    { heading: 'long', start: '2026-01-03T22:00', end: '2026-01-06T00:00' },
    { ...row('series'), rrule: 'FREQ=DAILY' },
    { heading: 'unreadable', start: 'soon' },
  );
  const fresh = fc.oneof(
    entry,
    entry.map((one) => ({ ...one })),
  );
  const splices = fc.array(fc.tuple(fc.nat(9), fc.nat(1), fc.option(fresh, { nil: undefined })), { minLength: 1 });
  const indexed = (entries) => calendarOf(withEntries(EMPTY, entries), UNNAMED.entries).list;
  const contentsOf = ({ entries, index }) => [entries, index.between(month), index.seriesRows, index.problems];
  fc.assert(
    fc.property(fc.array(fc.option(fresh)), splices, (given, steps) => {
      let [list, entries] = [indexed(given), given];
      for (const [pick, removed, added] of steps) {
        const at = pick % (entries.length + 1);
        list = list.spliced(at, removed, added);
        entries = [...entries.slice(0, at), ...(added ? [added] : []), ...entries.slice(at + removed)];
        expect(contentsOf(list)).toEqual(contentsOf(indexed(entries)));
      }
    }),
    { seed: 13, numRuns: 200 },
  );
});
