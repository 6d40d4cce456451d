// Describes an IANA zone as a VTIMEZONE, from the offsets that `Intl` gives.
import { cached } from '../core/cached.js';
import { clamp, DAY_MINUTES, dayAt, dayOf, daysInMonth, sequence, toDate, weekdayOf } from '../core/date.js';
import { fixedZone, namedZone, type Zone } from '../core/zone.js';
import type { Change } from './read-zone.js';
import { midnightOf, offsetText, stampText, WEEKDAYS, yearAt } from './values.js';

/** Changes in consecutive years, and the rules that give them all. */
type Run = { first: Change; last: Change; years: number; rules: string[] };

/** No zone changes before the first year. After the last, the IANA database has only yearly rules. */
const [FIRST_YEAR, LAST_YEAR] = [1840, 2100];
/** Enough years for a date to fall on every weekday, which tells rules apart. */
const TELLING_YEARS = 12;
const STEP_MINUTES = 4 * DAY_MINUTES;

const startOf = (year: number): number => dayOf(year, 1, 1) * DAY_MINUTES;

/** The TZID of a series that repeats at a fixed offset. */
export const fixedZoneName = (offset: number): string => (offset ? `UTC${offsetText(offset)}` : 'UTC');

/** Floating times count as UTC. */
export function clocksOf(name: string | undefined): Zone {
  const [, sign = '+', hours = 0, minutes = 0] = /^UTC([+-])(\d\d)(\d\d)$/.exec(name ?? '') ?? [];
  return (name && namedZone(name)) || fixedZone(Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)));
}

function changesOf(zone: Zone, firstYear: number): Change[] {
  const offset = (instant: number): number => zone.toWall(instant) - instant;
  const changes: Change[] = [];
  for (let step = startOf(firstYear); step < startOf(LAST_YEAR + 1); step += STEP_MINUTES) {
    let [low, at] = [step, step + STEP_MINUTES];
    const [from, to] = [offset(low), offset(at)];
    if (from === to) continue;
    while (at - low > 1) {
      const middle = Math.floor((low + at) / 2);
      if (offset(middle) === from) low = middle;
      else at = middle;
    }
    changes.push({ at, from, to });
  }
  return changes;
}

/** Every yearly rule that gives this day, the most widely understood first. */
function rulesFor(dayNumber: number): string[] {
  const { year, month, day } = toDate(dayNumber);
  const weekday = WEEKDAYS[weekdayOf(dayNumber)];
  const weekFrom = (first: number): string => sequence(first, 7).join(',');
  return [
    ...(day + 7 > daysInMonth(year, month) ? [`BYDAY=-1${weekday}`] : []),
    `BYDAY=${Math.ceil(day / 7)}${weekday}`,
    `BYMONTHDAY=${day}`,
    ...sequence(day - 6, 7)
      .filter((first) => first >= 1 && first <= 25)
      .map((first) => `BYDAY=${weekday};BYMONTHDAY=${weekFrom(first)}`),
  ].map((days) => `BYMONTH=${month};${days}`);
}

function runsOf(changes: Change[]): Run[] {
  const runs: Run[] = [];
  const latest = new Map<string, Run>();
  for (const change of changes) {
    const wall = change.at + change.from;
    const rules = rulesFor(dayAt(wall));
    const key = [change.from, change.to, wall - midnightOf(wall)].join();
    const run = latest.get(key);
    const shared =
      run && yearAt(run.last.at + run.last.from) === yearAt(wall) - 1
        ? run.rules.filter((rule) => rules.includes(rule))
        : [];
    if (run && shared.length) Object.assign(run, { last: change, years: run.years + 1, rules: shared });
    else {
      runs.push({ first: change, last: change, years: 1, rules });
      latest.set(key, runs.at(-1)!);
    }
  }
  return runs;
}

function observance({ at, from, to }: Change, isDaylight: boolean, rule?: string): string[] {
  const kind = isDaylight ? 'DAYLIGHT' : 'STANDARD';
  return [
    `BEGIN:${kind}`,
    `DTSTART:${stampText(at + from)}`,
    `TZOFFSETFROM:${offsetText(from)}`,
    `TZOFFSETTO:${offsetText(to)}`,
    ...(rule ? [`RRULE:FREQ=YEARLY;${rule}`] : []),
    `END:${kind}`,
  ];
}

function linesOf(name: string, firstYear: number): string[] {
  const zone = clocksOf(name);
  const scanFrom = clamp(firstYear - 1, FIRST_YEAR, LAST_YEAR - 2 * TELLING_YEARS);
  const runs = runsOf(changesOf(zone, scanFrom));
  const reachesEnd = ({ last }: Run): boolean => yearAt(last.at) >= LAST_YEAR;
  const isRegular = runs.filter(reachesEnd).every(({ years }) => years >= TELLING_YEARS);
  const opening = startOf(clamp(firstYear - 1, 1, scanFrom));
  const offset = zone.toWall(startOf(scanFrom)) - startOf(scanFrom);
  const isDaylight = ({ at, from, to }: Change): boolean =>
    to > from &&
    [3, 6, 9].some((months) => zone.toWall(at + months * 30 * DAY_MINUTES) - at - months * 30 * DAY_MINUTES < to);
  return [
    'BEGIN:VTIMEZONE',
    `TZID:${name}`,
    ...observance({ at: opening - offset, from: offset, to: offset }, false),
    ...runs.flatMap((run) => {
      const until = isRegular && reachesEnd(run) ? '' : `;UNTIL=${stampText(run.last.at)}Z`;
      return observance(run.first, isDaylight(run.first), run.years > 1 ? run.rules[0] + until : undefined);
    }),
    'END:VTIMEZONE',
  ];
}

const linesByYear = cached((name: string) => cached((firstYear: number) => linesOf(name, firstYear), 32), 32);

/** The lines of a VTIMEZONE that holds from the start of `firstYear` on. */
export const zoneLines = (name: string, firstYear: number): string[] => linesByYear(name)(firstYear);
