import { padded } from '../core/date-spellings.js';
import { isTentative, textIn, type Item } from '../core/entry.js';
import { isLong } from '../core/entry-index.js';
import type { Formatter } from '../i18n/formatter.js';

export const headingOf = ({ entry }: Pick<Item, 'entry'>, format: Formatter): string =>
  textIn(entry, 'heading') || format.text('noTitle');

/** Long entries first, then by start, then by heading as the locale sorts it. */
export const byStart =
  (format: Formatter) =>
  (a: Item, b: Item): number =>
    Number(isLong(b)) - Number(isLong(a)) ||
    a.start - b.start ||
    format.compare(textIn(a.entry, 'heading'), textIn(b.entry, 'heading'));

function offsetName(minutes: number): string {
  const rest = Math.abs(minutes) % 60;
  return `GMT${minutes < 0 ? '-' : '+'}${Math.floor(Math.abs(minutes) / 60)}${rest ? `:${padded(rest)}` : ''}`;
}

export function timeText(item: Item, format: Formatter): string {
  if (item.allDay) return format.text('allDay');
  if (item.clockChange && !isLong(item)) {
    const { end, offsets } = item.clockChange;
    return [item.start, end].map((time, at) => `${format.time(time)} ${offsetName(offsets[at]!)}`).join(' – ');
  }
  return isLong(item) ? format.dateTimeRange(item.start, item.end) : format.timeRange(item.start, item.end);
}

/** The entry's date and time, as one or two phrases. */
export function whenText(item: Item, format: Formatter): string[] {
  const { firstDay: from, lastDay: to } = item;
  if (from === to || (item.clockChange && !isLong(item))) return [format.date('full', from), timeText(item, format)];
  return item.allDay
    ? [format.dateRange('mediumWithWeekday', { from, to }), format.text('allDay')]
    : [format.dateTimeRange(item.start, item.end)];
}

/** What an entry's look says, in words. */
const marksOf = ({ entry, series }: Item, format: Formatter): unknown[] => [
  isTentative(entry) && format.text('tentative'),
  series && format.text('repeats'),
];

/** Begins with the words that are shown, so that speaking them picks the entry, and adds the rest of its date and time. */
export function entryName(item: Item, shownTime: string, format: Formatter, note?: string): string {
  const isPlain = item.firstDay === item.lastDay && !isLong(item) && !item.clockChange;
  const showsStartOnly = isPlain && item.end > item.start && shownTime === format.time(item.start);
  const phrases = showsStartOnly
    ? [`${shownTime} – ${format.time(item.end)}`, format.date('full', item.firstDay)]
    : new Set([shownTime, note, ...whenText(item, format)]);
  return [headingOf(item, format), ...phrases, ...marksOf(item, format)].filter(Boolean).join(', ');
}

const SPOKEN_HEADINGS = 3;

/** "3 events: Standup, Lunch, and +1 more" */
export function daySummary(total: number, shown: Item[], format: Formatter): string {
  if (!total) return '';
  const headings = shown.slice(0, SPOKEN_HEADINGS).map((item) => headingOf(item, format));
  if (!headings.length) return format.text('entries', total);
  if (total > headings.length) headings.push(format.text('more', total - headings.length));
  return `${format.text('entries', total)}: ${format.list(headings)}`;
}
