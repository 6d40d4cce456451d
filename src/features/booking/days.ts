import { cached } from '../../core/cached.js';
import { dateText, isWithin, readDay, type DayNumber, type DayRange } from '../../core/date.js';
import { isSoldOut, type DayData } from '../../core/day-data.js';
import { canBeginRange, daysOfValue, isPickable, type PickRules } from '../../core/selection.js';
import { placeIn, type BookingDay, type Place } from './model.js';
import { dataOf } from '../../kit/data.js';
import type { Scene } from '../../kit/scene.js';
import { pickRulesOf } from '../../store/context.js';

/** Which of the drawn days can end a range. One walk each way answers for all, where asking the chart would walk for each. */
function endsOf(rules: PickRules, start: DayNumber, drawn: DayRange): (day: DayNumber) => boolean {
  const most = rules.maxNights ?? Infinity;
  let last = start;
  while (last < Math.min(drawn.to, start + most) && isPickable(rules, last)) last++;
  let first = start;
  while (first > Math.max(drawn.from, start - most) && isPickable(rules, first - 1)) first--;
  return (day) =>
    day === start ||
    (day >= first &&
      day <= last &&
      Math.abs(day - start) >= rules.minNights &&
      isPickable(rules, Math.max(day, start), true));
}

function placesOf({ snapshot }: Scene): (day: DayNumber) => Place | undefined {
  const { selectionMode, value, rangeStart } = snapshot.context;
  const days = selectionMode === 'none' ? [] : rangeStart ? [readDay(rangeStart)] : daysOfValue(value);
  const [from, to] = days;
  if (selectionMode === 'range' && to !== undefined) return (day) => placeIn({ from: from!, to }, day);
  const chosen = new Set(days);
  return (day) => (chosen.has(day) ? 'only' : undefined);
}

/** Makes the function that says all about a drawn day, for as long as the selection and the properties stay. */
export function bookingDays(
  scene: Scene,
  check: (data: DayData, date: string) => DayData,
  lunarOf: typeof import('../../lunar/index.js').lunarOf | undefined,
): (day: DayNumber) => BookingDay {
  const { snapshot, range, options, format } = scene;
  const rules = pickRulesOf(snapshot.context);
  const { rangeStart } = snapshot.context;
  const canEnd = rangeStart && endsOf(rules, readDay(rangeStart), range);
  const canBegin = snapshot.context.selectionMode === 'range' ? canBeginRange : isPickable;
  const placeOf = placesOf(scene);
  return cached((day: DayNumber) => {
    const lunar = lunarOf?.(day, format.locale);
    const data = check(dataOf(options, day), dateText(day));
    if (lunar?.holiday) data.holiday ??= lunar.holiday;
    if (lunar?.workday) data.workday ??= true;
    const place = placeOf(day);
    const disabled = !(canEnd ? canEnd(day) : canBegin(rules, day));
    const isEnd = canEnd ? !disabled && !place : place === 'end';
    return {
      data,
      lunar,
      inBounds: isWithin(day, rules.bounds),
      disabled,
      place,
      checkoutOnly: isEnd && isSoldOut(data) && isPickable(rules, day, true),
    };
  });
}
