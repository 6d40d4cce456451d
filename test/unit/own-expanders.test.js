import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expander } from '../../src/recurrence/expand.ts';
import { occurrences } from '../../src/recurrence/index.ts';
import { ownExpander } from '../../src/recurrence/own-expanders.ts';
import { readRule } from '../../src/recurrence/rule-text.ts';
import { runs } from './support/runs.js';

const DAY = 86_400;
const starts = (start, rrule, from, to) =>
  occurrences([{ heading: '', start, rrule }], { from, to, timeZone: 'UTC' }).map(({ recurrenceId }) => recurrenceId);

it.each([
  ['2027-01-01', 'BYWEEKNO=53;BYDAY=FR,SU', ['2027-01-01', '2027-01-03', '2032-12-31', '2033-01-02']],
  ['2020-12-28', 'BYWEEKNO=53;BYDAY=MO,SU;COUNT=4', ['2026-12-28', '2027-01-03']],
  ['2024-12-30', 'BYWEEKNO=1;BYDAY=MO;INTERVAL=5', ['2029-12-31']],
  ['2027-01-02', 'BYWEEKNO=-1;WKST=SU;COUNT=3', ['2027-01-02', '2028-01-01', '2028-12-30']],
])('gives the weeks that cross New Year, from %s by %s', (start, parts, right) => {
  const rule = `FREQ=YEARLY;${parts}`;
  expect(starts(start, rule, '2026-01-01', '2033-12-31')).toEqual(right);
  for (const day of right) expect(starts(start, rule, day, day)).toEqual([day]);
});

it.each([
  ['COUNT=1', '06-11'],
  ['COUNT=3', '06-11 06-13 06-16'],
  ['COUNT=4;INTERVAL=2', '06-11 06-13 06-23 06-27'],
  ['COUNT=5;INTERVAL=99999999999', '06-11 06-13'],
])('counts a start on a Wednesday among Mondays and Fridays, with %s', (parts, right) => {
  const days = starts('2025-06-11', `FREQ=WEEKLY;BYDAY=FR,MO,FR;${parts}`, '2025-01-01', '2026-12-31');
  expect(days.map((day) => day.slice(5)).join(' ')).toBe(right);
});

it('gives a Chinese birthday, also one in a leap month', () => {
  const yearly = (start, skip) => starts(start, `RSCALE=CHINESE;FREQ=YEARLY;SKIP=${skip}`, '2026-01-01', '2026-12-31');
  expect(yearly('1990-10-03', 'OMIT')).toEqual(['2026-09-25']);
  // The first of the leap fifth month.
  expect(['OMIT', 'BACKWARD', 'FORWARD'].map((skip) => yearly('1990-06-23', skip))).toEqual([
    [],
    ['2026-06-15'],
    ['2026-07-14'],
  ]);
});

it('agrees with the library where that is right', () => {
  const part = (name, ...values) => fc.constantFrom('', ...values.map((value) => `;${name}=${value}`));
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const common = [part('INTERVAL', 2, 3), part('BYHOUR', '8,20')];
  const rules = fc.oneof(
    joined(
      fc.constantFrom('FREQ=WEEKLY;BYDAY=SU', 'FREQ=WEEKLY;BYDAY=FR,MO,SU,FR', 'FREQ=WEEKLY;BYDAY=TU,SA'),
      part('WKST', 'SU', 'WE'),
      part('INTERVAL', 2, 5),
    ),
    joined(
      fc.constantFrom('FREQ=YEARLY;BYWEEKNO=2,30', 'FREQ=YEARLY;BYWEEKNO=-3'),
      fc.constantFrom(';BYDAY=MO', ';BYDAY=SU,WE'),
      part('WKST', 'SU'),
      part('BYSETPOS', -1),
      ...common,
    ),
    joined(
      fc.constantFrom('RSCALE=CHINESE', 'RSCALE=HEBREW', 'RSCALE=INDIAN'),
      fc.constantFrom(
        ';FREQ=YEARLY',
        ';FREQ=MONTHLY',
        ';FREQ=YEARLY;BYMONTH=2,9;BYMONTHDAY=30',
        ';FREQ=MONTHLY;BYMONTHDAY=1,-1',
      ),
      part('SKIP', 'BACKWARD', 'FORWARD'),
      part('INTERVAL', 2, 3),
    ),
  );
  const property = fc.property(rules, fc.integer({ min: 18_640, max: 18_970 }), fc.nat(400), (text, day, skipped) => {
    const { pattern } = readRule(text);
    const [start, from] = [day * DAY + 9 * 3600, (day + skipped) * DAY];
    const [ours, theirs] = [ownExpander, expander].map((make) => make(pattern, start)(from, from + 1100 * DAY));
    expect(ours).toEqual([...new Set(theirs)]);
  });
  fc.assert(property, { seed: 7529, numRuns: runs(150) });
});
