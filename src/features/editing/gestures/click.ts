import type { Span } from '../../../core/entry.js';
import type { Cell, Host, Spot } from '../../../kit/host.js';
import { assignmentIn } from '../resources.js';
import type { Verdicts } from '../rules/verdicts.js';
import { timed, timesOf, usualTimes, wholeDays } from '../times.js';
import { finish, hasHours } from './draft.js';
import { slotAt } from './drag-times.js';

/** A new entry on a day, where no time is pointed at. A whole day would not fit into business hours. */
export const usualSpan = (host: Host, cell: Cell): Span =>
  hasHours(host) || host.scene.options.constraint !== 'none'
    ? usualTimes(host.scene, cell)
    : wholeDays(cell.day, cell.day);

/** Gives the function that creates an entry where empty space is clicked, or on a day where a key is pressed. */
export function creatorByClick(host: Host, verdicts: Verdicts): (cell: Cell, spot?: Spot) => void {
  return (cell, spot) => {
    const { snapMinutes, slotMinutes } = host.scene.options;
    const isAllDayArea = spot && !spot.inHours && host.view?.layout === 'hours';
    const span = spot?.inHours
      ? timed(slotAt(spot, snapMinutes), slotMinutes)
      : isAllDayArea
        ? wholeDays(cell.day, cell.day)
        : usualSpan(host, cell);
    const opening = {
      type: 'edit.create',
      ...timesOf(span),
      ...assignmentIn(host.scene.options, cell.resourceId),
    } as const;
    if (!host.scene.snapshot.can(opening)) return;
    host.send(opening);
    finish(host, verdicts);
  };
}
