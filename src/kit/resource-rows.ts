// What the views with a row or a column for each resource share.
import { html, nothing, type TemplateResult } from 'lit';
import { dateText, type DayNumber } from '../core/date.js';
import type { Item } from '../core/entry.js';
import { memo } from '../core/memo.js';
import { givenResourceIds, resourcesOf, type ResourceNode } from '../core/resources.js';
import { contents, dayName, dayStates } from './day.js';
import { calledSafely, colorStyle } from './host-input.js';
import { headingOf } from './item-text.js';
import type { Options } from './options.js';
import { UNASSIGNED, businessHoursOf } from './resources.js';
import type { DayLook, Scene } from './scene.js';

export interface Sorted {
  /** By a resource's `index`. The last place is for the entries with no known resource. */
  items: (Item[] | undefined)[];
  backgrounds: (Item[] | undefined)[];
  /** Whether that last place needs drawing. */
  hasUnassigned: boolean;
}

function byResource({ options }: Scene, items: Item[]): (Item[] | undefined)[] {
  const { all, byId } = resourcesOf(options);
  const lists = Array<Item[] | undefined>(all.length + 1).fill(undefined);
  for (const item of items) {
    let isPlaced = false;
    for (const id of all.length ? givenResourceIds(item.entry) : []) {
      const resource = byId.get(String(id));
      if (!resource) continue;
      (lists[resource.index] ??= []).push(item);
      isPlaced = true;
    }
    if (!isPlaced) (lists[all.length] ??= []).push(item);
  }
  return lists;
}

/** A background entry that names no resource is for all of them. */
export function sortedByResource(scene: Scene): Sorted {
  const items = byResource(scene, scene.itemsIn(scene.dataRange));
  const backgrounds = byResource(scene, scene.backgroundsIn(scene.dataRange));
  backgrounds.push(backgrounds.pop()?.filter(({ entry }) => items.length === 1 || !givenResourceIds(entry).length));
  return { items, backgrounds, hasUnassigned: items.length === 1 || !!items.at(-1) };
}

export function unassigned({ options, format }: Scene): ResourceNode {
  const [id, title, index] = [UNASSIGNED, format.text('unassigned'), resourcesOf(options).all.length];
  const given = { id, title };
  return {
    id,
    title,
    given,
    index,
    depth: 0,
    descendants: 0,
    parent: undefined,
    color: undefined,
    businessHours: undefined,
  };
}

/** The scene as one resource's row or column has it. A `plain` entry is a single element. */
export function sceneFor(scene: Scene, resource: ResourceNode, { items, backgrounds }: Sorted, plain = false): Scene {
  const { options, format } = scene;
  const asText: Options['renderEntry'] = plain ? (entry) => headingOf({ entry }, format) : undefined;
  return {
    ...scene,
    resource,
    options: {
      ...options,
      businessHours: businessHoursOf(options, resource.id),
      renderEntry: options.renderEntry ?? asText,
    },
    itemsIn: () => items[resource.index] ?? [],
    backgroundsIn: () => [...new Set([...(backgrounds.at(-1) ?? []), ...(backgrounds[resource.index] ?? [])])],
  };
}

/** Makes a memo for each element, so that scrolling lays out nothing anew. Its options stand for the element. */
export function elementMemo<Value>(): (scene: Scene, inputs: unknown[], compute: () => Value) => Value {
  const memos = new WeakMap<Options, ReturnType<typeof memo<Value>>>();
  return ({ options, inputs, range }, further, compute) => {
    if (!memos.has(options)) memos.set(options, memo());
    return memos.get(options)!([range.from, range.to, ...inputs, ...further], compute);
  };
}

/** The inside of a resource's head. */
export function resourceLabel({ options, view }: Scene, { id, title, color, given }: ResourceNode): unknown {
  const { renderResource } = options;
  const custom = id && renderResource && calledSafely('renderResource', () => renderResource(given, { view }));
  if (id && (custom ?? null) !== null) return html`<div class="custom">${custom}</div>`;
  return html`${color ? html`<i class="dot" .style=${colorStyle(color)}></i>` : nothing}<bdi title=${title}
      >${title}</bdi
    >`;
}

export interface CellLook extends DayLook {
  isActive: boolean;
  /** Whether it is as long as its day. A row of a timeline only stands for the active one. */
  isDay: boolean;
  column: number;
}

/** The cell of a day and a resource. As in `dayCell`, a name that cannot repeat all that shows goes on a group. */
export function resourceCell(scene: Scene, day: DayNumber, look: CellLook, inside: unknown): TemplateResult {
  const { decor, resource, options } = scene;
  const { names, today, weekend } = dayStates(scene, day);
  const { disabled, selected, name: date = dayName(scene, day) } = decor?.stateOf(day) ?? {};
  const name = [options.resources.length && resource!.title, date, look.summary].filter(Boolean).join(', ');
  const parts = [names, disabled && 'disabled', selected && 'selected'].filter(Boolean).join(' ');
  return html`<div
    role="gridcell"
    part=${look.isDay ? parts : nothing}
    class="day ${look.kind}"
    data-action="day"
    data-date=${dateText(day)}
    data-resource=${resource!.id}
    ?data-today=${look.isDay && today}
    ?data-weekend=${look.isDay && weekend}
    ?data-disabled=${look.isDay && disabled}
    ?data-selected=${look.isDay && selected}
    tabindex=${look.isActive ? 0 : -1}
    aria-colindex=${look.column}
  >
    ${contents(inside, name)}
  </div>`;
}
