// The times that an edit takes up, and what else lies there.
import { FIRST_DAY, LAST_DAY, daysOf, type DayNumber, type DayRange } from '../../../core/date.js';
import { type CalendarEntry, type Item } from '../../../core/entry.js';
import { resourceIdsOf } from '../../../core/resources.js';
import type { StoredItem } from '../../../store/entry-list.js';
import { itemsBetween } from '../../../store/shown.js';
import { listOf, type Store } from '../../../store/store.js';
import { keyOf } from '../../../store/tracks.js';

/** A series may have no end, so it is judged this far before and after the occurrence that is edited. */
const SERIES_DAYS = 366;
/** The store is asked for about a month at a time, since it refuses a series that is too dense for a range. */
const DAYS_AT_ONCE = 42;

export const yearAround = (day: DayNumber): DayRange => ({
  from: Math.max(FIRST_DAY, day - SERIES_DAYS),
  to: Math.min(LAST_DAY, day + SERIES_DAYS),
});

export const daysOfItem = ({ firstDay: from, lastDay: to }: Item): DayRange => ({ from, to });

const resourcesOf = ({ entry }: Item): string[] => resourceIdsOf(entry);

const nameOf = (item: Item): string =>
  [item.start, item.end, item.series && item.entry.recurrenceId, resourcesOf(item)].join();

/** An entry, or its occurrences in a range. Throws for one that the calendar would not show. */
function itemsOf(store: Store, entry: CalendarEntry, range: DayRange): Item[] {
  const list = listOf(store, '', [entry]);
  const items =
    list.index.seriesRows.length && store.reading.expand ? list.between(range) : [list.first(0) ?? []].flat();
  const [problem] = [...list.index.problems, ...list.seriesProblems];
  if (problem) throw new RangeError(problem.message);
  return items;
}

export interface Places {
  /** Those that it did not have before. What stays where it was breaks no rule anew. */
  fresh: Item[];
  /** Whether something in the store is a part of the entry that the edit takes away. */
  isVacated(other: StoredItem): boolean;
}

export function placesOf(
  store: Store,
  { key, previous, entry }: { key?: number | undefined; previous: CalendarEntry | undefined; entry: CalendarEntry },
  range: DayRange,
): Places {
  const items = itemsOf(store, entry, range);
  const [before, after] = [previous ? itemsOf(store, previous, range) : [], items].map(
    (all) => new Set(all.map(nameOf)),
  );
  return {
    fresh: items.filter((item) => !before!.has(nameOf(item))),
    isVacated: (other) => !!previous && keyOf(store, other) === key && !after!.has(nameOf(other)),
  };
}

function collides(place: Item, other: Item): boolean {
  if (place.start >= other.end || other.start >= place.end) return false;
  const own = resourcesOf(place);
  return !own.length || resourcesOf(other).some((id) => own.includes(id));
}

/** The first new place that another entry has, in any calendar, saved or pending. */
export function overlapIn(store: Store, { fresh, isVacated }: Places): Item | undefined {
  for (let at = 0; at < fresh.length;) {
    const { firstDay: from } = fresh[at]!;
    const some = fresh.slice(at).filter(({ firstDay }) => firstDay < from + DAYS_AT_ONCE);
    const others = itemsBetween(store, { from, to: some.reduce((last, { lastDay }) => Math.max(last, lastDay), from) });
    const taken = some.find((place) => others.some((other) => collides(place, other) && !isVacated(other)));
    if (taken) return taken;
    at += some.length;
  }
  return undefined;
}

/** About ten years. A host's function is asked about each. */
const MOST_DAYS_ASKED = 3660;

export const daysUnder = ({ firstDay, lastDay }: Item): DayNumber[] =>
  daysOf({ from: firstDay, to: Math.min(lastDay, firstDay + MOST_DAYS_ASKED) });
