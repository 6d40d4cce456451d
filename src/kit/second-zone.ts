// The clocks of `secondTimeZone`, beside the calendar's own.
import { html, nothing } from 'lit';
import type { Interval } from '../core/column-layout.js';
import { DAY_MINUTES, MINUTE_MS, dayAt, type DayNumber } from '../core/date.js';
import type { Span } from '../core/entry.js';
import { readSpan } from '../core/entry-span.js';
import { zoneOf } from '../core/spelling.js';
import { hostZoneName, namedZone } from '../core/zone.js';
import { intl } from '../i18n/intl.js';
import type { StoredItem } from '../store/entry-list.js';
import { labelledRows, shareOf } from './hours-scale.js';
import type { Scene } from './scene.js';

/** How much wider two columns of hours are than one. */
export const SECOND_GUTTER = 1.9;

export const gutterWidthOf = ({ metrics, options }: Scene): number =>
  metrics.gutterWidth * (options.secondTimeZone ? SECOND_GUTTER : 1);

const ownZoneName = ({ store }: Scene): string => store.reading.timeZone ?? hostZoneName();

/** Such as CEST or GMT+5:30, at a time on the calendar's clocks. */
function shortName(scene: Scene, timeZone: string, wall: number): string {
  const format = intl('DateTimeFormat', scene.format.locale, { timeZone, timeZoneName: 'short' });
  const parts = format.formatToParts(zoneOf(scene.store.reading).toInstant(wall) * MINUTE_MS);
  return parts.find(({ type }) => type === 'timeZoneName')!.value;
}

/** The second zone's time beside each label of a day. An hour that the calendar's clocks skip has none. */
export function secondTimes(scene: Scene, day: DayNumber): string[] {
  const { format, options, store } = scene;
  const [own, second] = [zoneOf(store.reading), namedZone(options.secondTimeZone!)!];
  return labelledRows(scene).map(({ start }) => {
    const wall = day * DAY_MINUTES + start;
    const instant = own.toInstant(wall);
    return own.toWall(instant) === wall ? format.hourOrTime(second.toWall(instant)) : '';
  });
}

/** The axis is the active day's. A column on which the zones are otherwise apart says so itself. */
export function shiftedTimes(scene: Scene, day: DayNumber, hours: Interval): unknown {
  if (!scene.options.secondTimeZone) return nothing;
  const [axis, own] = [secondTimes(scene, scene.activeDay), secondTimes(scene, day)];
  return labelledRows(scene).map(({ start }, at) =>
    own[at] && own[at] !== axis[at]
      ? html`<div
          part="shifted-hour"
          class="shifted"
          aria-hidden="true"
          .style=${`top:${shareOf(start - scene.hours.start, hours)}`}
        >
          ${own[at]}
        </div>`
      : nothing,
  );
}

/** Heads the two columns of hours. */
export function zoneNames(scene: Scene): unknown {
  const { secondTimeZone } = scene.options;
  if (!secondTimeZone) return nothing;
  const noon = (scene.activeDay + 0.5) * DAY_MINUTES;
  return html`<div class="zones">
    ${[secondTimeZone, ownZoneName(scene)].map((zone) => html`<bdi part="zone-name" title=${zone}>${shortName(scene, zone, noon)}</bdi> `)}
  </div>`;
}

/** An entry's times on the second clocks, with the date where that is another. */
export function secondTimeOf(scene: Scene, item: StoredItem): string {
  const { format, options } = scene;
  if (!options.secondTimeZone || item.allDay) return '';
  // Its own text tells the two passes of a repeated hour apart, which its wall times cannot.
  const entry = item.list.standardOf(item.entry);
  const read =
    entry && readSpan({ ...entry, timeZone: entry.timeZone || ownZoneName(scene) }, namedZone(options.secondTimeZone)!);
  if (typeof read !== 'object') return '';
  const { start, end, clockChange }: Span = read;
  const isSameDay = dayAt(start) === item.firstDay && end - start < DAY_MINUTES;
  const times = isSameDay ? format.timeRange(start, clockChange?.end ?? end) : format.dateTimeRange(start, end);
  return `${times} ${shortName(scene, options.secondTimeZone, item.start)}`;
}
