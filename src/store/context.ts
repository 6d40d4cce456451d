// What follows from the chart's context and its store together.
import type { CalendarDate } from '../core/date.js';
import { boundsOf } from '../core/period.js';
import type { PickRules } from '../core/selection.js';
import type { StoredItem } from './entry-list.js';
import { itemOf, type EntryRef } from './shown.js';
import { EMPTY, type Store, type StoreHandle } from './store.js';

interface Context extends Pick<PickRules, 'minNights' | 'maxNights'> {
  data: StoreHandle | null;
  menuEntry: EntryRef | null;
  draftEntry: EntryRef | null;
  min: CalendarDate | null;
  max: CalendarDate | null;
}

/** Undefined in a chart that has been given no data, or that was restored from JSON. */
export const storeOf = ({ data }: Context): Store | undefined => data?.store;

function heldItem(context: Context, ref: EntryRef | null): StoredItem | undefined {
  const store = storeOf(context);
  return store && ref ? itemOf(store, ref) : undefined;
}

export const menuItemOf = (context: Context): StoredItem | undefined => heldItem(context, context.menuEntry);
export const draftItemOf = (context: Context): StoredItem | undefined => heldItem(context, context.draftEntry);

export const pickRulesOf = (context: Context): PickRules => ({
  bounds: boundsOf(context),
  minNights: context.minNights,
  maxNights: context.maxNights,
  isOpen: (storeOf(context) ?? EMPTY).isOpen,
});
