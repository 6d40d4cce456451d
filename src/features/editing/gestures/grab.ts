import type { CalendarEvent } from '../../../../machines/types.js';
import { DAY_MINUTES } from '../../../core/date.js';
import type { Span } from '../../../core/entry.js';
import { isLong } from '../../../core/entry-index.js';
import { aimAt } from '../../../kit/data.js';
import { canPick } from '../../../kit/gestures.js';
import { dayOfCell } from '../../../kit/grid.js';
import type { DayControl } from '../../../kit/scene.js';
import type { Host, Spot } from '../../../kit/host.js';
import { isEditable } from '../../../store/shown.js';
import { HOUR, isSameSpan, spotAt, timed, timesOf } from './draft.js';
import { moved, resized, swept } from './drag-times.js';
import { edgeAt } from './handles.js';

/** What a press would drag. */
export interface Grab {
  kind: 'move' | 'resize' | 'create';
  control: DayControl;
  from: Spot;
  /** The event that begins the gesture, unless its entry has gone since the press. */
  opening(): CalendarEvent | undefined;
  spanAt(to: Spot): Span;
}

function grabEntry(host: Host, control: DayControl, spot: Spot, event: PointerEvent): Grab {
  const item = control.item!;
  const snap = host.scene.options.snapMinutes;
  const edge = edgeAt(host, control, event);
  const inHours = host.view?.layout === 'hours' && !isLong(item);
  // A row of a day's list is not where its entry is, so it is held by its start.
  const from = control.closest('#list')
    ? inHours
      ? { day: item.firstDay, minute: item.start - item.firstDay * DAY_MINUTES, inHours }
      : { day: control.days!.from, minute: 0, inHours }
    : spot;
  // A short entry is drawn longer than it is, so its lower edge is held as if the pointer were at its end.
  const isDrawnLonger = edge === 'end' && from.inHours && from.day * DAY_MINUTES + from.minute > item.end;
  const held = isDrawnLonger ? { ...from, minute: item.end - from.day * DAY_MINUTES } : from;
  return {
    kind: edge ? 'resize' : 'move',
    control,
    from,
    opening() {
      const target = aimAt(host, item);
      return target && (edge ? { type: 'edit.resize', edge, ...target } : { type: 'edit.move', ...target });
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
    from,
    opening: () => ({ type: 'edit.create', ...timesOf(first) }),
    spanAt(to) {
      const span = swept(from, to, snap);
      return isSameSpan(span, slot) ? first : span;
    },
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
    canPick(host.scene, dayOfCell(cell!));
  return isFree ? grabSpace(host, cell!, spot, event) : undefined;
}
