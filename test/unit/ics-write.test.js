import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, it } from 'vitest';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { shown, starts } from './support/ics.js';
import { runs } from './support/runs.js';

const ZONES = [
  'Europe/Berlin',
  'America/New_York',
  'America/Santiago',
  'America/Sao_Paulo',
  'America/Nuuk',
  'Asia/Kolkata',
  'Asia/Jerusalem',
  'Africa/Cairo',
  'Africa/Casablanca',
  'Australia/Lord_Howe',
];

const eventIn = (text) => new ICAL.Event(new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent('vevent'));

it.each(ZONES)('ical.js gets noon in %s from our VTIMEZONE alone, every week for 50 years', (timeZone) => {
  const text = toIcs([{ heading: 'Noon', start: '2005-01-02T12:00', timeZone, rrule: 'FREQ=WEEKLY' }]);
  const iterator = eventIn(text.replaceAll(timeZone, 'Renamed')).iterator();
  const clock = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' });
  const times = Array.from({ length: 2610 }, () => clock.format(iterator.next().toUnixTime() * 1000));
  expect(new Set(times)).toEqual(new Set(['12:00']));
});

it('folds 40 emoji into lines of 75 bytes, and reads them back', () => {
  const heading = `${'🎉'.repeat(40)}, a; b\\n\nc`;
  const text = toIcs([{ heading, start: '2025-06-02' }]);
  const lines = text.split('\r\n');
  expect(lines.filter((line) => Buffer.byteLength(line) > 75 || /[\r\n]|\p{Cs}/u.test(line))).toEqual([]);
  expect(text).toMatch(/\r\nUID:.+\r\nDTSTAMP:\d{8}T\d{6}Z\r\n/);
  expect(parseIcs(Buffer.from(text)).entries[0].heading).toBe(heading);
  expect(eventIn(text).summary).toBe(heading);
});

it('writes 00:00 to 23:59 as whole days, with an end that is excluded', () => {
  const date = { start: { year: 2025, month: 6, day: 2 }, end: { year: 2025, month: 6, day: 3 } };
  const time = { start: { hour: 0, minute: 0 }, end: { hour: 23, minute: 59 } };
  expect(toIcs([{ heading: 'Fair', date, time, timeZone: 'Asia/Tokyo' }])).toContain(
    'DTSTART;VALUE=DATE:20250602\r\nDTEND;VALUE=DATE:20250604\r\n',
  );
});

it('writes UNTIL in UTC for a series with a zone', () => {
  const entry = {
    heading: 'Class',
    start: '2025-06-02T09:00',
    timeZone: 'Asia/Tokyo',
    rrule: 'until=20250604;freq=daily',
  };
  expect(toIcs([entry])).toContain('RRULE:FREQ=DAILY;UNTIL=20250604T145959Z');
});

it('keeps the weekday of a series at an offset', () => {
  const text = toIcs([{ heading: 'Early', start: '2025-06-02T01:00+05:30', rrule: 'FREQ=WEEKLY;BYDAY=MO;COUNT=2' }]);
  expect(starts(parseIcs(text).entries)).toEqual(['2025-06-01T19:30', '2025-06-08T19:30']);
  expect(eventIn(text).startDate.toJSDate().toISOString()).toBe('2025-06-01T19:30:00.000Z');
});

it('gives every entry its own UID, the same in each export', () => {
  const entries = [undefined, undefined, 'a', 'a'].map((id) => ({ id, heading: 'Twin', start: '2025-06-02' }));
  const ids = () => parseIcs(toIcs(entries)).entries.map(({ id }) => id);
  expect(new Set(ids()).size).toBe(4);
  expect(ids()).toEqual(ids());
});

it.each([
  [null, 'not an object'],
  [{ start: '2025-02-30' }, '"2025-02-30"'],
  [{ start: '2025-06-02', end: '2025-06-01' }, 'ends before it starts'],
  [{ start: '2025-06-02T09:00', timeZone: 'Mars/Olympus' }, 'Mars/Olympus'],
  [{ start: '2025-06-02', rrule: 'FREQ=DAILY\r\nSUMMARY:x' }, 'its rule'],
  [{ start: '2025-06-02', exdates: ['soon'] }, '"soon"'],
  [{ start: '2025-06-02', overrides: [{}] }, 'recurrenceId'],
])('refuses %j', (entry, cause) => {
  const write = () => toIcs([{ heading: 'Fine', start: '2025-06-02' }, entry]);
  expect(write).toThrow(/^Entry 1 cannot be exported/);
  expect(write).toThrow(cause);
});

const text = fc.string({ unit: fc.constantFrom(...'ab ,;:\\n"\n\té€🎉'), maxLength: 90, size: 'max' });
const fields = fc.record(
  {
    heading: text,
    content: text,
    location: text,
    color: fc.constantFrom('teal', '#a0c', 'rgb(1, 2, 3)'),
    url: fc.constant('https://example.com/a,b;c'),
  },
  { requiredKeys: [] },
);
const few = (item) => fc.array(item, { maxLength: 3 });
const upTo = (max) => fc.integer({ min: 0, max });
const entry = fc
  .record({
    fields,
    // Each is a few days before a change of the clocks.
    day: fc.constantFrom('2025-03-06', '2025-03-27', '2025-04-02', '2025-09-04', '2025-10-23', '2025-10-30'),
    halfHours: upTo(47),
    length: upTo(100),
    form: fc.constantFrom(
      'date',
      'floating',
      'Z',
      '-03:30',
      '+01:17',
      'UTC',
      ...ZONES.slice(0, 3),
      'Australia/Lord_Howe',
    ),
    rrule: fc.constantFrom(undefined, 'FREQ=DAILY;COUNT=9', 'FREQ=DAILY;UNTIL=20251105', [
      'FREQ=DAILY;COUNT=9',
      'FREQ=MONTHLY;COUNT=3',
    ]),
    exdates: few(upTo(8)),
    rdates: few(fc.tuple(upTo(30), fc.boolean())),
    overrides: fc.uniqueArray(
      fc.record(
        { day: upTo(8), fields, shift: upTo(9), range: fc.constant('future'), cancelled: fc.constant(true) },
        { requiredKeys: ['day', 'fields'] },
      ),
      { selector: ({ day }) => day, maxLength: 3 },
    ),
  })
  .map(({ fields, day, halfHours, length, form, rrule, exdates, rdates, overrides }) => {
    const isOffset = /^[Z+-]/.test(form) && form.length < 7;
    const at = (days, halves = 0) =>
      new Date(Date.parse(day) + (days * 48 + halfHours + halves) * 1_800_000)
        .toISOString()
        .slice(0, form === 'date' ? 10 : 16) + (isOffset ? form : '');
    const plain = {
      heading: '',
      ...fields,
      start: at(0),
      end: at(0, length),
      timeZone: /^[A-Z]../.test(form) ? form : undefined,
    };
    if (!rrule) return plain;
    return {
      ...plain,
      rrule,
      exdates: exdates.map((days) => (days % 2 ? at(days) : at(days).slice(0, 10))),
      rdates: rdates.map(([days, isPeriod]) =>
        isPeriod ? { start: at(days + 9, 1), end: at(days + 10, 1) } : at(days + 9, 1),
      ),
      overrides: overrides.map(({ day, fields, shift, ...rest }) => ({
        ...fields,
        ...rest,
        recurrenceId: at(day),
        start: (shift && at(day, shift)) || undefined,
      })),
    };
  });

it('what we write shows the same occurrences when it is read back', () => {
  fc.assert(
    fc.property(entry, (original) => {
      const written = toIcs([{ ...original, id: 'a,1' }]);
      const { entries, problems } = parseIcs(Buffer.from(written));
      expect(problems).toEqual([]);
      expect(entries.map(({ id }) => id)).toEqual(['a,1']);
      expect(eventIn(written).summary ?? '').toBe(original.heading);
      expect(shown(entries, '2025-03-01', '2026-01-31')).toEqual(shown([original], '2025-03-01', '2026-01-31'));
    }),
    { seed: 5545, numRuns: runs(300) },
  );
}, 60_000);
