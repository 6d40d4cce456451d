import type { EditFields } from '../../../../machines/edit-types.js';
import type { CalendarEvent } from '../../../../machines/types.js';
import { DAY_MINUTES } from '../../../core/date.js';
import { textIn, type Span } from '../../../core/entry.js';
import { keysOf } from '../../../core/entry-keys.js';
import { isLong } from '../../../core/entry-index.js';
import { aimAt } from '../../../kit/data.js';
import { canPick } from '../../../kit/gestures.js';
import { dayOfCell } from '../../../kit/grid.js';
import type { DayControl } from '../../../kit/scene.js';
import type { Host, Spot } from '../../../kit/host.js';
import type { DragFields } from '../../../kit/options.js';
import { givenId, resourceAround } from '../../../kit/resources.js';
import { isEditable } from '../../../store/shown.js';
import { assignmentIn, reassigned, type Assignment } from '../resources.js';
import { without } from '../rewrite/fields.js';
import { HOUR, isSameSpan, timed, timesOf, usualTimes, wholeDays } from '../times.js';
import { usualSpan } from './click.js';
import { hasHours, spotAt } from './draft.js';
import { moved, resized, slotAt, swept } from './drag-times.js';
import { edgeAt } from './handles.js';

const TEXTS = ['heading', 'content', 'color', 'location'] as const;

/** What a press would drag. */
export interface Grab {
  /** `bring` is for what comes from outside the calendar. */
  kind: 'move' | 'resize' | 'create' | 'bring';
  control?: DayControl;
  /** Whether it keeps to the hours or stays out of them, unless it can go from one to the other. */
  inHours?: boolean;
  /** The event that begins the gesture, unless its entry has gone since the press. */
  opening(at: PointerEvent): CalendarEvent | undefined;
  spanAt(to: Spot): Span;
  /** Unless it keeps its resources. */
  assignmentAt?(to: Spot): Assignment;
}

function grabEntry(host: Host, control: DayControl, spot: Spot, event: PointerEvent): Grab {
  const item = control.item!;
  const snap = host.scene.options.snapMinutes;
  const edge = edgeAt(host, control, event);
  const isLine = host.view?.layout === 'line';
  const inHours = hasHours(host) && !(isLine ? item.allDay : isLong(item));
  // A row of a day's list is not where its entry is, so it is held by its start.
  const from = control.closest('#list')
    ? inHours
      ? { day: item.firstDay, minute: item.start - item.firstDay * DAY_MINUTES, inHours }
      : { day: control.days!.from, minute: 0, inHours }
    : isLine && !inHours
      ? { ...spot, minute: 0, inHours }
      : spot;
  const { options } = host.scene;
  const resourceId = resourceAround(control) ?? host.scene.snapshot.context.listResource ?? undefined;
  // A short entry is drawn longer than it is, so its lower edge is held as if the pointer were at its end.
  const isDrawnLonger = edge === 'end' && from.inHours && from.day * DAY_MINUTES + from.minute > item.end;
  const held = isDrawnLonger ? { ...from, minute: item.end - from.day * DAY_MINUTES } : from;
  return {
    kind: edge ? 'resize' : 'move',
    control,
    ...((edge || isLine) && { inHours: from.inHours }),
    ...(!edge && { assignmentAt: (to) => reassigned(options, item, resourceId, to.resourceId) }),
    opening({ altKey }) {
      const target = aimAt(host, item);
      return (
        target &&
        (edge ? { type: 'edit.resize', edge, ...target } : { type: altKey ? 'edit.copy' : 'edit.move', ...target })
      );
    },
    spanAt: (to) => (edge ? resized(item, edge, held, to, snap) : moved(item, from, to, snap)),
  };
}

function grabSpace(host: Host, control: DayControl, from: Spot, event: PointerEvent): Grab {
  const snap = host.scene.options.snapMinutes;
  const slot = swept(from, from, snap);
  // A finger hides a single step, so a long press offers an hour until it moves on.
  const first = from.inHours && event.pointerType === 'touch' ? timed(slot.start, Math.max(HOUR, snap)) : slot;
  return {
    kind: 'create',
    control,
    inHours: from.inHours,
    opening: () => ({ type: 'edit.create', ...timesOf(first), ...assignmentIn(host.scene.options, from.resourceId) }),
    spanAt(to) {
      const span = swept(from, to, snap);
      return isSameSpan(span, slot) ? first : span;
    },
  };
}

/** A new entry from a list outside. The heading goes among the fields, since a draft with one would open the form. */
export function grabOutside(host: Host, { minutes, ...given }: DragFields): Grab {
  const [heading, content, color, location] = TEXTS.map((name) => textIn(given, name) || undefined);
  const { calendarId, rrule } = given as Pick<EditFields, 'calendarId' | 'rrule'>;
  const own = without(given, [
    'calendarId',
    'rrule',
    'resourceId',
    ...TEXTS.map((name) => keysOf(given)[name] ?? name),
  ]);
  const length = Math.ceil(Number(minutes));
  function spanAt(to: Spot): Span {
    const { scene, view } = host;
    if (to.inHours) return timed(slotAt(to, scene.options.snapMinutes), length || HOUR);
    if (view?.layout === 'hours' || length >= DAY_MINUTES)
      return wholeDays(to.day, to.day + Math.ceil((length || 1) / DAY_MINUTES) - 1);
    return length ? usualTimes(scene, to, undefined, length) : usualSpan(host, to);
  }
  const assignmentAt = ({ resourceId }: Spot): Assignment =>
    resourceId === undefined || !host.scene.options.resources.length
      ? { resourceId: given.resourceId as string }
      : { resourceId: givenId(host.scene.options, resourceId) };
  return {
    kind: 'bring',
    assignmentAt,
    opening(at) {
      const spot = spotAt(host, at);
      const fields = { ...own, heading };
      return (
        spot && {
          type: 'edit.create',
          ...timesOf(spanAt(spot)),
          ...assignmentAt(spot),
          content,
          color,
          location,
          calendarId,
          rrule,
          fields,
        }
      );
    },
    spanAt,
  };
}

export function grabAt(host: Host, event: PointerEvent): Grab | undefined {
  const target = event.target as Element;
  const piece = target.closest<DayControl>('.view .entry, #list .entry');
  const cell = target.closest<DayControl>('.view [role=gridcell]');
  const spot = (piece || (cell && !Number.isNaN(dayOfCell(cell)))) && spotAt(host, event);
  // Fields that a host has drawn keep their own gestures.
  if (!spot || target.closest('input, select, textarea, [contenteditable]')) return undefined;
  if (piece) return isEditable(host.scene.store, piece.item!) ? grabEntry(host, piece, spot, event) : undefined;
  const isFree =
    host.scene.snapshot.context.selectionMode === 'none' &&
    !target.closest('button, a') &&
    canPick(host.scene, spot.day);
  return isFree ? grabSpace(host, cell!, spot, event) : undefined;
}
