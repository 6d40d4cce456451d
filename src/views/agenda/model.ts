import { daysOf, type DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { countByDay } from '../../core/lane-layout.js';
import { byStart } from '../shared/item-text.js';
import type { Scene } from '../shared/scene.js';

export interface AgendaDay {
  day: DayNumber;
  total: number;
  items: Item[];
}

/** The days that have entries, as far as the row limit reaches. Later days are only counted. */
export function agendaModel({ range, rowLimit, format, itemsIn }: Scene): {
  days: AgendaDay[];
  entries: number;
  undrawn: number;
} {
  const all = itemsIn(range);
  const totals = countByDay(all, range);
  const days: AgendaDay[] = [];
  let room = rowLimit;
  for (const day of daysOf(range)) {
    const total = totals[day - range.from]!;
    if (total && room > 0) {
      const items = all.filter((item) => item.firstDay <= day && day <= item.lastDay).sort(byStart(format));
      days.push({ day, total, items: items.slice(0, room) });
    }
    room -= total;
  }
  return { days, entries: all.length, undrawn: -room };
}
