// The day and time under a point, and what a press on empty space does.
import { DAY_MINUTES, dayAt, toDate, toTime, type DayNumber } from '../core/date.js';
import { padded } from '../core/date-spellings.js';
import { allows, type CalendarSlot } from '../kit/events.js';
import { canPick, drill, isOneDay, sendForUser } from '../kit/gestures.js';
import { dayOfCell, snapped } from '../kit/grid.js';
import type { Point, Spot } from '../kit/host.js';
import type { DayControl } from '../kit/scene.js';
import type { Shell } from './shell.js';

const CELLS = '.view [part~=day], .view [role=gridcell][data-action=day]';

const spotIn = (shell: Shell, cell: DayControl, point: Point): Spot =>
  (cell.matches('.column') && shell.view?.spotAt?.(shell, point, true)) || {
    day: dayOfCell(cell),
    minute: 0,
    inHours: false,
  };

function slotOf({ options }: Shell, day: DayNumber, spot?: Spot): CalendarSlot {
  if (!spot?.inHours) return { date: toDate(day) };
  const start = snapped(spot.day * DAY_MINUTES + spot.minute, options.snapMinutes, Math.floor);
  const { hour, minute } = toTime(start);
  return { date: toDate(dayAt(start)), time: `${padded(hour)}:${padded(minute)}` };
}

export function slotAt(shell: Shell, point: Point): CalendarSlot | undefined {
  const isPoint = Number.isFinite(point.clientX + point.clientY) && shell.root;
  const cell = isPoint && shell.root.elementsFromPoint(point.clientX, point.clientY).find((one) => one.matches(CELLS));
  if (!cell || !shell.root.contains(cell)) return undefined;
  const spot = spotIn(shell, cell as DayControl, point);
  return slotOf(shell, spot.day, spot);
}

/** Without a point, a key was pressed. */
export function pressDay(shell: Shell, control: DayControl, point?: Point): void {
  const day = dayOfCell(control);
  const isCell = control.matches(CELLS);
  const spot = isCell && point ? spotIn(shell, control, point) : undefined;
  if (isCell && !allows(shell.element, 'slot-click', slotOf(shell, day, spot))) return;

  const { scene, view } = shell;
  const isAllDayArea = isCell && !control.matches('.day');
  if (scene.snapshot.context.selectionMode !== 'none')
    return isAllDayArea ? undefined : sendForUser(shell, { type: 'selection.pick', date: toDate(day) });
  if (!canPick(scene, day)) return;
  // A day's name is no empty space, and only opening a day tells what its dots are.
  const meaning = isCell && !control.querySelector('.dot') ? scene.options.dayClick : 'expand';
  if (meaning === 'create' && view?.spotAt) shell.features.partsWith('createAt')?.createAt!(day, spot);
  else if (meaning !== 'none' && !isAllDayArea && !isOneDay(scene)) drill(shell, day, view?.drillTarget?.(scene));
}
