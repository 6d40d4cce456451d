import type { Actor, SnapshotFrom } from 'xstate';
import { dayAt, isDate, readDay, toDate } from '../src/core/date.js';
import type { View } from '../src/core/period.js';
import { hostZone, wallNow } from '../src/core/zone.js';
import { editActions, editActors, editGuards, editRegion } from './edit.js';
import { localeActions, localeActors, localeGuards, localeRegion } from './locale.js';
import { menuActions, menuGuards, menuRegion } from './menu.js';
import { allDayRegion, listRegion, overflowActions, overflowGuards } from './overflow.js';
import { selectionActions, selectionGuards, selectionRegion } from './selection.js';
import { sourceActions, sourceActors, sourceGuards, sourceRegion } from './source.js';
import { surroundingsActions, surroundingsEvents, surroundingsGuards } from './surroundings.js';
import { tolerant } from './tolerant.js';
import { setup } from './toolkit.js';
import type { CalendarContext, ChartEvent, CalendarInput, CalendarTag } from './types.js';
import { viewActions, viewGuards, viewRegion } from './view.js';

function initialContext(input?: CalendarInput): CalendarContext {
  const today = toDate(isDate(input?.today) ? readDay(input.today) : dayAt(wallNow(hostZone())));
  return {
    activeDate: isDate(input?.activeDate) ? toDate(readDay(input.activeDate)) : today,
    today,
    firstDay: 1,
    weekDays: 7,
    yearDrillTarget: 'month',
    months: 1,
    monthOffset: 0,
    min: null,
    max: null,
    selectionMode: 'none',
    minNights: 0,
    maxNights: null,
    editable: false,
    locale: 'en',
    shownLocale: 'en',
    localeError: null,
    menu: null,
    listDate: null,
    sourceRange: null,
    sourceError: null,
    query: '',
    value: '',
    rangeStart: null,
    draft: null,
    editError: null,
  };
}

/** The statechart that runs a calendar. It needs no DOM and no input. */
export const calendarMachine = tolerant(
  setup({
    types: {} as {
      context: CalendarContext;
      events: ChartEvent;
      input: CalendarInput | void;
      tags: CalendarTag;
    },
    actors: { ...localeActors, ...sourceActors, ...editActors },
    guards: {
      ...viewGuards,
      ...menuGuards,
      ...overflowGuards,
      ...localeGuards,
      ...sourceGuards,
      ...selectionGuards,
      ...editGuards,
      ...surroundingsGuards,
    },
    actions: {
      ...viewActions,
      ...menuActions,
      ...overflowActions,
      ...localeActions,
      ...sourceActions,
      ...selectionActions,
      ...editActions,
      ...surroundingsActions,
    },
  }).createMachine({
    id: 'calendar',
    type: 'parallel',
    context: ({ input }) => initialContext(input ?? undefined),
    on: surroundingsEvents,
    states: {
      view: viewRegion,
      menu: menuRegion,
      list: listRegion,
      allDay: allDayRegion,
      locale: localeRegion,
      source: sourceRegion,
      selection: selectionRegion,
      edit: editRegion,
    },
  }),
);

export type CalendarActor = Actor<typeof calendarMachine>;
export type CalendarSnapshot = SnapshotFrom<typeof calendarMachine>;

export const viewOf = ({ value: { view } }: CalendarSnapshot): View => (typeof view === 'string' ? view : 'week');
