import type { MenuDetails } from '../../../machines/types.js';
import { readDay, type CalendarTime, type DayNumber } from '../../core/date.js';
import { safeLink, textOf, type Item } from '../../core/entry.js';
import type { Formatter } from '../../i18n/formatter.js';
import { headingOf, whenText } from '../../kit/item-text.js';

export interface MenuModel {
  heading: string;
  when: string[];
  /** The day that "in 3 weeks" speaks of. */
  day?: DayNumber;
  content: string;
  location?: string;
  /** The address as it was given, and where it leads if it may be a link. */
  url?: string;
  link?: string;
  color?: unknown;
}

export function menuOfItem(item: Item, today: DayNumber, format: Formatter): MenuModel {
  const { entry, firstDay, lastDay } = item;
  return {
    heading: headingOf(item, format),
    when: whenText(item, format),
    day: today > firstDay ? Math.min(today, lastDay) : firstDay,
    content: textOf(entry.content),
    location: textOf(entry.location),
    url: textOf(entry.url),
    link: safeLink(entry.url),
    color: entry.color,
  };
}

const minutesOf = ({ hour, minute }: CalendarTime): number => hour * 60 + minute;

export function menuOfDetails(
  { heading, content = '', date, time, displayTime }: MenuDetails,
  format: Formatter,
): MenuModel {
  const day = date ? readDay(date) : undefined;
  const times = displayTime || (time && format.timeRange(minutesOf(time.start), minutesOf(time.end)));
  return {
    heading: heading || format.text('noTitle'),
    when: [day === undefined ? '' : format.date('full', day), times ?? ''].filter(Boolean),
    day,
    content,
  };
}
