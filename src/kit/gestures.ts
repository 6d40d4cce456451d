// Every gesture takes the same way: a cancelable DOM event, then a machine event.
import type { CalendarEvent, DrillTarget } from '../../machines/types.js';
import { clamp, toDate, toTime, type DayNumber } from '../core/date.js';
import { textIn, type CalendarTimeInterval } from '../core/entry.js';
import { isPickable } from '../core/selection.js';
import { pickRulesOf } from '../store/context.js';
import { calendarDetail } from './calendars.js';
import { aimAt } from './data.js';
import { allows, report, type Direction } from './events.js';
import type { Host } from './host.js';
import { headingOf, timeText } from './item-text.js';
import type { DayControl, Scene } from './scene.js';

/** The calendar's own control under an event. What a host has drawn may have a `data-action` too. */
export const controlOf = ({ target }: Event): DayControl | null =>
  (target as Element).closest('[data-action]:not(.entry *, .custom *, .own :not(.entry))');

export const canPick = ({ snapshot }: Scene, day: DayNumber): boolean => isPickable(pickRulesOf(snapshot.context), day);

export const isOneDay = ({ span }: Scene): boolean => span.unit === 'day' && span.count === 1;

export function step(host: Host, direction: Direction): void {
  const event = { type: `nav.${direction}` } as const;
  if (host.scene.snapshot.can(event) && allows(host.element, 'switchdate', { direction })) host.send(event);
}

export function peek(host: Host, direction: Direction): void {
  const { snapshot, range, shown } = host.scene;
  const event = { type: `peek.${direction}` } as const;
  if (!snapshot.can(event)) return;
  const date = toDate(direction === 'next' ? shown.add(range.to, 1) : shown.add(range.from, -1));
  if (allows(host.element, 'peek-navigate', { date, direction })) host.send(event);
}

export function drill(host: Host, day: DayNumber, drillTarget?: DrillTarget, resourceId?: string): void {
  const date = toDate(day);
  if (!allows(host.element, 'expand', { date: { ...date }, ...(drillTarget && { drillTarget }) })) return;
  const target = drillTarget ?? 'day';
  const { options, countsIn } = host.scene;
  const isOffered = options.views.some((view) => (typeof view === 'string' ? view : view.name) === target);
  if (isOffered) return host.send({ type: 'view.drill', date, target });
  // No button would lead back from a view that is not offered.
  host.send({ type: 'nav.goto', date, nearest: true });
  if (countsIn({ from: day, to: day })[0])
    host.send({ type: 'list.open', date, ...(resourceId !== undefined && { resourceId }) });
}

/** Sends an event for the user, and says so if it changed the value. */
export function sendForUser(host: Host, event: CalendarEvent): void {
  const { value } = host.scene.snapshot.context;
  host.send(event);
  if (host.scene.snapshot.context.value !== value) report(host.element, 'change', null);
}

export function openEntry(host: Host, control: DayControl): void {
  const item = control.item!;
  // A column of hours may reach into the next day.
  const day = clamp(control.days!.from, item.firstDay, item.lastDay);
  const { entry, start, end, allDay, clockChange } = item;
  const { format } = host.scene;
  const { time } = entry as { time?: CalendarTimeInterval };
  const endTime = toTime(clockChange?.end ?? end);
  // An end given as 24:00 is handed back so, and not as a time before the start.
  if (time?.end?.hour === 24 && !endTime.hour && !endTime.minute) endTime.hour = 24;
  const detail = {
    heading: headingOf(item, format),
    content: textIn(entry, 'content'),
    time: allDay ? time : { start: toTime(start), end: endTime },
    displayTime: timeText(item, format),
    date: toDate(day),
    anchorRect: control.getBoundingClientRect(),
    entry,
    ...calendarDetail(item.list.home.calendarId),
  };
  // Safari does not focus a button that is clicked.
  control.focus({ preventScroll: true });
  const target = allows(host.element, 'open-menu', detail) && aimAt(host, item, day);
  if (target) host.send({ type: 'menu.open', ...target });
}
