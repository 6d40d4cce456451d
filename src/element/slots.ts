// The day and time under a point, and what a press on empty space does.
import { DAY_MINUTES, dayAt, toDate, toTime } from '../core/date.js';
import { padded } from '../core/date-spellings.js';
import { allows, type CalendarSlot } from '../kit/events.js';
import { canPick, drill, isOneDay, sendForUser } from '../kit/gestures.js';
import { dayOfCell, snapped } from '../kit/grid.js';
import type { Point, Spot } from '../kit/host.js';
import { givenId, resourceAround } from '../kit/resources.js';
import type { DayControl } from '../kit/scene.js';
import type { Shell } from './shell.js';

const CELLS = '.view [part~=day], .view [role=gridcell][data-action=day]';

function spotIn(shell: Shell, cell: DayControl, point?: Point): Spot {
  const isTimed = point && cell.matches('.column, .track');
  const whole = { day: dayOfCell(cell), minute: 0, inHours: false, resourceId: resourceAround(cell) };
  return (isTimed && shell.view?.spotAt?.(shell, point, true)) || whole;
}

function slotOf({ options }: Shell, { day, minute: inDay, inHours, resourceId }: Spot): CalendarSlot {
  const resource = resourceId && { resourceId: givenId(options, resourceId) };
  if (!inHours) return { date: toDate(day), ...resource };
  const start = snapped(day * DAY_MINUTES + inDay, options.snapMinutes, Math.floor);
  const { hour, minute } = toTime(start);
  return { date: toDate(dayAt(start)), time: `${padded(hour)}:${padded(minute)}`, ...resource };
}

export function slotAt(shell: Shell, point: Point): CalendarSlot | undefined {
  const isPoint = Number.isFinite(point.clientX + point.clientY) && shell.root;
  const stack = isPoint ? shell.root.elementsFromPoint(point.clientX, point.clientY) : [];
  const cell = stack.find((one) => one.matches(`${CELLS}, [data-fixed]`));
  return cell?.matches(CELLS) && shell.root.contains(cell)
    ? slotOf(shell, spotIn(shell, cell as DayControl, point))
    : undefined;
}

/** Without a point, a key was pressed. */
export function pressDay(shell: Shell, control: DayControl, point?: Point): void {
  const isCell = control.matches(CELLS);
  const spot = spotIn(shell, control, point);
  const { day, resourceId } = spot;
  if (isCell && !allows(shell.element, 'slot-click', slotOf(shell, spot))) return;

  const { scene, view } = shell;
  const isAllDayArea = isCell && !control.matches('.day');
  if (scene.snapshot.context.selectionMode !== 'none')
    return isAllDayArea ? undefined : sendForUser(shell, { type: 'selection.pick', date: toDate(day) });
  if (!canPick(scene, day)) return;
  // A day's name is no empty space, and only opening a day tells what its dots are.
  const meaning = isCell && !control.querySelector('.dot') ? scene.options.dayClick : 'expand';
  if (meaning === 'create' && view?.spotAt) shell.features.partsWith('createAt')?.createAt!(spot, point && spot);
  else if (meaning !== 'none' && !isAllDayArea && !isOneDay(scene))
    drill(shell, day, view?.drillTarget?.(scene), resourceId);
}
