import { html, nothing, type TemplateResult } from 'lit';
import { toDate, type DayNumber, type DayRange } from '../core/date.js';
import { isTentative, type Item } from '../core/entry.js';
import { isLong } from '../core/entry-index.js';
import type { Bar } from '../core/lane-layout.js';
import { colorOf } from './calendars.js';
import { colorStyle, calledSafely } from './host-input.js';
import { REPEAT_PATH } from './icons.js';
import { entryName, headingOf, timeText } from './item-text.js';
import type { Scene } from './scene.js';
import { startIn, widthOf } from './short-time.js';

export interface EntryLook {
  /** The classes that choose its shape. */
  kind: string;
  /** The time to show beside the heading. */
  time: string;
  /** Further text after the time. */
  note?: string;
  /** Declarations that place it; each ends with a semicolon. */
  place?: string;
  tabStop?: boolean;
  /** Whether it goes on before and after this piece, where its days do not tell. */
  cut?: [before: boolean, after: boolean];
}

/** In pixels. In a day as narrow as this, a dot would take the room of two letters. */
export const CHIPS_BELOW = 90;
const LANE_MARGINS = 34;
const MARK_WIDTH = 13;

const repeatMark = html`<svg part="repeat-mark" viewBox="0 0 24 24" aria-hidden="true"><path d=${REPEAT_PATH} /></svg>`;

/** One drawn piece of an entry. Styles are set as a property, which a strict CSP allows. */
export function entryButton(scene: Scene, item: Item, days: DayRange, look: EntryLook): TemplateResult {
  const { format, view, options } = scene;
  const heading = headingOf(item, format);
  const custom =
    options.renderEntry &&
    calledSafely('renderEntry', () => options.renderEntry!(item.entry, { view, date: toDate(days.from) }));
  return html`<button
    part="entry"
    class="entry ${look.kind}${look.time && (custom ?? null) === null ? ' clocked' : ''}"
    data-action="entry"
    data-entry-id=${item.id}
    ?data-continues-before=${look.cut?.[0] ?? item.firstDay < days.from}
    ?data-continues-after=${look.cut?.[1] ?? item.lastDay > days.to}
    ?data-tentative=${isTentative(item.entry)}
    ?data-repeats=${!!item.series}
    tabindex=${look.tabStop ? 0 : -1}
    aria-haspopup="dialog"
    aria-label=${entryName(item, look.time, format, look.note)}
    .item=${item}
    .days=${days}
    .style=${(look.place ?? '') + colorStyle(colorOf(scene, item))}
  >
    ${custom ?? html`<bdi>${item.series ? repeatMark : nothing}${heading}</bdi> ${look.time ? html`<span class="when">${look.time}</span>` : nothing} ${look.note ? html`<bdi class="note">${look.note}</bdi>` : nothing}`}
  </button>`;
}

/** An entry in a lane. It belongs to the cell where it begins and reaches over the following ones. */
export function laneEntry(scene: Scene, bar: Bar<Item>, dayWidth: number): TemplateResult {
  const { item, lane, from } = bar;
  const days = scene.shown.countIn(bar);
  const isBar = isLong(item) || item.firstDay < item.lastDay || dayWidth < CHIPS_BELOW;
  const room =
    days * dayWidth - LANE_MARGINS - widthOf(scene, headingOf(item, scene.format)) - Number(!!item.series) * MARK_WIDTH;
  const hasTime = !item.allDay && item.firstDay >= from;
  return entryButton(scene, item, bar, {
    kind: `lane ${isBar ? 'bar' : 'timed'}`,
    // Paper has no menu, so there a time takes a line of its own.
    time: hasTime ? startIn(scene, item, scene.onPaper ? Infinity : room) : '',
    place: `--_lane:${lane};--_span:${days};`,
  });
}

/** One entry of a list of a day's entries. */
export function listRow(scene: Scene, item: Item, day: DayNumber, tabStop: boolean): TemplateResult {
  const long = isLong(item);
  const time = timeText(long ? { ...item, allDay: true } : item, scene.format);
  return entryButton(scene, item, { from: day, to: day }, { kind: long ? 'row bar' : 'row timed', time, tabStop });
}

/** Opens the day's list. `alone` says that none of the day's entries is drawn, so they are not "more". */
export function moreButton(
  { format }: Scene,
  day: DayNumber,
  count: number,
  look: { kind: string; place?: string; short?: boolean; alone?: boolean },
): TemplateResult {
  const text = format.text(look.alone ? 'entries' : 'more', count);
  const number = format.number(count);
  // Some plural forms spell the number out, but a name must hold what is shown.
  const name = look.short && !text.includes(number) ? `+${number}, ${text}` : text;
  return html`<button
    part="more"
    class="more ${look.kind}"
    data-action="more"
    tabindex="-1"
    aria-haspopup="dialog"
    aria-label="${name}, ${format.date('full', day)}"
    .days=${{ from: day, to: day }}
    .style=${look.place ?? ''}
  >
    ${look.short ? `+${number}` : text}
  </button>`;
}

/** Ends a list that has more rows than are drawn yet. Scrolling near it does the same as pressing it. */
export const moreRows = ({ format }: Scene, count: number): unknown =>
  count > 0
    ? html`<button class="more row" data-action="moreRows" tabindex="-1">${format.text('more', count)}</button>`
    : nothing;
