import { and } from 'xstate';
import { isDate, isIntegerIn, readDay, toDate, type CalendarTime } from '../src/core/date.js';
import { textOf } from '../src/core/entry.js';
import { update } from './toolkit.js';
import type { EventOf, MenuDetails, Step } from './types.js';

const isTime = (time?: CalendarTime): boolean =>
  isIntegerIn(time?.hour, 0, 24) && isIntegerIn(time.minute, 0, time.hour === 24 ? 0 : 59);

const plainTime = ({ hour, minute }: CalendarTime): CalendarTime => ({ hour, minute });

/** Copies only the known fields, so that context stays plain JSON. */
const plainDetails = ({ heading, content, displayTime, time, date }: MenuDetails): MenuDetails => ({
  heading,
  content: textOf(content),
  displayTime: textOf(displayTime),
  ...(time && { time: { start: plainTime(time.start), end: plainTime(time.end) } }),
  ...(date && { date: toDate(readDay(date)) }),
});

export const menuGuards = {
  /** The chart holds no entries, so the element supplies the real answer. */
  entryExists: (_step: Step): boolean => true,
  namesEntry: and([
    ({ event }: Step) => {
      const { entryId, date } = event as EventOf<'menu.open'>;
      return typeof entryId === 'string' && entryId !== '' && (!date || isDate(date));
    },
    'entryExists',
  ]) as (step: Step) => boolean,
  hasDetails({ event }: Step) {
    const { heading, date, time }: Partial<MenuDetails> = (event as EventOf<'menu.show'>).details ?? {};
    return (
      typeof heading === 'string' && (!date || isDate(date)) && (!time || (isTime(time.start) && isTime(time.end)))
    );
  },
};

export const menuActions = {
  rememberEntry: update(({ event }) => {
    const { entryId, date } = event as EventOf<'menu.open'>;
    return { menu: { entryId, date: date ? toDate(readDay(date)) : null } };
  }),
  rememberDetails: update(({ event }) => ({
    menu: { details: plainDetails((event as EventOf<'menu.show'>).details) },
  })),
  forgetMenu: update(() => ({ menu: null })),
};

const close = { target: 'closed', actions: 'forgetMenu' } as const;

export const menuRegion = {
  initial: 'closed',
  on: {
    'menu.open': { guard: 'namesEntry', target: '.open', actions: 'rememberEntry' },
    'menu.show': { guard: 'hasDetails', target: '.open', actions: 'rememberDetails' },
  },
  states: {
    closed: {},
    open: { tags: 'overlay', on: { 'menu.close': close, 'view.moved': close } },
  },
} as const;
