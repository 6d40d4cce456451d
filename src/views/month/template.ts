import { html, nothing, type TemplateResult } from 'lit';
import { isWithin } from '../../core/date.js';
import { backgroundPart, closedDay, withBackgrounds } from '../../kit/backdrop.js';
import {
  blankCell,
  dayCell,
  dayNumber,
  weekColumnHeader,
  weekLabel,
  weekdayHeader,
  weekdayStyle,
} from '../../kit/day.js';
import { CHIPS_BELOW, laneEntry, moreButton } from '../../kit/entry.js';
import { colorOf } from '../../kit/calendars.js';
import { colorStyle } from '../../kit/host-input.js';
import { daySummary } from '../../kit/item-text.js';
import type { Scene } from '../../kit/scene.js';
import { dayWidthOf, hasDots, monthModel, type MonthDay } from './model.js';

const isSlim = (scene: Scene): boolean => dayWidthOf(scene) < CHIPS_BELOW;

function dots(scene: Scene, { day, bars, hidden }: MonthDay): TemplateResult {
  return html`<div class="dots">
    ${bars.map(
      ({ item }) =>
        html`<span
          part="entry dot"
          class="dot"
          data-entry-id=${item.id}
          .style=${colorStyle(colorOf(scene, item))}
        ></span>`,
    )}
    ${hidden ? moreButton(scene, day, hidden, { kind: '', short: true }) : nothing}
  </div>`;
}

function laneContent(scene: Scene, { day, bars, hidden }: MonthDay, lanes: number): unknown[] {
  // "+N more" follows the day's last bar, unless a gap above that bar makes it the last lane.
  const lane = Math.min(lanes - 1, (bars.at(-1)?.lane ?? -1) + 1);
  return [
    bars.filter((bar) => bar.from === day).map((bar) => laneEntry(scene, bar, dayWidthOf(scene))),
    hidden
      ? moreButton(scene, day, hidden, {
          kind: 'lane',
          place: `--_lane:${lane}`,
          alone: !bars.length,
          short: isSlim(scene),
        })
      : nothing,
  ];
}

function cell(scene: Scene, model: MonthDay, lanes: number): unknown {
  const { format } = scene;
  const { day, bars, total, backgrounds } = model;
  if (!isWithin(day, scene.range)) return blankCell;
  const summary = daySummary(
    total,
    bars.map((bar) => bar.item),
    format,
  );
  return dayCell(scene, day, { summary: withBackgrounds(summary, backgrounds) }, [
    closedDay(scene, day),
    backgrounds.map((item) => backgroundPart(scene, item)),
    dayNumber(scene, day),
    hasDots(scene) ? dots(scene, model) : laneContent(scene, model, lanes),
  ]);
}

function weekNumberHeader(scene: Scene, [first]: MonthDay[]): TemplateResult {
  const { number, name } = weekLabel(scene, first!.day);
  return html`<div role="rowheader" part="week-number" class="week-number" aria-label=${name}>${number}</div>`;
}

export function monthRows(scene: Scene): TemplateResult {
  const { lanes, weeks } = monthModel(scene, scene.period);
  const { weekNumbers } = scene.options;
  const weekdays = weeks[0]!.map(({ day }) => day);
  const style = weekdayStyle(scene, weekdays, scene.metrics.width / scene.shown.perWeek);
  return html`<div role="row" class="weekdays">
      ${weekNumbers ? weekColumnHeader(scene) : nothing}${weekdays.map((day) => weekdayHeader(scene, day, style))}
    </div>
    ${weeks.map(
      (week) =>
        html`<div role="row" class="week">
          ${weekNumbers ? weekNumberHeader(scene, week) : nothing}${week.map((day) => cell(scene, day, lanes))}
        </div>`,
    )}`;
}

export const monthKind = (scene: Scene): string =>
  `month ${scene.options.weekNumbers ? 'numbered' : ''} ${hasDots(scene) ? 'dotted' : isSlim(scene) ? 'chips' : ''}`;
