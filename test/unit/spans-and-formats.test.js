import dayjs from 'dayjs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addUnits, dateText, toDate, weekdayOf } from '../../src/core/date.js';
import { monthTable, weekNumber } from '../../src/core/index.js';
import { MOST_UNITS, periodRange, unitsBetween } from '../../src/core/period.js';
import { standardized } from '../../src/core/spelling.js';
import { dateFormatOf } from '../../src/features/date-format/formats.js';
import { respelled } from '../../src/features/editing/rewrite/respell.js';
import { toIcs } from '../../src/ics/index.js';
import { occurrences } from '../../src/recurrence/index.js';
import { anyWeekday, forAll, inHostZone } from './support/oracle.js';

const upTo = (max, min = 0) => fc.integer({ min, max });
/** From the year 1148 to the year 4707. */
const anyDay = upTo(1_000_000, -300_000);
const anySpan = fc
  .constantFrom(...Object.keys(MOST_UNITS))
  .chain((unit) => fc.record({ name: fc.constant('own'), unit: fc.constant(unit), count: upTo(MOST_UNITS[unit], 1) }));
const rangeOf = (span, day, firstDay, spanOffset = 0) =>
  periodRange('own', day, { firstDay, weekDays: 3, spans: [span], spanOffset });

describe('a span', () => {
  it('holds the active day, starts with its unit, and has as many units as it says', () =>
    forAll(anySpan, anyDay, anyWeekday, fc.nat(), (span, day, firstDay, any) => {
      const offset = any % span.count;
      const { from, to } = rangeOf(span, day, firstDay, offset);
      const date = toDate(from);
      const isAligned = {
        day: from === day - offset,
        week: weekdayOf(from) === firstDay,
        month: date.day === 1,
        year: date.day === 1 && date.month === 1,
      };
      expect([from <= day, day <= to, isAligned[span.unit]]).toEqual([true, true, true]);
      expect([day, to + 1].map((end) => unitsBetween(from, end, span.unit, { firstDay }))).toEqual([
        offset,
        span.count,
      ]);
    }));

  it('is followed by the next one without a gap or an overlap', () =>
    forAll(anySpan, anyDay, anyWeekday, (span, day, firstDay) => {
      const next = rangeOf(span, addUnits(day, span.count, span.unit), firstDay);
      expect(next.from).toBe(rangeOf(span, day, firstDay).to + 1);
    }));
});

describe('a date format', () => {
  const two = (number) => String(number).padStart(2, '0');
  const SPELLINGS = {
    'DD.MM.YYYY HH:mm': ({ year, month, day }, hour, minute) =>
      `${two(day)}.${two(month)}.${year} ${two(hour)}:${two(minute)}`,
    'M/D/YYYY h:mm A': ({ year, month, day }, hour, minute) =>
      `${month}/${day}/${year} ${hour % 12 || 12}:${two(minute)} ${hour < 12 ? 'AM' : 'PM'}`,
    'YYYYMMDD[T]HHmm': ({ year, month, day }, hour, minute) =>
      `${year}${two(month)}${two(day)}T${two(hour)}${two(minute)}`,
  };
  const anyPattern = fc.constantFrom(...Object.keys(SPELLINGS));
  const anyTime = fc.tuple(anyDay, upTo(23), upTo(59));
  const anyOffset = fc.constantFrom('', 'Z', '+05:30', '-11:00');

  it('reads any time, and writes any other in the same spelling', () =>
    forAll(anyPattern, anyOffset, anyTime, anyTime, (pattern, offset, first, second) => {
      const format = dateFormatOf(Object.keys(SPELLINGS).flatMap((one) => [one, `${one} Z`]));
      const text = ([day, ...time]) => `${SPELLINGS[pattern](toDate(day), ...time)} ${offset}`.trim();
      const iso = ([day, hour, minute]) => `${dateText(day)}T${two(hour)}:${two(minute)}${offset}`;
      const original = { heading: 'A', start: text(first) };
      const standard = standardized(original, { dateFormat: format });
      expect(standard.start).toBe(iso(first));
      const edited = { heading: 'A', start: iso(second) };
      const written = respelled(edited, { given: original, standard }, original, { dateFormat: format });
      expect(written.start).toBe(text(second));
    }));

  it('takes exactly the days that exist', () =>
    forAll(upTo(2400, 1600), upTo(13), upTo(32, 27), (year, month, day) => {
      const exists = month >= 1 && month <= 12 && new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
      const read = dateFormatOf(['D.M.YYYY']).read(`${day}.${month}.${year}`);
      expect(read).toBe(exists ? `${year}-${two(month)}-${two(day)}` : undefined);
    }));

  it('never writes text that reads as another day', () =>
    forAll(anyDay, (day) => {
      const format = dateFormatOf(['DD/MM/YY', 'MM/DD/YY']);
      const text = format.write(dateText(day), '06/20/25');
      expect(format.read(text) ?? text).toBe(dateText(day));
    }));

  it("reads an hour that the machine's zone skips", () =>
    inHostZone('Europe/Berlin', () =>
      expect(dateFormatOf(['DD.MM.YYYY HH:mm']).read('29.03.2026 02:30')).toBe('2026-03-29T02:30'),
    ));
});

describe('Dayjs values', () => {
  it('are days for monthTable and weekNumber', () => {
    const late = dayjs('2026-03-31T23:30');
    expect(monthTable({ date: late, today: late })).toEqual(monthTable({ date: '2026-03-31', today: '2026-03-31' }));
    expect(weekNumber(late)).toBe(14);
  });

  it('are as Dates for occurrences and toIcs', () => {
    const entriesBy = (at) => [
      { id: 'a', heading: 'A', start: at('2026-03-10T10:00Z'), end: at('2026-03-10T11:00Z') },
      {
        id: 'b',
        heading: 'B',
        start: at('2026-03-10T08:00Z'),
        timeZone: 'UTC',
        rrule: 'FREQ=DAILY;COUNT=3',
        exdates: [at('2026-03-11T08:00Z')],
        overrides: [{ recurrenceId: at('2026-03-12T08:00Z'), start: at('2026-03-13T09:00Z') }],
      },
    ];
    const [given, dates] = [entriesBy(dayjs), entriesBy((text) => new Date(text))];
    const found = occurrences(given, { from: dayjs('2026-03-01'), to: dayjs('2026-03-31'), timeZone: 'UTC' });
    expect(found.map(({ date, time }) => `${date.start.day} ${time.start.hour}`)).toEqual(['10 8', '10 10', '13 9']);
    const fileOf = (entries) => toIcs(entries).replace(/DTSTAMP.*/g, '');
    expect(fileOf(given)).toBe(fileOf(dates));
  });
});
