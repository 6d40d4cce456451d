// The store, as the chart's guards and actions reach it.
import { readDay, toDay } from '../src/core/date.js';
import { textOf } from '../src/core/entry.js';
import { periodRange, wholeWeeks } from '../src/core/period.js';
import { shownStoreOf, storeOf } from '../src/store/context.js';
import type { StoredItem } from '../src/store/entry-list.js';
import { findById, itemAt, occurrenceOf, only, type EntryRef } from '../src/store/shown.js';
import { EMPTY, handleOf, type Store } from '../src/store/store.js';
import { tracked } from '../src/store/tracks.js';
import { updateIfChanged } from './chart.js';
import type { EntryTarget } from './edit-types.js';
import type { CalendarContext, EventOf, Step } from './types.js';

export function withStore(context: CalendarContext, next: (store: Store) => Store): Pick<CalendarContext, 'data'> {
  const { data } = context;
  const store = next(storeOf(context) ?? EMPTY);
  return { data: store === data?.store ? data : handleOf(store, (data?.revision ?? 0) + 1) };
}

/** The entry that an event names: on its date if it is there, otherwise among the visible days, otherwise anywhere. */
export function targetOf({ context, event }: Step): StoredItem | undefined {
  const { entryId, date, pointer, calendarId } = event as EntryTarget;
  const store = storeOf(context);
  if (!store || pointer) return store && itemAt(store, pointer!);
  const period = periodRange(context.view, toDay(context.activeDate), context);
  const visible = context.view === 'month' ? wholeWeeks(period, context.firstDay) : period;
  const day = readDay(date);
  const searched = only(shownStoreOf(context), ({ id }) => calendarId === undefined || id === textOf(calendarId));
  return findById(searched, textOf(entryId), date ? [{ from: day, to: day }, visible] : [visible]);
}

/** Has the store follow the entry that an event names. */
export function holding(step: Step): Pick<CalendarContext, 'data'> & { ref: EntryRef | null } {
  const { context, event } = step;
  const item = targetOf(step);
  if (!item) return { data: context.data, ref: null };
  const [store, key] = tracked(storeOf(context)!, item);
  const { date } = event as EntryTarget;
  // A series that is not expanded yet cannot say which occurrence that is.
  const isUnexpanded = item.series && !item.entry.recurrenceId;
  const which = isUnexpanded ? { day: readDay(date || context.activeDate) } : occurrenceOf(item);
  return { ...withStore(context, () => store), ref: { key, ...which } };
}

export const data = {
  guards: { givesStore: ({ event }: Step) => typeof (event as EventOf<'data.update'>).update === 'function' },
  actions: {
    updateStore: updateIfChanged(({ context, event }) => withStore(context, (event as EventOf<'data.update'>).update)),
  },
};
