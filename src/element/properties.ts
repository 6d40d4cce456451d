import { isCalendarSystem } from '../core/calendar-system.js';
import { DATE_FORMS, isDate, isIntegerIn, type AnyDate } from '../core/date.js';
import type { AllDayEnd } from '../core/entry.js';
import { LATEST_END, LATEST_START, areBusinessHours, readTime } from '../core/hours.js';
import { isSettable } from '../core/own-fields.js';
import { MOST_UNITS, VIEWS } from '../core/period.js';
import { SELECTION_MODES, VALUE_FORMS, tidyValue, type SelectionMode } from '../core/selection.js';
import { canBeHidden } from '../core/shown-days.js';
import { unwrapped } from '../core/unwrap.js';
import { namedZone } from '../core/zone.js';
import { MOST_CALENDARS } from '../kit/calendars.js';
import { isColor } from '../kit/host-input.js';
import type { FormField, Options } from '../kit/options.js';
import type { Entries } from '../store/entry-list.js';

/** The properties that read the snapshot and write by sending an event. */
export interface ChartProperties {
  entries: Entries;
  timeZone: string | undefined;
  allDayEnd: AllDayEnd | undefined;
  activeDate: AnyDate | undefined;
  view: string;
  locale: string | undefined;
  value: string;
  yearDrillTarget: 'day' | 'month';
  months: number;
  hiddenDays: readonly number[];
  selectionMode: SelectionMode;
  minNights: number;
  maxNights: number | undefined;
  editable: boolean;
}

export type Properties = Options & ChartProperties;

export interface Rule {
  /** What the property takes, for the warning. */
  takes: string;
  accepts(value: unknown): boolean;
  /** Reads an attribute's text, where the value is not the text itself. */
  parse?(text: string): unknown;
  /** What `undefined`, `null` and a removed attribute mean. */
  initial?: unknown;
  attribute?: false;
  /** A value may hold a password, so no warning quotes it. */
  isSecret?: true;
}

const oneOf = (values: readonly unknown[], initial?: unknown): Rule => ({
  takes: `one of ${values.join(', ')}`,
  accepts: (value) => values.includes(value),
  initial,
});

const text: Rule = { takes: 'text', accepts: (value) => typeof value === 'string' };
const callback: Rule = { takes: 'a function', accepts: (value) => typeof value === 'function', attribute: false };
const flag: Rule = { ...oneOf([true, false], false), parse: (value) => value !== 'false' };

export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}

const record: Rule = {
  takes: 'an object',
  accepts: (value) => typeof value === 'object' && !Array.isArray(value),
  parse: parseJson,
};

const count = (least: number, most: number, initial?: number): Rule => ({
  takes: `a whole number from ${least} to ${most}`,
  accepts: (value) => isIntegerIn(value, least, most),
  parse: parseJson,
  initial,
});

const bound: Rule = {
  takes: `'today', or ${DATE_FORMS}`,
  accepts: (value) => value === 'today' || isDate(value),
  parse: parseJson,
};

const time = (latest: number, initial?: string): Rule => ({
  takes: `a time as 'HH:mm', up to ${latest === LATEST_END ? '48:00' : '23:59'}`,
  accepts: (value) => readTime(value) <= latest,
  initial,
});

const zone: Rule = {
  takes: 'an IANA zone such as Europe/Berlin',
  accepts: (value) => typeof value === 'string' && !!namedZone(value),
};

const system: Rule = {
  takes: "'auto', or a Unicode calendar id that the runtime has, such as persian",
  accepts: (value) => value === 'auto' || isCalendarSystem(value),
};

/** The names of the form's own fields. */
const IN_FORM =
  /^(id|heading|content|color|location|calendarId|resourceSearch|(start|end)(Date|Time)|repeat(Interval|Days|By|Ends|Until|Count)?)$/;

function isFormField(field: unknown): boolean {
  const { name, label = '', type = 'text', options = [] } = Object(field) as FormField;
  const isValue = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  return (
    typeof name === 'string' &&
    /^\S+$/.test(name) &&
    isSettable(name) &&
    !IN_FORM.test(name) &&
    typeof label === 'string' &&
    ['text', 'number', 'checkbox', 'select'].includes(type) &&
    Array.isArray(options) &&
    options.every((option) => isValue(option) || isValue(Object(option).value))
  );
}

const areFormFields = (value: unknown): boolean =>
  Array.isArray(value) && value.every(isFormField) && new Set(value.map(({ name }) => name)).size === value.length;

export const RULES: Record<keyof Properties, Rule> = {
  entries: {
    takes: 'an array',
    accepts: (value) => typeof unwrapped(value) !== 'string',
    parse: parseJson,
    initial: Object.freeze([]),
  },
  heading: text,
  activeDate: { takes: DATE_FORMS, accepts: isDate, parse: parseJson },
  view: { ...text, takes: `one of ${VIEWS.join(', ')}, or a name from views`, initial: 'month' },
  views: {
    takes: 'a list of names and definitions',
    accepts: (value) => Array.isArray(value) && value.length > 0,
    parse: (names) => (/^\s*\[/.test(names) ? parseJson(names) : names.match(/\S+/g)),
    initial: Object.freeze([...VIEWS]),
  },
  color: { takes: 'a CSS colour', accepts: (value) => typeof value === 'string' && isColor(value) },
  locale: { ...text, takes: 'a BCP 47 tag' },
  firstDayOfWeek: {
    takes: "0 (Sunday) to 6, or 'auto'",
    accepts: (value) => value === 'auto' || isIntegerIn(value, 0, 6),
    parse: parseJson,
    initial: 1,
  },
  dir: oneOf(['ltr', 'rtl', 'auto'], 'auto'),
  yearDrillTarget: oneOf(['day', 'week', 'month'], 'month'),
  yearDensityMode: oneOf(['dot', 'heatmap', 'count'], 'dot'),
  weekNumbers: flag,
  hourCycle: oneOf(['h11', 'h12', 'h23', 'h24']),
  messages: record,
  intlLoader: callback,
  timeZone: zone,
  secondTimeZone: zone,
  calendarSystem: { ...system, initial: 'gregory' },
  secondCalendarSystem: system,
  source: callback,
  src: { ...text, takes: 'a URL as text', isSecret: true },
  calendars: {
    takes: `a list of at most ${MOST_CALENDARS} calendars`,
    accepts: (value) => Array.isArray(value) && value.length <= MOST_CALENDARS,
    parse: parseJson,
    initial: Object.freeze([]),
    isSecret: true,
  },
  createOn: oneOf(['release', 'save'], 'release'),
  dateFormat: {
    takes: "a dayjs format such as 'DD.MM.YYYY HH:mm', or a list of them",
    accepts: (value) =>
      [value].flat().length > 0 && [value].flat().every((one) => typeof one === 'string' && /Y|^[Xx]$/.test(one)),
    parse: (formats) => (/^\s*\["/.test(formats) ? parseJson(formats) : formats),
  },
  allDayEnd: oneOf(['inclusive', 'exclusive']),
  dayData: {
    ...record,
    takes: "a record by 'YYYY-MM-DD', or a function of the date",
    accepts: (value) => record.accepts(value) || callback.accepts(value),
  },
  dayDefaults: record,
  currency: {
    takes: 'an ISO 4217 code such as EUR',
    accepts: (value) => typeof value === 'string' && /^[a-z]{3}$/i.test(value),
  },
  lunar: flag,
  months: count(1, MOST_UNITS.month, 1),
  selectionMode: oneOf(SELECTION_MODES, 'none'),
  value: { takes: VALUE_FORMS, accepts: (value) => tidyValue(value) !== undefined, initial: '' },
  min: bound,
  max: bound,
  minNights: count(0, 9999, 0),
  maxNights: count(0, 9999),
  checkoutOnSoldOut: flag,
  editable: flag,
  snapMinutes: count(1, 720, 15),
  slotMinTime: time(LATEST_START, '00:00'),
  slotMaxTime: time(LATEST_END, '24:00'),
  slotMinutes: count(5, 720, 60),
  scrollTime: time(LATEST_END),
  hiddenDays: {
    takes: 'a list of at most six weekdays, from 0 (Sunday) to 6',
    accepts: canBeHidden,
    parse: (days) => parseJson(/^\s*\[/.test(days) ? days : `[${days.match(/[^\s,]+/g) ?? ''}]`),
    initial: Object.freeze([]),
  },
  businessHours: {
    takes: "{ daysOfWeek, startTime, endTime }, with weekdays from 0 to 6 and times as 'HH:mm', or a list of them",
    accepts: areBusinessHours,
    parse: parseJson,
  },
  constraint: oneOf(['none', 'businessHours'], 'none'),
  overlap: oneOf(['allow', 'deny'], 'allow'),
  allowEdit: callback,
  dayClick: oneOf(['expand', 'create', 'none'], 'expand'),
  formFields: {
    takes:
      "a list of { name, label, type: 'text' | 'number' | 'checkbox' | 'select', options?, required? }, each with a name that neither the form nor another field has",
    accepts: areFormFields,
    parse: parseJson,
    initial: Object.freeze([]),
  },
  name: text,
  required: flag,
  disabled: flag,
  renderEntry: callback,
  renderDay: callback,
  renderResource: callback,
  resources: {
    takes: 'a list of { id, title, color?, businessHours?, children? }',
    accepts: Array.isArray,
    parse: parseJson,
    initial: Object.freeze([]),
  },
  inspect: {
    ...callback,
    takes: 'an XState inspection observer or function',
    accepts: (value) => callback.accepts(value) || callback.accepts((value as { next?: unknown }).next),
  },
};

export const initialOptions = (): Options =>
  Object.fromEntries(Object.entries(RULES).map(([name, rule]) => [name, rule.initial])) as unknown as Options;
