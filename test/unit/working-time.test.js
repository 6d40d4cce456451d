import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createActor } from 'xstate';
import { calendarMachine } from '../../machines/index.ts';
import { dateText, sequence, toDate } from '../../src/core/date.js';
import { closedIn } from '../../src/core/hours.js';
import { daysToFirst, readRepeat, ruleOf } from '../../src/core/repeat.js';
import { shownDaysOf } from '../../src/core/shown-days.js';
import { fixedZone } from '../../src/core/zone.js';
import { exampleOf, readTypedDate } from '../../src/features/date-field/typed-date.js';
import { createFormatter } from '../../src/i18n/formatter.js';
import { occurrences } from '../../src/recurrence/index.js';
import { anyWeekday, countDays, day, forAll, weekday } from './support/oracle.js';

const between = (min, max) => fc.integer({ min, max });
const anyDay = between(-20_000, 40_000);
const weekdays = (minLength, maxLength) => fc.uniqueArray(anyWeekday, { minLength, maxLength });

describe('hidden days', () => {
  it('are skipped by a step, as counting one by one does', () =>
    forAll(weekdays(0, 6), anyDay, between(1, 20), fc.constantFrom(1, -1), (hiddenDays, from, count, sign) => {
      const ahead = sequence(1, 150).map((far) => from + sign * far);
      const shown = ahead.filter((one) => !hiddenDays.includes(weekday(one)));
      expect(shownDaysOf({ hiddenDays }).add(from, sign * count)).toBe(shown[count - 1]);
    }));

  it('are never the active day, wherever the chart goes', () => {
    const anyEvent = fc.oneof(
      fc.constantFrom('nav.next', 'nav.previous', 'nav.today', 'peek.next', 'peek.previous').map((type) => ({ type })),
      fc.constantFrom('day', 'week', 'month', 'year').map((view) => ({ type: 'view.set', view })),
      anyDay.map((one) => ({ type: 'nav.goto', date: dateText(one) })),
    );
    forAll(weekdays(1, 6), fc.array(anyEvent, { maxLength: 6 }), (hiddenDays, events) => {
      const actor = createActor(calendarMachine, { input: { today: '2025-06-10' } }).start();
      for (const event of [{ type: 'settings.set', hiddenDays, weekDays: 3 }, ...events]) {
        actor.send(event);
        expect(hiddenDays).not.toContain(weekday(countDays(actor.getSnapshot().context.activeDate)));
      }
    });
  });

  it('are left out of a count', () =>
    forAll(weekdays(0, 6), anyDay, between(1, 60), (hiddenDays, from, length) => {
      const shown = sequence(from, length).filter((one) => !hiddenDays.includes(weekday(one)));
      expect(shownDaysOf({ hiddenDays }).countIn({ from, to: from + length - 1 })).toBe(shown.length);
    }));
});

it('is closed in each hour that no opening time holds', () => {
  const opening = fc.record({ daysOfWeek: weekdays(0, 7), from: between(0, 23), length: between(1, 24) });
  forAll(fc.array(opening, { minLength: 1, maxLength: 4 }), anyDay, (times, first) => {
    const hours = times.map(({ daysOfWeek, from, length }) => ({
      daysOfWeek,
      startTime: `${from}:00`,
      endTime: `${(from + length) % 24}:00`,
    }));
    const isOpen = (hour) =>
      times.some(({ daysOfWeek, from, length }) =>
        sequence(0, length).some((since) => {
          const opened = (hour - since - from) / 24;
          return Number.isInteger(opened) && daysOfWeek.includes(weekday(opened));
        }),
      );
    const closed = closedIn(hours, { start: first * 1440, end: (first + 3) * 1440 });
    const found = closed.flatMap(({ start, end }) => sequence(start / 60, (end - start) / 60));
    expect(found).toEqual(sequence(first * 24, 72).filter((hour) => !isOpen(hour)));
  });
});

describe('a repeat', () => {
  const span = (first) => ({ start: first * 1440, end: (first + 1) * 1440, allDay: true });
  const read = (rule, first = day('2025-06-10')) => readRepeat(rule, span(first), fixedZone(0));
  const one = anyWeekday.map((only) => [only]);
  const anyRepeat = fc.oneof(
    fc.record({ unit: fc.constant('week'), weekdays: weekdays(1, 7) }),
    fc.record({ unit: fc.constant('month'), weekdays: one, nth: fc.constantFrom(-1, 1, 2, 3, 4) }),
    fc.record({ unit: fc.constant('month'), date: between(1, 31) }),
    fc.record({ unit: fc.constant('year'), date: between(1, 28), month: between(1, 12) }),
  );

  it('is read back from its rule', () =>
    forAll(anyRepeat, between(1, 9), between(1, 99), anyDay, (days, interval, count, first) => {
      const repeat = { ...days, interval, count };
      expect(read(ruleOf({ weekdays: [weekday(first)], ...repeat }, true, dateText(first)), first)).toMatchObject(
        repeat,
      );
    }));

  it('begins on the first day that the expander finds after the one before', () =>
    forAll(anyRepeat, between(10_000, 30_000), (days, before) => {
      const repeat = { weekdays: [0], interval: 1, ...days };
      const series = { start: dateText(before), rrule: ruleOf(repeat, true, '') };
      const [next] = occurrences([series], { from: dateText(before + 1), to: dateText(before + 400) });
      expect(next.date.start).toEqual(toDate(before + 1 + daysToFirst(repeat, before + 1)));
    }));

  it.each([
    'FREQ=HOURLY',
    'FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=-1',
    'FREQ=MONTHLY;BYMONTHDAY=1,15',
    'FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13',
    'FREQ=MONTHLY;BYDAY=5MO',
    'FREQ=YEARLY;BYWEEKNO=20',
    'FREQ=YEARLY;BYDAY=2MO',
    'FREQ=WEEKLY;BYMONTH=3',
  ])('is not %s', (rule) => expect(read(rule)).toBeUndefined());
});

describe('a typed date', () => {
  const near = day('2025-06-10');

  it("may be written as the field's example is", () => {
    const locales = fc.constantFrom('en-US', 'en-GB', 'de', 'ja', 'ko', 'ar-EG', 'fa', 'bn', 'th', 'hu', 'he');
    const systems = fc.constantFrom(
      'gregory',
      'gregory',
      'persian',
      'hebrew',
      'islamic-umalqura',
      'ethiopic',
      'buddhist',
    );
    forAll(locales, systems, anyDay, (locale, system, one) => {
      const format = createFormatter(locale).in(system);
      expect(readTypedDate(exampleOf(format, one), format, near)).toBe(one);
    });
  });

  it.each([
    ['en-US', '3/4', '2025-03-04'],
    ['en-GB', '3/4', '2025-04-03'],
    ['en-GB', '2027-03-04', '2027-03-04'],
    ['en-US', '14 march 2027', '2027-03-14'],
    ['en-US', 'Dec 2030', '2030-12-01'],
    ['en-US', '1999', '1999-01-01'],
    ['de', '1. Marz 27', '2027-03-01'],
    ['ru', '8 марта', '2025-03-08'],
    ['ja', '2026年1月2日', '2026-01-02'],
  ])('in %s, "%s" is %s', (locale, text, date) =>
    expect(toDate(readTypedDate(text, createFormatter(locale), near))).toEqual(toDate(day(date))),
  );

  it.each(['', 'soon', '7', '30/2/2025', '1/2/3/4'])('is not "%s"', (text) =>
    expect(readTypedDate(text, createFormatter('en-GB'), near)).toBeNaN(),
  );
});
