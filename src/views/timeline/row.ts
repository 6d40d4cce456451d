import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Interval } from '../../core/column-layout.js';
import { DAY_MINUTES, clamp, type DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { WHOLE_DAY, closedIn, onDay } from '../../core/hours.js';
import type { ResourceNode } from '../../core/resources.js';
import { MOST_BACKGROUNDS, backgroundPart, closedPart, withBackgrounds } from '../../kit/backdrop.js';
import { entryButton } from '../../kit/entry.js';
import { icon } from '../../kit/icons.js';
import { daySummary } from '../../kit/item-text.js';
import { resourceCell, resourceLabel, sceneFor } from '../../kit/resource-rows.js';
import type { Scene } from '../../kit/scene.js';
import type { Sight } from '../../kit/viewport.js';
import type { StoredItem } from '../../store/entry-list.js';
import type { Axis } from './axis.js';
import type { TimelineBar, TimelineModel } from './model.js';

/** In pixels. A shorter bar is soon out of sight as a whole. */
const LONG_BAR = 96;

export interface DrawnRow {
  at: number;
  bars: TimelineBar[];
  isActive: boolean;
}

export const isOn = ({ firstDay, lastDay }: Item, day: DayNumber): boolean => firstDay <= day && day <= lastDay;
export const meets = (a: Interval, b: Interval): boolean => a.start < b.end && a.end > b.start;

/** Whether it goes on before and after its bar, or lies there in time that does not show. */
export function cutOf(axis: Axis, item: Item): [boolean, boolean] {
  const [first, last] = [axis.days[0]!, axis.days.at(-1)!];
  if (item.allDay || axis.slot !== 'hours') return [item.firstDay < first, item.lastDay > last];
  const isHidden = (minute: number): boolean => axis.at(minute) === axis.at(minute + 1);
  return [isHidden(item.start), isHidden(Math.max(item.start, item.end - 1))];
}

function bar(scene: Scene, axis: Axis, placed: TimelineBar): TemplateResult {
  const { item, lane, start, end } = placed;
  const [from, to] = [item.firstDay, item.lastDay].map((day) => clamp(day, scene.range.from, scene.range.to));
  return entryButton(
    scene,
    item,
    { from: from!, to: to! },
    {
      kind: end - start > LONG_BAR ? 'lane bar long' : 'lane bar',
      time: '',
      cut: cutOf(axis, item),
      place: `${axis.style(placed)}--_lane:${lane};`,
    },
  );
}

const keyOf = ({ item }: TimelineBar): string =>
  [(item as StoredItem).list.home.calendarId, item.id, item.row, item.start].join();

/** Where the slots are days, only a day that is closed throughout is shaded. */
function closedTimes({ options: { businessHours } }: Scene, axis: Axis, across: Interval): Interval[] {
  const days = businessHours && axis.slot !== 'week' ? axis.daysIn(across) : [];
  const extents = days.flatMap((day) =>
    closedIn(businessHours, onDay(day, axis.hours))
      .filter(({ start, end }) => axis.slot === 'hours' || end - start === DAY_MINUTES)
      .map((time) => axis.extentOf({ ...time, allDay: false })),
  );
  return extents.reduce<Interval[]>((joined, next) => {
    if (joined.at(-1)?.end === next.start) joined.at(-1)!.end = next.end;
    else joined.push(next);
    return joined;
  }, []);
}

function track(scene: Scene, model: TimelineModel, { bars, isActive }: DrawnRow, { across }: Sight): TemplateResult {
  const { activeDay, format, options, range } = scene;
  const { axis } = model;
  const backgrounds = scene.backgroundsIn(range);
  const today = scene.itemsIn(range).filter((item) => isOn(item, activeDay));
  const summary = withBackgrounds(
    daySummary(today.length, today, format),
    backgrounds.filter((item) => isOn(item, activeDay)),
  );
  const look = { kind: 'track', summary, isActive, isDay: false, column: options.resources.length ? 2 : 1 };
  const cursor = axis.style(axis.extentOf({ ...onDay(activeDay, WHOLE_DAY), allDay: true }));
  return resourceCell(scene, activeDay, look, [
    closedTimes(scene, axis, across).map((extent) => closedPart(axis.style(extent))),
    backgrounds
      .filter((item) => meets(axis.extentOf(item), across))
      .slice(0, MOST_BACKGROUNDS)
      .map((item) => backgroundPart(scene, item, axis.style(axis.extentOf(item)))),
    isActive ? html`<div class="cursor" .style=${cursor}></div>` : nothing,
    repeat(bars, keyOf, (placed) => bar(scene, axis, placed)),
  ]);
}

function head(scene: Scene, resource: ResourceNode, isOpen: boolean | undefined): TemplateResult {
  const toggle = html`<button
    class="button"
    data-action="fold"
    tabindex="-1"
    aria-label=${resource.title}
    aria-expanded=${!!isOpen}
    .days=${scene.range}
  >
    ${icon('down')}
  </button>`;
  return html`<div
    role="rowheader"
    part="resource"
    class="resource ${isOpen === undefined ? '' : 'group'}"
    data-resource-id=${resource.id}
    data-fixed
    .style=${resource.depth ? `--_depth:${resource.depth}` : ''}
  >
    <div>${isOpen === undefined ? nothing : toggle}${resourceLabel(scene, resource)}</div>
  </div>`;
}

export function rowTemplate(scene: Scene, model: TimelineModel, row: DrawnRow, sight: Sight, isTree: boolean): unknown {
  const { at } = row;
  const resource = model.rows[at]!;
  const isOpen = resource.descendants ? !scene.snapshot.context.foldedResources.includes(resource.id) : undefined;
  return html`<div
    role="row"
    data-resource=${resource.id}
    aria-rowindex=${at + 2}
    aria-level=${isTree ? resource.depth + 1 : nothing}
    aria-expanded=${isOpen ?? nothing}
    .style=${`top:${model.tops[at]}px;height:${model.tops[at + 1]! - model.tops[at]!}px`}
  >
    ${model.axis.headWidth ? head(scene, resource, isOpen) : nothing}
    ${track(sceneFor(scene, resource, model.sorted, sight.plain), model, row, sight)}
  </div>`;
}
