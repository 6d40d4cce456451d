import type { DayNumber } from '../../core/date.js';
import type { Item } from '../../core/entry.js';
import { countByDay } from '../../core/lane-layout.js';
import { byStart } from '../../kit/item-text.js';
import type { Scene } from '../../kit/scene.js';

export interface AgendaDay {
  day: DayNumber;
  /** How many of the day's rows come before the drawn ones. */
  skipped: number;
  items: Item[];
}

interface Agenda {
  days: AgendaDay[];
  /** The day that is scrolled to, and holds the tab stop. */
  opening: DayNumber | undefined;
  entries: number;
  /** The rows before and after the drawn ones. */
  earlier: number;
  later: number;
}

/** The days that have entries, as far as the row limit reaches each way from the opening day. The rest is only counted. */
export function agendaModel({ range, activeDay, snapshot, rowLimit, format, shown, itemsIn }: Scene): Agenda {
  const all = itemsIn(range).filter(({ firstDay: from, lastDay: to }) => shown.countIn({ from, to }));
  const totals = countByDay(all, range);
  let rows = 0;
  const busy = shown
    .in(range)
    .map((day) => ({ day, from: rows, to: (rows += totals[day - range.from]!) }))
    .filter(({ from, to }) => from < to);
  // Results are read from the first one.
  const wanted = snapshot.context.query.trim() ? range.from : activeDay;
  const opening = busy.find(({ day }) => day >= wanted) ?? busy.at(-1);
  const first = Math.max(0, (opening?.from ?? 0) - rowLimit);
  const end = Math.min(rows, (opening?.from ?? 0) + rowLimit);
  const days = busy
    .filter(({ from, to }) => from < end && first < to)
    .map(({ day, from }) => {
      const items = all.filter((item) => item.firstDay <= day && day <= item.lastDay).sort(byStart(format));
      const skipped = Math.max(0, first - from);
      return { day, skipped, items: items.slice(skipped, end - from) };
    });
  return { days, opening: opening?.day, entries: all.length, earlier: first, later: rows - end };
}
