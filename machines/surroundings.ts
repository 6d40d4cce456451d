import { isCalendarSystem } from '../src/core/calendar-system.js';
import { isDate, isIntegerIn, readDay, toDate } from '../src/core/date.js';
import { MOST_UNITS, isViewSpan, type NamedSpan } from '../src/core/period.js';
import { SELECTION_MODES, type SelectionMode } from '../src/core/selection.js';
import { canBeHidden } from '../src/core/shown-days.js';
import { updateIfChanged } from './chart.js';
import type { CalendarSettings, EventOf, Step } from './types.js';

// What the chart is told from outside: the date on the clock, and the element's settings.

const isBound = (value: unknown) => value === null || isDate(value);
const isNamedSpan = (value?: NamedSpan) => typeof value?.name === 'string' && !!value.count && isViewSpan(value);
const isCount = (value: unknown) => isIntegerIn(value, 0, Infinity);

export const SETTING_CHECKS: Record<keyof CalendarSettings, (value: unknown) => boolean> = {
  firstDay: (value) => isIntegerIn(value, 0, 6),
  weekDays: (value) => isIntegerIn(value, 1, 7),
  hiddenDays: canBeHidden,
  calendarSystem: isCalendarSystem,
  yearDrillTarget: (value) => value === 'day' || value === 'week' || value === 'month',
  months: (value) => isIntegerIn(value, 1, MOST_UNITS.month),
  min: isBound,
  max: isBound,
  selectionMode: (value) => SELECTION_MODES.includes(value as SelectionMode),
  editable: (value) => typeof value === 'boolean',
  minNights: isCount,
  maxNights: (value) => value === null || isCount(value),
  spans: (value) => Array.isArray(value) && value.every(isNamedSpan),
};

const givenSettings = ({ event }: Step) =>
  Object.entries(event).filter(([name, value]) => value !== undefined && Object.hasOwn(SETTING_CHECKS, name)) as [
    keyof CalendarSettings,
    unknown,
  ][];

const guards = {
  namesToday: ({ event }: Step) => isDate((event as EventOf<'clock.tick'>).today),
  settingsAreValid: (step: Step) => givenSettings(step).every(([name, value]) => SETTING_CHECKS[name](value)),
};

const actions = {
  rememberToday: updateIfChanged(({ event }) => ({
    today: toDate(readDay((event as EventOf<'clock.tick'>).today)),
  })),
  applySettings: updateIfChanged((step) => {
    const settings = { ...step.context, ...Object.fromEntries(givenSettings(step)) };
    const [min, max] = [settings.min, settings.max].map((date) => date && toDate(readDay(date)));
    const spans = settings.spans.map(({ name, unit, count }) => ({ name, unit, count }));
    const monthOffset = Math.min(settings.monthOffset, settings.months - 1);
    return { ...settings, min, max, spans, monthOffset, hiddenDays: [...new Set(settings.hiddenDays)] };
  }),
};

export const surroundings = { guards, actions };
