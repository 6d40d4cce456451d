// The one place that decides whether an edit may be made, whoever makes it.
import { DAY_MINUTES, isWithin, type DayRange } from '../../../core/date.js';
import { describe, messageOf } from '../../../core/describe.js';
import type { Item } from '../../../core/entry.js';
import { closedIn } from '../../../core/hours.js';
import { boundsOf } from '../../../core/period.js';
import { resourceIdsOf } from '../../../core/resources.js';
import { dataOf } from '../../../kit/data.js';
import { warn } from '../../../kit/host-input.js';
import { UNASSIGNED, businessHoursOf } from '../../../kit/resources.js';
import type { Scene } from '../../../kit/scene.js';
import type { Edit } from '../../../store/store.js';
import type { Plan } from '../edits.js';
import { timesOf } from '../times.js';
import { daysOfItem, daysUnder, overlapIn, placesOf, yearAround, type Places } from './places.js';

/** Opening times repeat each week. */
const WEEK = 7 * DAY_MINUTES;

type Breach = [reason: 'dayUnavailable' | 'outsideHours' | 'overlaps', place: Item | undefined];

function* breaches({ snapshot, store, options }: Scene, places: Places, edited: Item): Generator<Breach> {
  const { dayData, dayDefaults, constraint, overlap } = options;
  const bounds = boundsOf(snapshot.context);
  const isInside = ({ firstDay, lastDay }: Item): boolean => isWithin(firstDay, bounds) && isWithin(lastDay, bounds);
  // A series may run on past the bounds, where nobody can reach it.
  if (places.fresh.length && !isInside(edited)) yield ['dayUnavailable', edited];
  const fresh = places.fresh.filter(isInside);
  if (dayData || dayDefaults)
    yield ['dayUnavailable', fresh.find((place) => daysUnder(place).some((day) => dataOf(options, day).disabled))];
  function isClosed(place: Item): boolean {
    const { start, end } = place;
    const time = { start, end: Math.max(start + 1, Math.min(end, start + WEEK)) };
    const ids = resourceIdsOf(place.entry);
    return (ids.length ? ids : [UNASSIGNED]).some((id) => closedIn(businessHoursOf(options, id), time).length > 0);
  }
  if (constraint === 'businessHours') yield ['outsideHours', fresh.find(isClosed)];
  if (overlap === 'deny') yield ['overlaps', overlapIn(store, { ...places, fresh })];
}

/** One for each element, which warns once. */
export class Judge {
  #hasWarned = false;

  /** Why an edit is refused, in the user's language; undefined when it is not. */
  refusalOf(scene: Scene, plan: Plan): string | undefined {
    const { entry, previous, place, isOneOccurrence } = plan;
    if (!entry || entry === previous) return undefined;
    const range: DayRange = isOneOccurrence ? daysOfItem(place) : yearAround(place.firstDay);
    const { format, store } = scene;
    for (const [reason, where] of breaches(scene, placesOf(store, { ...plan, entry }, range), place)) {
      if (!where) continue;
      const date = where.start === place.start ? '' : ` (${format.date('medium', where.firstDay)})`;
      return format.text(reason) + date;
    }
    const answer = this.#ask(scene, { entry, ...(previous && { previous }), ...timesOf(place) });
    if (answer === true || answer === undefined) return undefined;
    return (typeof answer === 'string' && answer) || format.text('notAllowed');
  }

  /** Undo and redo bring back what was there before, unless another entry has taken its place. */
  refusalOfTurn({ store, options, format, activeDay }: Scene, edits: readonly Edit[]): string | undefined {
    const [{ entry } = {}, { key, previous } = {}] = [
      edits.find((one) => one.entry),
      edits.find((one) => one.previous),
    ];
    if (options.overlap !== 'deny' || !entry) return undefined;
    return (
      overlapIn(store, placesOf(store, { key, previous, entry }, yearAround(activeDay))) && format.text('overlaps')
    );
  }

  #ask({ options }: Scene, proposal: Parameters<NonNullable<Scene['options']['allowEdit']>>[0]): unknown {
    let fault: string;
    try {
      const answer: unknown = options.allowEdit?.(proposal);
      if (typeof answer !== 'object' || !answer) return answer;
      fault = `gave ${describe(answer)}; it has to answer at once, with true, false or a reason`;
    } catch (error) {
      fault = `threw: ${messageOf(error)}`;
    }
    if (!this.#hasWarned) warn(`the edit is refused, because allowEdit ${fault}`);
    this.#hasWarned = true;
    return false;
  }
}
