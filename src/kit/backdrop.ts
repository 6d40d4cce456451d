// What lies behind a day's entries: the times when the business is closed, and background entries.
import { html, nothing } from 'lit';
import type { DayNumber } from '../core/date.js';
import { textIn, type Item } from '../core/entry.js';
import { WHOLE_DAY, closedIn, onDay } from '../core/hours.js';
import { colorOf } from './calendars.js';
import { colorStyle } from './host-input.js';
import type { Scene } from './scene.js';

/** In one cell. More could not be told apart. */
export const MOST_BACKGROUNDS = 24;

/** Without a `place`, these two fill their cell. */
export const closedPart = (place = ''): unknown =>
  html`<div part="closed" class="backdrop shut" .style=${place}></div>`;

/** Its heading is spoken as part of its day's name. */
export const backgroundPart = (scene: Scene, item: Item, place = ''): unknown =>
  html`<div
    part="background"
    class="backdrop tint"
    data-entry-id=${item.id}
    aria-hidden="true"
    .style=${place + colorStyle(colorOf(scene, item))}
  >
    <bdi>${textIn(item.entry, 'heading')}</bdi>
  </div>`;

/** Shades the cell of a day on which the business does not open. */
export function closedDay({ options }: Scene, day: DayNumber): unknown {
  const whole = onDay(day, WHOLE_DAY);
  const [first] = closedIn(options.businessHours, whole);
  return first?.start === whole.start && first.end === whole.end ? closedPart() : nothing;
}

export const withBackgrounds = (summary: string, backgrounds: Item[]): string =>
  [...new Set(backgrounds.map(({ entry }) => textIn(entry, 'heading'))), summary].filter(Boolean).join(', ');
