import { addUnits, clamp, isSupportedDay, isWithin, readDay, toDate, type DayNumber } from '../core/date.js';
import { boundsOf, weekRange } from '../core/period.js';
import type { DayControl } from '../views/shared/scene.js';
import { allows } from './events.js';
import { rowsAround } from './focus-controller.js';
import { pressDay } from './gestures.js';
import type { Runtime } from './runtime.js';

/** Tab steps through this many of a day's controls before it leaves; arrows reach them all. */
const MAX_TAB_STOPS = 12;

const forwardOf = (runtime: Runtime, key: string): number =>
  ({ ArrowRight: 1, ArrowLeft: -1 })[key]! * (runtime.dir === 'rtl' ? -1 : 1);

/** Where a key of the date-grid pattern leads; NaN for any other key. */
function dayAfterKey(runtime: Runtime, day: DayNumber, { key, shiftKey }: KeyboardEvent): DayNumber {
  const { view, snapshot } = runtime;
  const week = weekRange(day, snapshot.context.firstDay);
  const isTimeGrid = view === 'day' || view === 'week';
  switch (key) {
    // In the time grid these scroll the hours.
    case 'ArrowUp':
      return isTimeGrid ? NaN : day - 7;
    case 'ArrowDown':
      return isTimeGrid ? NaN : day + 7;
    case 'Home':
      return week.from;
    case 'End':
      return week.to;
    case 'PageUp':
    case 'PageDown':
      return addUnits(day, key === 'PageUp' ? -1 : 1, shiftKey ? 'year' : isTimeGrid ? view : 'month');
    default:
      return day + forwardOf(runtime, key);
  }
}

function moveTo(runtime: Runtime, from: DayNumber, wanted: DayNumber): void {
  const { host, snapshot, view } = runtime;
  const bounds = boundsOf(snapshot.context);
  const day = clamp(wanted, bounds.from, bounds.to);
  const event = { type: 'nav.goto', date: toDate(day), nearest: true } as const;
  if (!isSupportedDay(wanted)) return;
  const period = view === 'week' ? weekRange(runtime.activeDay, snapshot.context.firstDay) : runtime.period;
  if (!isWithin(day, period) && !allows(host, 'switchdate', { direction: day > from ? 'next' : 'previous' })) return;
  if (day === runtime.activeDay) runtime.focus.restore();
  else runtime.send(event);
}

/** Each handler returns whether it used the key. */
function onDayKey(runtime: Runtime, cell: HTMLElement, event: KeyboardEvent): boolean {
  const day = readDay(cell.dataset.date);
  if (event.key === 'Tab') {
    const first = event.shiftKey ? undefined : runtime.focus.controlsOf(day)[0];
    // A day that was clicked need not be the tab stop, from which the browser must carry on.
    runtime.focus.restore(first, !first);
    return !!first;
  }
  if (event.key === 'Enter' || event.key === ' ') {
    pressDay(runtime, day);
    return true;
  }
  const target = dayAfterKey(runtime, day, event);
  if (Number.isNaN(target)) return false;
  moveTo(runtime, day, target);
  return true;
}

/** Keys on one of a day's controls, or on a row of a list. */
function onControlKey(runtime: Runtime, control: DayControl, event: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  const { activeDay, focus } = runtime;
  const rows = control.closest('.rows');
  const { days } = control;
  if (!rows && !days) return false;
  const day = !days || isWithin(activeDay, days) ? activeDay : days.from;
  const controls: HTMLElement[] = rows ? rowsAround(control) : focus.controlsOf(day);
  const place = controls.indexOf(control);

  if (key === 'Tab' && rows?.matches('.agenda')) {
    // The agenda is one stop: the browser carries on from there, whichever row had focus.
    focus.restore(undefined, true);
    return false;
  }
  if (key === 'Tab') {
    const next = shiftKey || place + 1 < MAX_TAB_STOPS ? controls[place + (shiftKey ? -1 : 1)] : undefined;
    if (next) next.focus();
    // The browser carries on from the grid's own tab stop, which a bar may precede.
    else if (!rows) focus.restore();
    return !!next || (shiftKey && !rows);
  }
  if (key === 'Escape' && !rows) {
    focus.restore();
    return true;
  }
  const next =
    { ArrowDown: place + 1, ArrowUp: place - 1, Home: 0, End: controls.length - 1 }[key] ??
    place + forwardOf(runtime, key);
  controls[next]?.focus();
  return !Number.isNaN(next);
}

export function onKeyDown(runtime: Runtime, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const target = event.target as DayControl;
  const used =
    (target.matches('.day') ? onDayKey : onControlKey)(runtime, target, event) ||
    runtime.overlays?.wrapTab(target, event);
  if (used) event.preventDefault();
}
