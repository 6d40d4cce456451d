// The ways in which the element's parts reach the store.
import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { EntryTarget } from '../../machines/edit-types.js';
import { toDate, type DayNumber } from '../core/date.js';
import { dataOfDay, type DayData } from '../core/day-data.js';
import type { Entries, EntryList, StoredItem } from '../store/entry-list.js';
import { follow, pointerTo } from '../store/shown.js';
import type { Store } from '../store/store.js';
import { calledSafely } from './host-input.js';
import type { Host } from './host.js';
import type { Options } from './options.js';

export const updateStore = (host: Host, cause: string, update: (store: Store) => Store): void =>
  host.send({ type: 'data.update', cause, update });

/** Names a drawn item for the chart. Undefined when new data has taken it away since it was drawn. */
export function aimAt(host: Host, drawn: StoredItem, day?: DayNumber): EntryTarget | undefined {
  const item = follow(host.scene.store, drawn);
  return item && { entryId: item.id, date: toDate(day ?? item.firstDay), pointer: pointerTo(item) };
}

/** Lists that an edit has made, by their arrays. One that comes back through `entries` needs no new index. */
export const indexedLists = new WeakMap<Entries, EntryList>();

export const dataOf = ({ dayData, dayDefaults }: Options, day: DayNumber): DayData => ({
  ...dayDefaults,
  ...(calledSafely('dayData', () => dataOfDay(dayData, day)) as DayData | undefined),
});

/** A new entry that is being dragged out has no heading yet; one that has is being typed. */
export const showsForm = (snapshot: CalendarSnapshot): boolean =>
  snapshot.matches({ edit: 'revising' }) ||
  (['creating', 'copying'].includes(snapshot.value.edit) && snapshot.context.draft!.heading !== undefined);

/** The form and the question about a series stand in the menu's place. */
export const showsDialog = (snapshot: CalendarSnapshot): boolean =>
  showsForm(snapshot) || snapshot.matches({ edit: 'choosing' });
