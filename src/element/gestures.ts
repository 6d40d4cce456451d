import type { DrillTarget } from '../../machines/types.js';
import { readDay, toDate, toTime, type DayNumber } from '../core/date.js';
import { textOf, type CalendarTimeInterval } from '../core/entry.js';
import type { View } from '../core/period.js';
import { isPickable } from '../core/selection.js';
import { headingOf, timeText } from '../views/shared/item-text.js';
import type { DayControl } from '../views/shared/scene.js';
import { allows, type Direction } from './events.js';
import type { Runtime } from './runtime.js';

// Every gesture takes the same way: a cancelable DOM event, then a machine event.

export function step(runtime: Runtime, direction: Direction): void {
  const event = { type: `nav.${direction}` } as const;
  if (runtime.snapshot.can(event) && allows(runtime.host, 'switchdate', { direction })) runtime.send(event);
}

export function peek(runtime: Runtime, direction: Direction): void {
  const { snapshot, range } = runtime;
  const event = { type: `peek.${direction}` } as const;
  if (!snapshot.can(event)) return;
  const date = toDate(direction === 'next' ? range.to + 1 : range.from - 1);
  if (allows(runtime.host, 'peek-navigate', { date, direction })) runtime.send(event);
}

function drill(runtime: Runtime, day: DayNumber, drillTarget?: DrillTarget): void {
  if (allows(runtime.host, 'expand', { date: toDate(day), ...(drillTarget && { drillTarget }) })) {
    runtime.send({ type: 'view.drill', date: toDate(day), target: drillTarget ?? 'day' });
  }
}

export function pressDay(runtime: Runtime, day: DayNumber): void {
  const { view, options, form } = runtime;
  if (options.selectionMode !== 'none') form.sendForUser({ type: 'selection.pick', date: toDate(day) });
  else if (view !== 'day' && isPickable(form.rules, day))
    drill(runtime, day, view === 'year' ? options.yearDrillTarget : undefined);
}

function openEntry(runtime: Runtime, control: DayControl): void {
  const item = control.item!;
  const { entry, start, end, allDay } = item;
  const { format } = runtime.locale;
  const date = toDate(control.days!.from);
  const { time } = entry as { time?: CalendarTimeInterval };
  const endTime = toTime(end);
  // An end given as 24:00 is handed back so, and not as a time before the start.
  if (time?.end?.hour === 24 && !endTime.hour && !endTime.minute) endTime.hour = 24;
  const detail = {
    heading: headingOf(item, format),
    content: textOf(entry.content),
    time: allDay ? time : { start: toTime(start), end: endTime },
    displayTime: timeText(item, format),
    date: { ...date },
    anchorRect: control.getBoundingClientRect(),
    entry,
  };
  // Safari does not focus a button that is clicked.
  control.focus({ preventScroll: true });
  if (!allows(runtime.host, 'open-menu', detail)) return;
  runtime.entries.pressed = item;
  runtime.send({ type: 'menu.open', entryId: item.id, date });
}

type Action = (runtime: Runtime, control: DayControl & { value?: string }) => void;

/** By the `data-action` that templates put on their controls. */
const ACTIONS: Record<string, Action> = {
  previous: (runtime) => step(runtime, 'previous'),
  next: (runtime) => step(runtime, 'next'),
  today(runtime) {
    runtime.clock.read();
    if (!allows(runtime.host, 'jumptoday', { date: toDate(runtime.today) })) return;
    runtime.send({ type: 'nav.today' });
    runtime.scroll.reset();
  },
  view(runtime, { dataset }) {
    const view = dataset.view as View;
    if (allows(runtime.host, 'switchview', { view })) runtime.send({ type: 'view.set', view });
  },
  peek: (runtime, { value }) => peek(runtime, value as Direction),
  day: (runtime, { days, dataset }) => pressDay(runtime, days?.from ?? readDay(dataset.date)),
  drill: (runtime, { days, value }) => drill(runtime, days!.from, value as DrillTarget),
  entry: openEntry,
  more: (runtime, { days }) => runtime.send({ type: 'list.open', date: toDate(days!.from) }),
  moreRows: (runtime) => runtime.scroll.showMoreRows(),
  allDay: (runtime) => runtime.send({ type: 'allDay.toggle' }),
  clearSelection: (runtime) => runtime.form.sendForUser({ type: 'selection.clear' }),
  clearSearch: (runtime) => runtime.send({ type: 'search.set', query: '' }),
  retry(runtime) {
    runtime.capabilities.failed.clear();
    runtime.host.requestUpdate();
    if (runtime.snapshot.matches({ source: 'failed' })) runtime.send({ type: 'source.reload' });
  },
  exportEntry: (runtime) => runtime.overlays!.exportEntry(),
  closeMenu: (runtime) => runtime.send({ type: 'menu.close' }),
  closeList: (runtime) => runtime.send({ type: 'list.close' }),
};

/** The calendar's own control under an event. What a host rendered in an entry or a day may have a `data-action` too. */
export const controlOf = <Control extends HTMLElement = DayControl>({ target }: Event): Control | null =>
  (target as Element).closest<Control>('[data-action]:not(.entry *, .custom *)');

export function onClick(runtime: Runtime, event: Event): void {
  const control = controlOf(event);
  if (control) ACTIONS[control.dataset.action!]?.(runtime, control);
}

export function onInput(runtime: Runtime, event: Event): void {
  const field = event.target as HTMLInputElement;
  if (field.matches('.search input')) runtime.send({ type: 'search.set', query: field.value });
}
