// Finds entries again in a new list: as the same object, by id, or by contents. Never by position.
import { textIn, textOf, type CalendarEntry } from '../core/entry.js';
import { fieldOf, roleOf } from '../core/entry-keys.js';
import { plainCopy } from '../core/fields.js';
import { readEntry } from '../core/read-entry.js';
import { standardized, zoneOf } from '../core/spelling.js';
import type { Entries, EntryList } from './entry-list.js';
import type { Track } from './store.js';

/** `row` is its place in the old list, or -1. */
export type Sought = Pick<Track, 'row' | 'place' | 'versions' | 'sharesId'> & { mayHaveNewId?: boolean };

type Trait = (entry: CalendarEntry) => unknown;

export const idOf = (entry: CalendarEntry | undefined): string => textIn(entry, 'id');

const headingOf = (entry: CalendarEntry): unknown => fieldOf(entry, 'heading');

/** The rows whose trait is one of those wanted, by that trait. One pass serves every entry that is sought. */
function rowsBy(entries: Entries, trait: Trait, wanted: unknown[]): (value: unknown) => number[] {
  let rows: Map<unknown, number[]> | undefined;
  return (value) => {
    if (!rows) {
      rows = new Map(wanted.map((one) => [one, []]));
      for (let row = 0; row < entries.length; row++) if (entries[row]) rows.get(trait(entries[row]!))?.push(row);
    }
    return rows.get(value) ?? [];
  };
}

/** An entry's heading and times, however they are written. Only the headings given are worth reading further. */
function lookOf({ reading }: EntryList, headings: ReadonlySet<unknown>): Trait {
  const zone = zoneOf(reading);
  return (entry) => {
    if (!headings.has(headingOf(entry))) return undefined;
    const span = readEntry(entry, zone, reading);
    return typeof span === 'string' ? undefined : `${span.start} ${span.end} ${textIn(entry, 'heading')}`;
  };
}

/** Ids from two homes may be equal by chance, so one entry in both must have something more in common. */
export function resembles(list: EntryList, a: CalendarEntry, b: CalendarEntry): boolean {
  const sameText = (name: 'heading' | 'content') => !!textIn(a, name) && textIn(a, name) === textIn(b, name);
  const timesOf = (entry: CalendarEntry) =>
    lookOf(list, new Set(['']))({ ...standardized(entry, list.reading), heading: '', allDayEnd: 'inclusive' });
  return sameText('heading') || sameText('content') || timesOf(a) === timesOf(b);
}

const SAMPLE = 64;

/** Whether most of a list's entries are in another, as they are when it has been loaded again. */
export function isRelated(oldList: EntryList, newList: EntryList): boolean {
  const sample = oldList.entries.slice(0, SAMPLE).filter(Boolean);
  const look = lookOf(newList, new Set(sample.map(headingOf)));
  const looks = sample.map(look).filter(Boolean);
  const rowsOf = rowsBy(newList.entries, look, looks);
  return looks.filter((one) => rowsOf(one).length > 0).length * 2 > looks.length;
}

function contentsOf(entry: CalendarEntry): string {
  const fields = Object.entries(plainCopy(entry)).filter(([name]) => roleOf(name)?.field !== 'id');
  return fields
    .map(([name, value]) => `${name}:${textOf(value)}`)
    .sort()
    .join();
}

/** The row of each sought entry in the new list, or -1. Where two want one row, the earlier gets it. */
export function locate(
  sought: readonly Sought[],
  oldList: EntryList,
  newList: EntryList,
  claimed: number[] = [],
): number[] {
  const [before, after] = [oldList.entries, newList.entries];
  const versions = sought.flatMap((one) => one.versions);
  const look = lookOf(newList, new Set(versions.map(headingOf)));
  const tableOf = (trait: Trait) => {
    const wanted = versions.map(trait).filter(Boolean);
    return { before: rowsBy(before, trait, wanted), after: rowsBy(after, trait, wanted) };
  };
  const [objects, ids, looks] = [tableOf((entry) => entry), tableOf(idOf), tableOf(look)];
  const taken = new Set(claimed);
  let oldIds: Set<string> | undefined;

  /** Among twins only the order tells. When there are no more than there were without this one, it has gone. */
  function among({ row, place }: Sought, candidates: number[], oldRows: number[]): number | undefined {
    const twins = oldRows.filter((other) => other !== row);
    if (candidates.length <= twins.length) return undefined;
    const rank = twins.filter((other) => other < place).length;
    const isTwin = (at: number) => twins.some((other) => before[other] === after[at] && before[other] !== before[row]);
    return [candidates[rank]!, ...candidates].find((at) => !taken.has(at) && !isTwin(at));
  }

  const byObject = (one: Sought, version: CalendarEntry) => among(one, objects.after(version), objects.before(version));

  function byId(one: Sought, version: CalendarEntry): number | undefined {
    const rows = ids.after(idOf(version));
    const isUnique = rows.length === 1 && !one.sharesId && ids.before(idOf(version)).every((row) => row === one.row);
    return isUnique && !taken.has(rows[0]!) ? rows[0] : undefined;
  }

  function byContents(one: Sought, version: CalendarEntry): number | undefined {
    // A server may have given a new entry an id of its own.
    const isFresh = (id: string) => !id || !(oldIds ??= new Set(before.map(idOf))).has(id);
    const isAlike = (entry: CalendarEntry) =>
      (['content', 'location'] as const).every((name) => textIn(entry, name) === textIn(version, name));
    const mayBe = (entry: CalendarEntry) =>
      idOf(entry) === idOf(version) || (!!one.mayHaveNewId && isAlike(entry) && isFresh(idOf(entry)));
    const contents = contentsOf(version);
    const pick = (test: (entry: CalendarEntry) => boolean) =>
      among(
        one,
        looks.after(look(version)).filter((row) => test(after[row]!)),
        looks.before(look(version)).filter((row) => test(before[row]!)),
      );
    return pick((entry) => mayBe(entry) && contentsOf(entry) === contents) ?? pick(mayBe);
  }

  const rows = sought.map(() => -1);
  for (const find of [byObject, byId, byContents]) {
    sought.forEach((one, at) => {
      for (const version of one.versions) if (rows[at]! < 0) rows[at] = find(one, version) ?? -1;
      taken.add(rows[at]!);
    });
  }
  return rows;
}
