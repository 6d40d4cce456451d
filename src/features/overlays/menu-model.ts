import type { MenuDetails } from '../../../machines/types.js';
import { readDay, type CalendarTime, type DayNumber } from '../../core/date.js';
import { isTentative, safeLink, textIn } from '../../core/entry.js';
import type { Formatter } from '../../i18n/formatter.js';
import { colorOf, titleOf } from '../../kit/calendars.js';
import { knownResources } from '../../kit/resources.js';
import type { Scene } from '../../kit/scene.js';
import { secondFormatOf } from '../../kit/day.js';
import { secondTimeOf } from '../../kit/second-zone.js';
import type { StoredItem } from '../../store/entry-list.js';
import { calendarOf, propertyOf } from '../../store/store.js';
import { headingOf, whenText } from '../../kit/item-text.js';

export interface MenuModel {
  heading: string;
  when: string[];
  isTentative?: boolean;
  /** The day that "in 3 weeks" speaks of. */
  day?: DayNumber;
  content: string;
  location?: string;
  /** The address as it was given, and where it leads if it may be a link. */
  url?: string;
  link?: string;
  /** The title of its calendar, if that has a name. */
  calendar?: string;
  /** The titles of its resources. */
  resources?: string;
  color?: unknown;
}

const secondDateOf = (scene: Scene, { firstDay: from, lastDay: to }: StoredItem): string =>
  secondFormatOf(scene)?.dateRange('long', { from, to }) ?? '';

export function menuOfItem(scene: Scene, item: StoredItem): MenuModel {
  const { today, format, store } = scene;
  const { calendarId } = item.list.home;
  const { entry, firstDay, lastDay } = item;
  return {
    heading: headingOf(item, format),
    when: [...whenText(item, format), secondDateOf(scene, item), secondTimeOf(scene, item)].filter(Boolean),
    isTentative: isTentative(entry),
    day: today > firstDay ? Math.min(today, lastDay) : firstDay,
    content: textIn(entry, 'content'),
    location: textIn(entry, 'location'),
    url: textIn(entry, 'url'),
    link: safeLink(textIn(entry, 'url')),
    calendar: propertyOf(calendarId) ? '' : titleOf(scene, calendarOf(store, calendarId)!),
    resources: knownResources(scene.options, item)
      .map(({ title }) => title)
      .join(', '),
    color: colorOf(scene, item),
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
