import { isDate, isIntegerIn, readDay, toDate } from '../src/core/date.js';
import { updateIfChanged } from './toolkit.js';
import type { CalendarSettings, EventOf, Step } from './types.js';

// What the chart is told from outside: the date on the clock, and the element's settings.

const SETTING_CHECKS: Record<keyof CalendarSettings, (value: unknown) => boolean> = {
  firstDay: (value) => isIntegerIn(value, 0, 6),
  weekDays: (value) => isIntegerIn(value, 1, 7),
  yearDrillTarget: (value) => value === 'day' || value === 'month',
};

const givenSettings = ({ event }: Step) =>
  Object.entries(event).filter(([name, value]) => value !== undefined && Object.hasOwn(SETTING_CHECKS, name)) as [
    keyof CalendarSettings,
    unknown,
  ][];

export const surroundingsGuards = {
  namesToday: ({ event }: Step) => isDate((event as EventOf<'clock.tick'>).today),
  settingsAreValid: (step: Step) => givenSettings(step).every(([name, value]) => SETTING_CHECKS[name](value)),
};

export const surroundingsActions = {
  rememberToday: updateIfChanged(({ event }) => ({
    today: toDate(readDay((event as EventOf<'clock.tick'>).today)),
  })),
  applySettings: updateIfChanged((step) => Object.fromEntries(givenSettings(step))),
};

export const surroundingsEvents = {
  'clock.tick': { guard: 'namesToday', actions: 'rememberToday' },
  'settings.set': { guard: 'settingsAreValid', actions: 'applySettings' },
} as const;
