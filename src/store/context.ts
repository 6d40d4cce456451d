// What follows from the chart's context and its store together.
import type { CalendarDate } from '../core/date.js';
import { boundsOf } from '../core/period.js';
import type { PickRules } from '../core/selection.js';
import type { StoredItem } from './entry-list.js';
import { itemOf, only, unsavedItemOf, type EntryRef } from './shown.js';
import { EMPTY, type Calendar, type Store, type StoreHandle } from './store.js';

interface Context extends Pick<PickRules, 'minNights' | 'maxNights'> {
  data: StoreHandle | null;
  menuEntry: EntryRef | null;
  draftEntry: EntryRef | null;
  hiddenCalendars: readonly string[];
  shownCalendars: readonly string[];
  min: CalendarDate | null;
  max: CalendarDate | null;
}

/** Undefined in a chart that has been given no data, or that was restored from JSON. */
export const storeOf = ({ data }: Context): Store | undefined => data?.store;

export const isHidden = ({ hiddenCalendars, shownCalendars }: Context, { id, hidden }: Calendar): boolean =>
  hiddenCalendars.includes(id) || (!!hidden && !shownCalendars.includes(id));

/** The store without the calendars that are hidden. */
export const shownStoreOf = (context: Context): Store =>
  only(storeOf(context) ?? EMPTY, (calendar) => !isHidden(context, calendar));

function heldItem(context: Context, ref: EntryRef | null): StoredItem | undefined {
  const store = storeOf(context);
  if (!store || !ref) return undefined;
  // An edit outlasts the failure of its entry's creation, so that what is being typed stays.
  return itemOf(store, ref) ?? (context.draftEntry?.key === ref.key ? unsavedItemOf(store, ref) : undefined);
}

export const menuItemOf = (context: Context): StoredItem | undefined => heldItem(context, context.menuEntry);
export const draftItemOf = (context: Context): StoredItem | undefined => heldItem(context, context.draftEntry);

export const pickRulesOf = (context: Context): PickRules => ({
  bounds: boundsOf(context),
  minNights: context.minNights,
  maxNights: context.maxNights,
  isOpen: (storeOf(context) ?? EMPTY).isOpen,
});
