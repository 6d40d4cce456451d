import { clamp, isSupportedDay, isWithin, readDay, toDate, type DayNumber } from '../core/date.js';
import { boundsOf, periodRange } from '../core/period.js';
import type { DayControl } from '../kit/scene.js';
import { allows } from '../kit/events.js';
import { rowsAround } from './focus-controller.js';
import { cellOf, restoreFocus } from '../kit/focus.js';
import { forwardOf, gridKeyTarget } from '../kit/grid.js';
import type { Host } from '../kit/host.js';
import { resourceAround } from '../kit/resources.js';
import type { Shell } from './shell.js';
import { pressDay } from './slots.js';

/** Tab steps through this many of a day's controls before it leaves; arrows reach them all. */
const MAX_TAB_STOPS = 12;

/** The entries, "more" buttons and drill targets of a day, in reading order. */
const controlsOf = (host: Host, day: DayNumber, resourceId: string | undefined): DayControl[] =>
  host
    .all('.view button')
    .filter((one) => one.days && isWithin(day, one.days) && (resourceAround(one) ?? resourceId) === resourceId);

function moveTo(host: Host, from: DayNumber, wanted: DayNumber): void {
  const { snapshot, view, activeDay } = host.scene;
  const bounds = boundsOf(snapshot.context);
  const day = clamp(wanted, bounds.from, bounds.to);
  const event = { type: 'nav.goto', date: toDate(day), nearest: true } as const;
  if (!isSupportedDay(wanted)) return;
  const period = periodRange(view, activeDay, { ...snapshot.context, weekDays: 7 });
  if (!isWithin(day, period) && !allows(host.element, 'switchdate', { direction: day > from ? 'next' : 'previous' }))
    return;
  if (day === activeDay) restoreFocus(host);
  else host.send(event);
}

/** Each handler returns whether it used the key. */
function onDayKey(host: Shell, cell: HTMLElement, event: KeyboardEvent): boolean {
  const day = readDay(cell.dataset.date);
  if (event.key === 'Tab') {
    const first = event.shiftKey ? undefined : controlsOf(host, day, resourceAround(cell))[0];
    // A day that was clicked need not be the tab stop, from which the browser must carry on.
    restoreFocus(host, first, !first);
    return !!first;
  }
  if (event.key === 'Enter' || event.key === ' ') {
    pressDay(host, cell);
    return true;
  }
  const target = (host.view?.keyTarget ?? gridKeyTarget)(day, event, host.scene);
  if (Number.isNaN(target)) return false;
  moveTo(host, day, target);
  return true;
}

function onResourceKey(host: Host, cell: HTMLElement, event: KeyboardEvent): boolean {
  const [day, resourceId] = [readDay(cell.dataset.date), resourceAround(cell)];
  const target = resourceId !== undefined && host.view?.resourceTarget?.(host, { day, resourceId }, event);
  if (!target) return false;
  host.send({ type: 'resource.goto', resourceId: target.resourceId });
  if (target.day !== host.scene.activeDay) moveTo(host, day, target.day);
  return true;
}

/** Keys on one of a day's controls, or on a row of a list. */
function onControlKey(host: Host, control: DayControl, event: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  const { activeDay } = host.scene;
  const rows = control.closest('.rows');
  const { days } = control;
  if (!rows && !(days && cellOf(host, activeDay))) return false;
  const day = !days || isWithin(activeDay, days) ? activeDay : days.from;
  const controls: HTMLElement[] = rows
    ? rowsAround(control)
    : controlsOf(host, day, resourceAround(control) ?? resourceAround(cellOf(host, activeDay)!));
  const place = controls.indexOf(control);

  if (key === 'Tab' && rows?.closest('.view')) {
    // A view that is a list is one stop: the browser carries on from there, whichever row had focus.
    restoreFocus(host, undefined, true);
    return false;
  }
  if (key === 'Tab') {
    const next = shiftKey || place + 1 < MAX_TAB_STOPS ? controls[place + (shiftKey ? -1 : 1)] : undefined;
    if (next) next.focus();
    // The browser carries on from the grid's own tab stop, which a bar may precede.
    else if (!rows) restoreFocus(host);
    return !!next || (shiftKey && !rows);
  }
  if (key === 'Escape' && !rows) {
    restoreFocus(host);
    return true;
  }
  const next =
    { ArrowDown: place + 1, ArrowUp: place - 1, Home: 0, End: controls.length - 1 }[key] ??
    place + forwardOf(host.scene, key);
  controls[next]?.focus();
  return !Number.isNaN(next);
}

export function onKeyDown(host: Shell, event: KeyboardEvent): void {
  const target = event.target as DayControl;
  if (event.defaultPrevented || event.altKey) return;
  if (target.matches('.day') && onResourceKey(host, target, event)) return event.preventDefault();
  if (event.ctrlKey || event.metaKey) return;
  // What a host's view has drawn keeps its keys, whatever its classes.
  if (target.matches('.own :not(.entry)')) return;
  if ((target.matches('.day') ? onDayKey : onControlKey)(host, target, event)) event.preventDefault();
}
