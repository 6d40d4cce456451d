import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Interval } from '../../core/column-layout.js';
import { DAY_MINUTES, dateText, sequence } from '../../core/date.js';
import { monthsIn } from '../../core/calendar-system.js';
import { resourcesOf } from '../../core/resources.js';
import { dayStates } from '../../kit/day.js';
import type { Scene } from '../../kit/scene.js';
import { inSight, isHeld, type Sight } from '../../kit/viewport.js';
import type { Axis } from './axis.js';
import { HEAD_HEIGHT, rowAt, rowOf, timelineModel, type TimelineBar, type TimelineModel } from './model.js';
import { isOn, meets, rowTemplate, type DrawnRow } from './row.js';
import { tiers } from './tiers.js';

/** Dozens of pages. */
const ROWS_ON_PAPER = 1000;

/** The bars to which a key may lead next: the held one with its neighbours, and the ends of its day. */
function reachable(scene: Scene, bars: TimelineBar[]): (TimelineBar | undefined)[] {
  const { activeDay, range } = scene;
  const held = bars.find(({ item }) => isHeld(scene, item));
  const day = !held || isOn(held.item, activeDay) ? activeDay : Math.max(range.from, held.item.firstDay);
  const ofDay = bars.filter(({ item }) => isOn(item, day));
  const at = ofDay.indexOf(held!);
  return [bars.find(({ item }) => isOn(item, activeDay)), ofDay[0], ofDay[at - 1], held, ofDay[at + 1], ofDay.at(-1)];
}

function rowsIn(scene: Scene, model: TimelineModel, { across, down }: Sight) {
  const { laneHeight } = scene.metrics;
  const active = rowOf(scene, model, scene.snapshot.context.activeResource);
  const first = rowAt(model, down.start);
  const places = sequence(first, Math.min(ROWS_ON_PAPER, rowAt(model, down.end) - first + 1));
  const rows = [...new Set([...places, active])]
    .sort((a, b) => a - b)
    .map((at): DrawnRow => {
      const all = model.barsOf(model.rows[at]!);
      const kept = at === active ? reachable(scene, all) : [];
      const lanes = {
        start: (down.start - model.tops[at]!) / laneHeight - 1.5,
        end: (down.end - model.tops[at]!) / laneHeight,
      };
      const shows = (bar: TimelineBar) => meets(bar, across) && bar.lane > lanes.start && bar.lane < lanes.end;
      return { at, isActive: at === active, bars: all.filter((bar) => shows(bar) || kept.includes(bar)) };
    });
  const elements = rows.flatMap(({ bars }) => bars).reduce((sum, { item }) => sum + (item.series ? 4 : 2), 0);
  return { rows, elements };
}

/** Behind all rows. A year's days are too narrow for it, so there it is the months. */
function dayColumns(scene: Scene, axis: Axis, across: Interval): unknown {
  if (axis.slot === 'week')
    return monthsIn(scene.format.system, scene.range).map(
      ({ from, to }) => html`<div .style=${axis.style({ start: axis.atDay(from), end: axis.atDay(to + 1) })}></div>`,
    );
  return axis.daysIn(across).map((day) => {
    const { names, weekend } = dayStates(scene, day);
    const { disabled, selected } = scene.decor?.stateOf(day) ?? {};
    return html`<div
      part=${names + (disabled ? ' disabled' : '') + (selected ? ' selected' : '')}
      data-date=${dateText(day)}
      ?data-weekend=${weekend}
      ?data-disabled=${disabled}
      ?data-selected=${selected}
      .style=${axis.style({ start: axis.atDay(day), end: axis.atDay(day + 1) })}
    ></div>`;
  });
}

function nowLine({ now, today }: Scene, axis: Axis): unknown {
  const time = Math.min(Math.max(now, today * DAY_MINUTES), (today + 1) * DAY_MINUTES - 1);
  const x = axis.at(time);
  return x === axis.at(time + 1) ? nothing : html`<div part="now" .style=${axis.style({ start: x, end: x })}></div>`;
}

export function timelineTemplate(scene: Scene): TemplateResult {
  const { format, options, period } = scene;
  const model = timelineModel(scene);
  const { axis } = model;
  const sight = inSight(scene, { width: axis.headWidth, height: HEAD_HEIGHT }, (one) => rowsIn(scene, model, one));
  const isTree = resourcesOf(options).all.length > options.resources.length;
  const slots = axis.slot === 'hours' ? axis.dayWidth / axis.slotWidth : 1;
  return html`<div
    role=${isTree ? 'treegrid' : 'grid'}
    class="scroller timeline"
    aria-labelledby="title"
    aria-rowcount=${model.rows.length + 1}
    data-slot=${axis.slot}
    .model=${model}
    .style=${`--_heads:${axis.headWidth}px;--_line-width:${axis.width}px;--_tiers:${HEAD_HEIGHT}px;--_slots:${slots}`}
  >
    <div role="row" aria-rowindex="1" data-fixed="top">
      ${axis.headWidth ? html`<div role="columnheader" class="resource" data-fixed="start"><div>${format.text('resources')}</div></div>` : nothing}
      <div role="columnheader" class="tiers">
        <span class="unseen">${format.dateRange('medium', period)}</span>${tiers(scene, axis, sight.across)}
      </div>
    </div>
    <div role="rowgroup" .style=${`padding-top:${model.tops.at(-1)}px`}>
      <div class="behind" aria-hidden="true">${dayColumns(scene, axis, sight.across)}${nowLine(scene, axis)}</div>
      ${repeat(
        sight.rows,
        ({ at }) => model.rows[at]!.id,
        (row) => rowTemplate(scene, model, row, sight, isTree),
      )}
    </div>
  </div>`;
}
