import { isDate, isIntegerIn, readDay, toDate, type AnyDate, type CalendarTime } from '../src/core/date.js';
import { textOf } from '../src/core/entry.js';
import { menuItemOf, shownStoreOf, storeOf } from '../src/store/context.js';
import { calendarOf } from '../src/store/store.js';
import { chart, update } from './chart.js';
import { holding, targetOf } from './data.js';
import type { Box, EventOf, MenuDetails, Step } from './types.js';

const isTime = (time?: CalendarTime): boolean =>
  isIntegerIn(time?.hour, 0, 24) && isIntegerIn(time.minute, 0, time.hour === 24 ? 0 : 59);

const plainTime = ({ hour, minute }: CalendarTime): CalendarTime => ({ hour, minute });

/** Copies only the known fields, so that context stays plain JSON. */
const plainDetails = ({ heading, content, displayTime, time, date }: MenuDetails<AnyDate>): MenuDetails => ({
  heading,
  content: textOf(content),
  displayTime: textOf(displayTime),
  ...(time && { time: { start: plainTime(time.start), end: plainTime(time.end) } }),
  ...(date && { date: toDate(readDay(date)) }),
});

const isBox = ({ left, top, right, bottom }: Box): boolean => [left, top, right, bottom].every(Number.isFinite);
const plainBox = ({ left, top, right, bottom }: Box): Box => ({ left, top, right, bottom });

export function areDetails(details: unknown): boolean {
  const { heading, date, time } = (details ?? {}) as Partial<MenuDetails>;
  return typeof heading === 'string' && (!date || isDate(date)) && (!time || (isTime(time.start) && isTime(time.end)));
}

const guards = {
  namesEntry(step: Step) {
    const { entryId, date } = step.event as EventOf<'menu.open'>;
    const isWellFormed = !!textOf(entryId) && (!date || isDate(date));
    return isWellFormed && (!storeOf(step.context) || !!targetOf(step));
  },
  hasDetails({ event }: Step) {
    const { details, anchor } = event as EventOf<'menu.show'>;
    return areDetails(details) && (!anchor || isBox(anchor));
  },
  menuEntryIsGone({ context }: Step) {
    if (!context.menuEntry || !storeOf(context)) return false;
    const item = menuItemOf(context);
    // A form that stands in the menu's place stays when its calendar is hidden.
    return !item || (!context.draftEntry && !calendarOf(shownStoreOf(context), item.list.home.calendarId));
  },
};

const CLOSED = { menu: null, menuEntry: null, menuAnchor: null };

const actions = {
  rememberEntry: update((step) => {
    const { entryId, date } = step.event as EventOf<'menu.open'>;
    const { data, ref } = holding(step);
    return {
      ...CLOSED,
      data,
      menuEntry: ref,
      menu: { entryId: textOf(entryId), date: date ? toDate(readDay(date)) : null },
    };
  }),
  rememberDetails: update(({ event }) => {
    const { details, anchor } = event as EventOf<'menu.show'>;
    return { ...CLOSED, menu: { details: plainDetails(details) }, menuAnchor: anchor ? plainBox(anchor) : null };
  }),
  forgetMenu: update(() => CLOSED),
};

const close = { target: 'closed', actions: 'forgetMenu' } as const;

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'closed',
  on: {
    'menu.open': { guard: 'namesEntry', target: '.open', actions: 'rememberEntry' },
    'menu.show': { guard: 'hasDetails', target: '.open', actions: 'rememberDetails' },
  },
  states: {
    closed: {},
    open: {
      tags: 'overlay',
      always: { guard: 'menuEntryIsGone', ...close },
      on: { 'menu.close': close, 'view.moved': close },
    },
  },
});

export const menu = { guards, actions, region };
