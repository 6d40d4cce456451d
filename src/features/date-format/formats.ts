import dayjs, { type Dayjs } from 'dayjs';
import customParseFormat from 'dayjs/plugin/customParseFormat.js';
import utc from 'dayjs/plugin/utc.js';
import { cached } from '../../core/cached.js';
import { isIso } from '../../core/entry-span.js';
import type { DateFormat } from '../../core/stamp.js';

dayjs.extend(customParseFormat);
dayjs.extend(utc);

/** In English, since a host may share this dayjs and change its locale. The plug-in's types leave that argument out. */
const parse = dayjs.utc as unknown as (text: string, format: string, locale: 'en', strict: true) => Dayjs;

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:$|[T ])/;
const OFFSET = /(?:Z|[+-]\d\d:?\d\d)$/;

/** dayjs's tokens for a count since 1970, with their steps in milliseconds. */
const EPOCH_UNITS = new Map([
  ['X', 1000],
  ['x', 1],
]);

interface Format {
  /** Without its offset, which dayjs's strict mode accepts only when it is the machine's own. */
  clock: string;
  hasTime: boolean;
  offset: string | undefined;
  /** The same precision in ISO 8601. */
  iso: string;
}

function formatOf(pattern: string): Format {
  const tokens = pattern.replace(/\[.*?\]/g, '');
  const hasTime = /h/i.test(tokens);
  const seconds = tokens.includes('S') ? ':ss.SSS' : tokens.includes('s') ? ':ss' : '';
  return {
    clock: pattern.replace(/Z+$/, ''),
    hasTime,
    offset: /Z+$/.exec(pattern)?.[0],
    iso: hasTime ? `YYYY-MM-DD[T]HH:mm${seconds}` : 'YYYY-MM-DD',
  };
}

/** In UTC, so that no hour is skipped. Strict, so that 30 February is refused. */
function readAs(format: Format, text: string): string | undefined {
  const offset = format.offset ? OFFSET.exec(text)?.[0] : '';
  if (offset === undefined) return undefined;
  const value = parse(text.slice(0, text.length - offset.length), format.clock, 'en', true);
  return value.isValid() ? value.format(format.iso) + offset : undefined;
}

function writeAs(format: Format, iso: string): string | undefined {
  const hasTime = iso.length > 10;
  const offset = (hasTime && OFFSET.exec(iso)?.[0]) || '';
  if (format.hasTime !== hasTime || !format.offset !== !offset) return undefined;
  const clock = dayjs.utc(iso.slice(0, iso.length - offset.length)).locale('en');
  const text = clock.format(format.clock) + (format.offset === 'ZZ' ? offset.replace(':', '') : offset);
  // A format without minutes, or with two digits of the year, cannot say every time.
  const readBack = readAs(format, text)?.replace(hasTime ? OFFSET : '', '');
  return readBack && dayjs.utc(readBack).isSame(clock) ? text : undefined;
}

/** The first of the dayjs formats that matches is taken. ISO text is never read by them. */
export function dateFormatOf(patterns: readonly string[]): DateFormat {
  const formats = patterns.filter((pattern) => !EPOCH_UNITS.has(pattern)).map(formatOf);
  const firstOf = (order: Format[], use: (format: Format) => string | undefined) =>
    order.reduce<string | undefined>((found, format) => found ?? use(format), undefined);
  const read = cached((text: string) => firstOf(formats, (format) => readAs(format, text)) ?? '');
  return {
    epochUnit: patterns.map((pattern) => EPOCH_UNITS.get(pattern)).find(Boolean),
    read: (text) => (isIso(text.trim()) ? undefined : read(text.trim()) || undefined),
    write(iso, like) {
      const own = formats.filter((format) => readAs(format, like.trim()));
      // An earlier format may read the text as another date.
      const text = (format: Format) => [writeAs(format, iso)].find((one) => one && read(one) === readAs(format, one));
      return (ISO_DATE.test(iso) && firstOf([...own, ...formats], text)) || iso;
    },
  };
}
