import fc from 'fast-check';
import { expect, it } from 'vitest';
import { answered } from '../../src/store/answers.ts';
import { accepted, changeOf, expecting, listWith, opened, refused, versionAfter } from '../../src/store/changes.ts';
import { nextTurn, recorded } from '../../src/store/history.ts';
import { itemsBetween } from '../../src/store/shown.ts';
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
    if (changeOf(store, change.number).status === 'pending') {
      const list = listWith(store, change.key, saved);
      store = answered(expecting(store, change.key, saved), UNNAMED.entries, { list, askedAt: store.accepted });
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
  const turn = (name) => open(nextTurn(store, name));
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
