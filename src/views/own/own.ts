import { css, html, nothing } from 'lit';
import { clamp, readDay, toDate, type DayNumber } from '../../core/date.js';
import { describe } from '../../core/describe.js';
import type { CalendarEntry, Item } from '../../core/entry.js';
import { listRow } from '../../kit/entry.js';
import { calledSafely } from '../../kit/host-input.js';
import { byStart } from '../../kit/item-text.js';
import type { ViewScene } from '../../kit/options.js';
import type { Scene } from '../../kit/scene.js';

export const styles = css`
  .own {
    overflow: auto;
  }
`;

function viewSceneOf(scene: Scene): ViewScene {
  const { range, format } = scene;
  /** The day for which each entry was last handed out. */
  const given = new Map<CalendarEntry, [Item, DayNumber]>();

  function placeOf(entry: CalendarEntry): [Item, DayNumber] | undefined {
    const item = scene.itemsIn(range).find((one) => one.entry === entry || one.series === entry);
    return item && [item, clamp(item.firstDay, range.from, range.to)];
  }

  return {
    days: scene.shown.in(range).map(toDate),
    entriesOn(date) {
      const day = readDay(date);
      if (Number.isNaN(day)) throw new RangeError(`entriesOn takes a date, not ${describe(date)}`);
      const items = scene.itemsIn({ from: day, to: day }).sort(byStart(format));
      for (const item of items) given.set(item.entry, [item, day]);
      return items.map(({ entry }) => entry);
    },
    entry(entry) {
      const place = given.get(entry) ?? placeOf(entry);
      return place ? listRow(scene, ...place, true) : nothing;
    },
  };
}

export function render(scene: Scene): unknown {
  const { name, render: draw } = scene.definition!;
  const inside = calledSafely(`render of the view "${name}"`, () => draw!(viewSceneOf(scene)));
  return html`<div class="own scroller" role="region" aria-labelledby="title" tabindex="0">${inside}</div>`;
}
