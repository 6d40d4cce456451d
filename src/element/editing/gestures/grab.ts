import type { CalendarEvent } from '../../../../machines/types.js';
import { DAY_MINUTES } from '../../../core/date.js';
import type { Span } from '../../../core/entry.js';
import { isLong } from '../../../core/entry-index.js';
import { isPickable } from '../../../core/selection.js';
import type { DayControl } from '../../../views/shared/scene.js';
import type { Runtime } from '../../runtime.js';
import type { Editor } from '../editor.js';
import { HOUR, aimAt, isSameSpan, timed, timesOf } from './draft.js';
import { moved, resized, swept } from './drag-times.js';
import { edgeAt } from './handles.js';
import { COLUMNS, LANE_CELLS, dayOfCell, spotAt, type Spot } from './surface.js';

/** What a press would drag. */
export interface Grab {
  kind: 'move' | 'resize' | 'create';
  control: DayControl;
  from: Spot;
  /** The event that begins the gesture. */
  opening(): CalendarEvent;
  spanAt(to: Spot): Span;
}

function grabEntry(runtime: Runtime, control: DayControl, spot: Spot, event: PointerEvent): Grab {
  const item = control.item!;
  const snap = runtime.options.snapMinutes;
  const edge = edgeAt(runtime, control, event);
  const inHours = runtime.snapshot.hasTag('timeGrid') && !isLong(item);
  // A row of a day's list is not where its entry is, so it is held by its start.
  const from = control.closest('#list')
    ? inHours
      ? { day: item.firstDay, minute: item.start - item.firstDay * DAY_MINUTES, inHours }
      : { day: control.days!.from, minute: 0, inHours }
    : spot;
  return {
    kind: edge ? 'resize' : 'move',
    control,
    from,
    opening: () =>
      edge ? { type: 'edit.resize', edge, ...aimAt(runtime, item) } : { type: 'edit.move', ...aimAt(runtime, item) },
    spanAt: (to) => (edge ? resized(item, edge, from, to, snap) : moved(item, from, to, snap)),
  };
}

function grabSpace(runtime: Runtime, control: DayControl, from: Spot, event: PointerEvent): Grab {
  const snap = runtime.options.snapMinutes;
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

export function grabAt(runtime: Runtime, editor: Editor, event: PointerEvent): Grab | undefined {
  const target = event.target as Element;
  const piece = target.closest<DayControl>('.view .entry, #list .entry');
  const cell = target.closest<DayControl>(`${COLUMNS}, ${LANE_CELLS}`);
  const spot = (piece || cell) && spotAt(runtime, event, !!target.closest(COLUMNS));
  // Fields that a host has drawn keep their own gestures.
  if (!spot || target.closest('input, select, textarea, [contenteditable]')) return undefined;
  if (piece) return editor.isEditable(piece.item!) ? grabEntry(runtime, piece, spot, event) : undefined;
  const isFree =
    runtime.options.selectionMode === 'none' &&
    !target.closest('button, a') &&
    isPickable(runtime.form.rules, dayOfCell(cell!));
  return isFree ? grabSpace(runtime, cell!, spot, event) : undefined;
}
