import { cached } from '../core/cached.js';
import { dayOfMonth, systemOf } from '../core/calendar-system.js';
import { DAY_MINUTES, DAY_MS, MINUTE_MS, dayAt, isIntegerIn, type DayNumber, type DayRange } from '../core/date.js';
import { conventionsOf } from '../core/conventions.js';
import { memo } from '../core/memo.js';
import { intl } from './intl.js';
import { languageOf, messagesOf } from './languages.js';
import type { MessageOverrides, Messages, Plural } from './messages.js';

export type HourCycle = 'h11' | 'h12' | 'h23' | 'h24';

const REMEMBERED_DAYS = 800;
const PROBE_DAY = 20_000;
const CLOCK = { hour: 'numeric', minute: '2-digit' } as const;
const MEDIUM = { day: 'numeric', month: 'short', year: 'numeric' } as const;
const STYLES = {
  full: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  medium: MEDIUM,
  mediumWithWeekday: { ...MEDIUM, weekday: 'short' },
  mediumWithTime: { ...MEDIUM, ...CLOCK },
  long: { day: 'numeric', month: 'long', year: 'numeric' },
  dayAndMonth: { day: 'numeric', month: 'short' },
  monthAndYear: { month: 'long', year: 'numeric' },
  month: { month: 'long' },
  year: { year: 'numeric' },
  weekday: { weekday: 'long' },
  shortWeekday: { weekday: 'short' },
  narrowWeekday: { weekday: 'narrow' },
  hour: { hour: 'numeric' },
  time: CLOCK,
} satisfies Record<string, Intl.DateTimeFormatOptions>;

type DatePart = 'year' | 'month' | 'day';
export type DateStyle = keyof typeof STYLES;
export interface Formatter extends ReturnType<typeof formatterIn> {
  /** The same, with the dates of another system. */
  in(calendarSystem: string): Formatter;
}

const isMessage = (value: unknown): value is string | Plural =>
  typeof value === 'string' || typeof (value as Plural | undefined)?.other === 'string';

function formatterIn(calendarSystem: string, locale: string, hourCycle?: HourCycle, overrides: MessageOverrides = {}) {
  const system = systemOf({ calendarSystem });
  const language = languageOf(locale);
  const byTag = overrides as Record<string, Record<string, unknown> | undefined>;
  const { baseName, language: ownLanguage } = new Intl.Locale(locale);
  // Most specific first. Each layer comes with the tag whose plural rules its text follows.
  const overrideLayers = [
    ...[locale, baseName, language === 'en' ? ownLanguage : language, ownLanguage].map(
      (tag) => [byTag[tag], locale] as const,
    ),
    [byTag[language], language] as const,
    [byTag, locale] as const,
  ];

  // The system is the grid's and its times are wall times, whatever the locale or the machine would choose.
  const dates = cached((style: DateStyle) =>
    intl('DateTimeFormat', locale, { ...STYLES[style], calendar: calendarSystem, timeZone: 'UTC', hourCycle }),
  );
  const hasLatinDigits = cached(() => dates('full').resolvedOptions().numberingSystem === 'latn');
  // A page's first `NumberFormat` takes milliseconds, and most need none.
  const number = cached((value: number) =>
    isIntegerIn(value, 0, 999) && hasLatinDigits(0) ? String(value) : intl('NumberFormat', locale).format(value),
  );
  const timeOfDay = cached((minute: number) => dates('time').format(minute * MINUTE_MS));
  const minuteOfDay = (minutes: number): number => minutes - dayAt(minutes) * DAY_MINUTES;
  const hour = cached((minute: number) => dates('hour').format(minute * MINUTE_MS));
  const shortTime = cached((minute: number) => {
    const [full, least] = [timeOfDay(minute), minute % 60 ? timeOfDay(minute) : hour(minute)];
    return /\d\s[AP]M$/i.test(least) ? least.replace(/\s/, '').toLowerCase() : /[^\d\s:.]/.test(full) ? least : full;
  });
  const fullDate = cached((day: DayNumber) => dates('full').format(day * DAY_MS), REMEMBERED_DAYS);
  // In Persian, Safari decides what two dates share by the Persian calendar, whichever one it writes them in.
  const joinsRanges = cached(() => {
    const [months, last] = [dates('monthAndYear'), system.monthOf(PROBE_DAY).to * DAY_MS];
    return months.formatRange(last, last + DAY_MS) !== months.format(last);
  });
  function range(style: DateStyle, start: number, end: number): string {
    if (joinsRanges(0)) return dates(style).formatRange(start, end);
    return [...new Set([start, end].map((time) => dates(style).format(time)))].join(' – ');
  }
  // The title asks at every render.
  const lastRange = memo<string>();
  const collator = cached(() => intl('Collator', locale, { numeric: true }));
  const lists = cached(() => intl('ListFormat', locale));
  const plurals = cached((tag: string) => intl('PluralRules', tag));
  // Keyed by both ends at once: few pairs of times occur, and `formatRange` is slow.
  const timeRange = cached((ends: number) => {
    const start = Math.floor(ends / DAY_MINUTES);
    const end = ends % DAY_MINUTES;
    return end > start
      ? dates('time').formatRange(start * MINUTE_MS, end * MINUTE_MS)
      : `${timeOfDay(start)} – ${timeOfDay(end)}`;
  });

  return {
    locale,
    ...conventionsOf(locale),
    calendarSystem,
    system,
    number,
    dayNumber: (day: DayNumber): string => number(dayOfMonth(system, day)),
    dateOrder: (): DatePart[] =>
      intl('DateTimeFormat', locale, { calendar: 'gregory' })
        .formatToParts(0)
        .flatMap(({ type }) => (/^(year|month|day)$/.test(type) ? (type as DatePart) : [])),

    /** A message, with `{n}` as the count and other `{names}` from `values`. */
    text(key: keyof Messages, count = 0, values: Record<string, string> = {}): string {
      const [layer, tag] = overrideLayers.find(([texts]) => isMessage(texts?.[key])) ?? [
        messagesOf(language),
        language,
      ];
      const message = layer![key] as string | Plural;
      const form = typeof message === 'string' ? message : (message[plurals(tag).select(count)] ?? message.other);
      return form.replace(/\{(\w+)\}/g, (all, name: string) => (name === 'n' ? number(count) : (values[name] ?? all)));
    },

    date: (style: DateStyle, day: DayNumber): string =>
      style === 'full' ? fullDate(day) : dates(style).format(day * DAY_MS),
    dateRange: (style: DateStyle, { from, to }: DayRange): string =>
      lastRange([style, from, to], () => range(style, from * DAY_MS, to * DAY_MS)),
    dateTimeRange: (start: number, end: number): string => range('mediumWithTime', start * MINUTE_MS, end * MINUTE_MS),
    /** Without its minutes, where it has none. */
    hourOrTime: (minutes: number): string => (minutes % 60 ? timeOfDay : hour)(minuteOfDay(minutes)),
    time: (minutes: number): string => timeOfDay(minuteOfDay(minutes)),
    /** Such as 9am, where the clock has two halves. */
    shortTime: (minutes: number): string => shortTime(minuteOfDay(minutes)),
    /** Two times of day without their dates, also across midnight. */
    timeRange: (start: number, end: number): string =>
      start === end ? timeOfDay(minuteOfDay(start)) : timeRange(minuteOfDay(start) * DAY_MINUTES + minuteOfDay(end)),

    list: (texts: string[]): string => lists(0).format(texts),
    compare: (a: string, b: string): number => collator(0).compare(a, b),
  };
}

/** Everything that is shown or spoken, for one locale. Its dates are Gregorian. */
export function createFormatter(locale: string, hourCycle?: HourCycle, overrides?: MessageOverrides): Formatter {
  const inSystem = cached((id: string): Formatter => ({
    ...formatterIn(id, locale, hourCycle, overrides),
    in: inSystem,
  }));
  return inSystem('gregory');
}
