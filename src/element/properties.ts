import { DATE_FORMS, isDate, isIntegerIn, type AnyDate } from '../core/date.js';
import type { AllDayEnd } from '../core/entry.js';
import { MOST_UNITS, VIEWS } from '../core/period.js';
import { SELECTION_MODES, VALUE_FORMS, tidyValue, type SelectionMode } from '../core/selection.js';
import { unwrapped } from '../core/unwrap.js';
import { namedZone } from '../core/zone.js';
import { MOST_CALENDARS } from '../kit/calendars.js';
import { isColor } from '../kit/host-input.js';
import type { Options } from '../kit/options.js';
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
  timeZone: {
    takes: 'an IANA zone such as Europe/Berlin',
    accepts: (value) => typeof value === 'string' && !!namedZone(value),
  },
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
  name: text,
  required: flag,
  disabled: flag,
  renderEntry: callback,
  renderDay: callback,
  inspect: {
    ...callback,
    takes: 'an XState inspection observer or function',
    accepts: (value) => callback.accepts(value) || callback.accepts((value as { next?: unknown }).next),
  },
};

export const initialOptions = (): Options =>
  Object.fromEntries(Object.entries(RULES).map(([name, rule]) => [name, rule.initial])) as unknown as Options;
