import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { occurrences } from '../../src/recurrence/index.js';
import { runs } from './support/runs.js';

function expand(entry, from, to, timeZone = 'UTC') {
  const problems = [];
  const onProblem = ({ message }) => problems.push(message);
  const found = occurrences([{ heading: 'Series', ...entry }], { from, to, timeZone, onProblem });
  return { starts: found.map(({ recurrenceId }) => recurrenceId), problems };
}

describe('the example rules of RFC 5545, section 3.8.5.3', () => {
  // Start, rule, and the days up to the last one named (or, for a rule that ends, all of them).
  it.each([
    ['970902', 'DAILY;COUNT=10', '970902 03 04 05 06 07 08 09 10 11'],
    ['970902', 'DAILY;INTERVAL=2', '970902 04 06 08'],
    ['970902', 'DAILY;INTERVAL=10;COUNT=5', '970902 12 22 1002 12'],
    ['970902', 'WEEKLY;COUNT=10', '970902 09 16 23 30 1007 14 21 28 1104'],
    ['970902', 'WEEKLY;INTERVAL=2;WKST=SU', '970902 16 30 1014 28 1111'],
    ['970902', 'WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH', '970902 04 09 11 16 18 23 25 30 1002'],
    ['970902', 'WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH', '970902 04 16 18 30 1002 14 16'],
    ['970905', 'MONTHLY;COUNT=10;BYDAY=1FR', '970905 1003 1107 1205 980102 0206 0306 0403 0501 0605'],
    ['970905', 'MONTHLY;UNTIL=19971224T000000Z;BYDAY=1FR', '970905 1003 1107 1205'],
    ['970907', 'MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU', '970907 28 1102 30 980104 25 0301 29 0503 31'],
    ['970922', 'MONTHLY;COUNT=6;BYDAY=-2MO', '970922 1020 1117 1222 980119 0216'],
    ['970928', 'MONTHLY;BYMONTHDAY=-3', '970928 1029 1128 1229 980129 0226'],
    ['970930', 'MONTHLY;COUNT=10;BYMONTHDAY=1,-1', '970930 1001 31 1101 30 1201 31 980101 31 0201'],
    ['970910', 'MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15', '970910 11 12 13 14 15 990310 11 12 13'],
    ['970902', 'MONTHLY;INTERVAL=2;BYDAY=TU', '970902 09 16 23 30 1104 11 18 25 980106'],
    ['970610', 'YEARLY;COUNT=10;BYMONTH=6,7', '970610 0710 980610 0710 990610 0710 000610 0710 010610 0710'],
    ['970310', 'YEARLY;INTERVAL=2;COUNT=10;BYMONTH=1,2,3', '970310 990110 0210 0310 010110 0210 0310 030110 0210 0310'],
    [
      '970101',
      'YEARLY;INTERVAL=3;COUNT=10;BYYEARDAY=1,100,200',
      '970101 0410 0719 000101 0409 0718 030101 0410 0719 060101',
    ],
    ['970519', 'YEARLY;BYDAY=20MO', '970519 980518 990517'],
    ['970512', 'YEARLY;BYWEEKNO=20;BYDAY=MO', '970512 980511 990517'],
    ['970313', 'YEARLY;BYMONTH=3;BYDAY=TH', '970313 20 27 980305 12 19 26'],
    ['980213', 'MONTHLY;BYDAY=FR;BYMONTHDAY=13', '980213 0313 1113 990813 001013'],
    ['970913', 'MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13', '970913 1011 1108 1213 980110'],
    ['961105', 'YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8', '961105 001107 041102'],
    ['970904', 'MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3', '970904 1007 1106'],
    ['970929', 'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2', '970929 1030 1127 1230 980129 0226 0330'],
    ['970805', 'WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO', '970805 10 19 24'],
    ['970805', 'WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU', '970805 17 19 31'],
    ['070115', 'MONTHLY;BYMONTHDAY=15,30;COUNT=5', '070115 30 0215 0315 30'],
  ])('%s %s', (start, rule, days) => {
    const iso = (day) => day.replace(/(..)(..)(..)/, `${day[0] === '9' ? 19 : 20}$1-$2-$3T09:00:00`);
    let day = '';
    const expected = days.split(' ').map((ending) => iso((day = day.slice(0, 6 - ending.length) + ending)));
    const to = /COUNT|UNTIL/.test(rule) ? '2030-01-01' : expected.at(-1).slice(0, 10);
    const timeZone = 'America/New_York';
    const entry = { start: iso(start), timeZone, rrule: `FREQ=${rule}` };
    expect(expand(entry, '1990-01-01', to, timeZone)).toEqual({ starts: expected, problems: [] });
  });

  it.each([
    ['MINUTELY;INTERVAL=15;COUNT=6', 6, '1997-09-02T10:15:00'],
    ['MINUTELY;INTERVAL=90;COUNT=4', 4, '1997-09-02T13:30:00'],
    ['DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,20,40', 48, '1997-09-03T16:40:00'],
    ['MINUTELY;INTERVAL=20;BYHOUR=9,10,11,12,13,14,15,16', 48, '1997-09-03T16:40:00'],
  ])('%s', (rule, count, last) => {
    const { starts } = expand({ start: '1997-09-02T09:00', rrule: `FREQ=${rule}` }, '1997-09-01', '1997-09-03');
    expect([starts.length, starts.at(-1)]).toEqual([count, last]);
  });
});

const DAY = 86_400_000;
const HOUR = 3_600_000;
const NAMES = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const text = (ms, length) => new Date(ms).toISOString().slice(0, length);

function factsOf(ms) {
  const date = new Date(ms);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  const monthLength = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  const yearDay = Math.floor((ms - Date.UTC(year, 0, 0)) / DAY);
  const yearLength = (Date.UTC(year + 1, 0) - Date.UTC(year, 0)) / DAY;
  return { year, month, day, monthLength, yearDay, yearLength, weekday: date.getUTCDay(), hour: date.getUTCHours() };
}

/** Asks of every day, and every hour, whether the rule wants it. */
function oracle(start, rule, end) {
  const { FREQ, INTERVAL, COUNT, WKST, BYMONTH, BYMONTHDAY, BYYEARDAY, BYDAY, BYHOUR, BYSETPOS } = rule;
  const first = factsOf(start);
  const periodOf = (ms, { year, month }) =>
    ({
      YEARLY: year,
      MONTHLY: year * 12 + month,
      WEEKLY: Math.floor((Math.floor(ms / DAY) + 4 - NAMES.indexOf(WKST)) / 7),
      DAILY: Math.floor(ms / DAY),
      HOURLY: Math.floor(ms / HOUR),
    })[FREQ];
  const isNth = (nth, at, length) => nth === at || nth === at - length - 1;
  const wants = ({ month, day, monthLength, yearDay, yearLength, weekday }) => {
    const [at, length] = FREQ === 'YEARLY' && !BYMONTH ? [yearDay, yearLength] : [day, monthLength];
    const isDay = (word) =>
      word.endsWith(NAMES[weekday]) &&
      (word.length === 2 || [Math.ceil(at / 7), -Math.ceil((length - at + 1) / 7)].includes(parseInt(word)));
    if (BYMONTH && !BYMONTH.includes(month + 1)) return false;
    if (BYMONTHDAY && !BYMONTHDAY.some((nth) => isNth(nth, day, monthLength))) return false;
    if (BYYEARDAY && !BYYEARDAY.some((nth) => isNth(nth, yearDay, yearLength))) return false;
    if (BYDAY) return BYDAY.some(isDay);
    if (BYMONTHDAY || BYYEARDAY || FREQ === 'DAILY' || FREQ === 'HOURLY') return true;
    if (FREQ === 'WEEKLY') return weekday === first.weekday;
    return day === first.day && (FREQ === 'MONTHLY' || !!BYMONTH || month === first.month);
  };
  const hours = [...Array(24).keys()].filter(
    (hour) => BYHOUR?.includes(hour) ?? (FREQ === 'HOURLY' || hour === first.hour),
  );
  const periods = new Map();
  for (let day = start - first.hour * HOUR - 366 * DAY; day < end + 366 * DAY; day += DAY) {
    const facts = factsOf(day);
    for (const ms of wants(facts) ? hours.map((hour) => day + hour * HOUR) : []) {
      const period = periodOf(ms, facts) - periodOf(start, first);
      if (period % INTERVAL === 0) periods.set(period, [...(periods.get(period) ?? []), ms]);
    }
  }
  const picked = [...periods.values()].flatMap((set) =>
    set.filter((_, at) => BYSETPOS?.some((nth) => isNth(nth, at + 1, set.length)) ?? true),
  );
  return [start, ...picked.filter((ms) => ms > start)].slice(0, COUNT).filter((ms) => ms < end);
}

it('agrees with a day-by-day oracle', { timeout: 120_000 }, () => {
  const maybe = (values) => fc.option(values, { nil: undefined, freq: 2 });
  const some = (...values) => maybe(fc.uniqueArray(fc.constantFrom(...values), { minLength: 1, maxLength: 3 }));
  const rules = fc.constantFrom('YEARLY', 'MONTHLY', 'WEEKLY', 'DAILY', 'HOURLY').chain((FREQ) =>
    fc.record({
      FREQ: fc.constant(FREQ),
      INTERVAL: fc.constantFrom(1, 1, 2, 3, 5),
      COUNT: maybe(fc.integer({ min: 1, max: 120 })),
      WKST: fc.constantFrom('MO', 'SU', 'TH'),
      BYMONTH: some(1, 2, 3, 6, 12),
      BYDAY: some(...NAMES, ...(/YEAR|MONTH/.test(FREQ) ? ['1MO', '-1FR', '2TU', '5SA'] : [])),
      BYHOUR: some(0, 9, 14, 23),
      BYSETPOS: some(1, 2, -1),
      ...(FREQ !== 'WEEKLY' && { BYMONTHDAY: some(1, 13, 29, 31, -1, -3) }),
      ...(FREQ === 'YEARLY' && { BYYEARDAY: fc.oneof(fc.constant(undefined), some(1, 60, 366, -1)) }),
    }),
  );
  const below = (max) => fc.nat({ max });
  const check = (rule, startHour, skipDays, days) => {
    const start = Date.UTC(2019, 0) + startHour * HOUR;
    const from = (Math.floor(start / DAY) + skipDays - 5) * DAY;
    const parts = Object.entries(rule).filter(([, value]) => value);
    const rrule = parts.map(([name, value]) => `${name}=${value}`).join(';');
    const { starts, problems } = expand({ start: text(start, 19), rrule }, text(from, 10), text(from + days * DAY, 10));
    if (problems.length > 0) {
      expect(problems[0]).toContain('never matches');
      expect(oracle(start, { ...rule, COUNT: undefined }, start + 3000 * DAY)).toEqual([start]);
    } else {
      const expected = oracle(start, rule, from + (days + 1) * DAY).filter((ms) => ms >= from);
      expect(starts).toEqual(expected.map((ms) => text(ms, 19)));
    }
  };
  const property = fc.property(rules, below(20_000), fc.oneof(below(5), below(900)), below(500), check);
  fc.assert(property, { seed: 5545, numRuns: runs(250) });
});

describe('rule text', () => {
  const days = (rrule, more) => expand({ start: '2025-06-02T09:00', rrule, ...more }, '2025-06-01', '2025-06-30');

  it.each([
    'RRULE:FREQ=DAILY;COUNT=3',
    'rrule:freq=daily;count=3;',
    'COUNT=3; FREQ=DAILY;X-NOTE=1;BYDAY=',
    'FREQ=DAILY;UNTIL=20250604',
    'FREQ=DAILY;UNTIL=2025-06-04',
    'FREQ=DAILY;UNTIL=20250604T090000',
    'FREQ=DAILY;UNTIL=20250604T070000Z',
    'FREQ=DAILY;UNTIL=20250605T065959Z',
    'FREQ=DAILY;COUNT=9;UNTIL=20250604',
  ])('%s gives three days in Berlin', (rrule) => {
    expect(days(rrule, { timeZone: 'Europe/Berlin' }).starts.map((start) => start[9])).toEqual(['2', '3', '4']);
  });

  it.each(['FREQ=DAILY;UNTIL=20200101', 'FREQ=YEARLY;INTERVAL=99999999999', 'FREQ=WEEKLY;BYDAY=FR;COUNT=1'])(
    '%s gives only the start',
    (rrule) => expect(days(rrule)).toEqual({ starts: ['2025-06-02T09:00:00'], problems: [] }),
  );

  it.each([
    ['FREQ=SECONDLY', 'more than 288 occurrences a day'],
    ['FREQ=MINUTELY;COUNT=999999999', 'more than 288 occurrences a day'],
    ['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', 'never matches'],
    ['FREQ=YEARLY;BYMONTH=4;BYMONTHDAY=31', 'never matches'],
    ['FREQ=DAILY;INTERVAL=7;BYDAY=TU', 'never matches'],
    ['FREQ=HOURLY;INTERVAL=2;BYHOUR=2', 'never matches'],
    ['FREQ=WEEKLY;BYDAY=MO;BYSETPOS=2', 'never matches'],
    [`FREQ=DAILY;BYHOUR=${[...Array(24).keys()]};BYMINUTE=${[...Array(60).keys()]};BYSETPOS=1`, 'BYSETPOS among'],
    ['RSCALE=CHINESE;FREQ=YEARLY;BYMONTHDAY=31', 'never matches'],
    ['COUNT=3', 'no FREQ'],
    ['FREQ=OFTEN', 'FREQ "OFTEN"'],
    ['FREQ=DAILY;INTERVAL=0', 'INTERVAL "0"'],
    ['FREQ=DAILY;COUNT=-1', 'COUNT "-1"'],
    ['FREQ=DAILY;BYMONTH=13', 'BYMONTH "13"'],
    ['FREQ=DAILY;UNTIL=20250230', 'UNTIL "20250230"'],
    ['FREQ=WEEKLY;BYDAY=XX', 'BYDAY "XX"'],
    ['FREQ=WEEKLY;BYDAY=2MO', 'numbered BYDAY'],
    ['FREQ=DAILY;BYMOON=1', 'unknown part "BYMOON"'],
    ['FREQ=DAILY;FREQ=WEEKLY', 'twice'],
    [{ freq: 'daily' }, 'not text'],
    [Array(21).fill('FREQ=DAILY'), 'the limit is 20'],
  ])('refuses %s', (rrule, cause) => {
    expect(days(rrule)).toEqual({ starts: [], problems: [expect.stringContaining(cause)] });
  });

  it("counts a start on its month's last Friday when the rule wants the year's", () => {
    const entry = { start: '2020-09-25', rrule: 'FREQ=YEARLY;BYDAY=-1FR;COUNT=2' };
    expect(expand(entry, '2020-01-01', '2030-01-01').starts).toEqual(['2020-09-25', '2020-12-25']);
  });

  it('does not follow a counted rule of rare dates past the range', () => {
    const entry = { start: '2019-01-01', rrule: 'FREQ=DAILY;COUNT=44;BYMONTH=1;BYMONTHDAY=1;BYDAY=MO' };
    expect(expand(entry, '2020-01-01', '2028-01-01')).toEqual({ starts: ['2024-01-01'], problems: [] });
  });

  it('accepts a dense rule that ends soon', () => {
    expect(days('FREQ=SECONDLY;COUNT=500').starts).toHaveLength(500);
    expect(days('FREQ=MINUTELY;UNTIL=20250602T100000').starts).toHaveLength(61);
  });

  it('follows RSCALE and SKIP', () => {
    const years = (start, rrule) => expand({ start, rrule }, '2025-01-01', '2027-12-31').starts;
    expect(years('2024-02-29', 'RSCALE=GREGORIAN;FREQ=YEARLY;SKIP=BACKWARD')).toEqual(
      [2025, 2026, 2027].map((year) => `${year}-02-28`),
    );
    expect(years('2024-10-03', 'RSCALE=HEBREW;FREQ=YEARLY')).toEqual(['2025-09-23', '2026-09-12', '2027-10-02']);
  });
});
