import { describe, expect, it } from 'vitest';
import { decodeText } from '../../src/core/decode.ts';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { calendar, event, shown, starts } from './support/ics.js';

function read(...lines) {
  const { entries, problems } = parseIcs(calendar(...lines));
  expect(problems).toEqual([]);
  return entries;
}

const part = (kind, start, from, to, rule) => [
  `BEGIN:${kind}`,
  `DTSTART:${start}`,
  `TZOFFSETFROM:${from}`,
  `TZOFFSETTO:${to}`,
  `RRULE:FREQ=YEARLY;${rule}`,
  `END:${kind}`,
];
const zone = (id, winter, summer, spring, autumn) => [
  'BEGIN:VTIMEZONE',
  `TZID:${id}`,
  ...part('STANDARD', '16010101T030000', summer, winter, autumn),
  ...part('DAYLIGHT', '16010101T020000', winter, summer, spring),
  'END:VTIMEZONE',
];
const DAILY = ['UID:a', 'SUMMARY:Stand-up', 'DTSTART:20250602T090000Z', 'RRULE:FREQ=DAILY;COUNT=3'];

describe('zones', () => {
  it.each([
    ['W. Europe Standard Time', '07:00'],
    ['"Pacific Standard Time"', '16:00'],
    ['Central Standard Time (Mexico)', '15:00'],
    ['GMT Standard Time', '08:00'],
    ['/mozilla.org/20050126_1/America/New_York', '13:00'],
    ['/freeassociation.sourceforge.net/Tzfile/America/Argentina/Buenos_Aires', '12:00'],
    ['"(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna"', '07:00'],
    ['(UTC-06:00) Central Time (US & Canada)', '14:00'],
    ['"(GMT+05:30) Chennai, Kolkata, Mumbai, New Delhi"', '03:30'],
    ['GMT+0200', '07:00'],
    ['Etc/GMT+2', '11:00'],
  ])('reads 09:00 in %s without a VTIMEZONE', (id, time) => {
    expect(starts(read(event(`DTSTART;TZID=${id}:20250715T090000`)))).toEqual([`2025-07-15T${time}`]);
  });

  it('finds an IANA zone for a custom one', () => {
    const entries = read(
      event('DTSTART;TZID=Custom:20250324T090000', 'RRULE:FREQ=WEEKLY;COUNT=2'),
      zone('Custom', '+0100', '+0200', 'BYDAY=-1SU;BYMONTH=3', 'BYDAY=SU;BYSETPOS=-1;BYMONTH=10'),
    );
    expect(entries[0].timeZone).toMatch(/^Europe\//);
    expect(starts(entries)).toEqual(['2025-03-24T08:00', '2025-03-31T07:00']);
  });

  it('follows a zone that no IANA zone matches, also after export', () => {
    const entries = read(
      zone('Island', '+0117', '+0217', 'BYMONTHDAY=10;BYMONTH=5', 'BYMONTHDAY=10;BYMONTH=8'),
      event('DTSTART;TZID=Island:20240601T090000'),
      event(
        'UID:a',
        'DTSTART;TZID=Island:20250401T010000',
        'RRULE:FREQ=MONTHLY;UNTIL=20250930T234300Z',
        'EXDATE:20250630T224300Z',
      ),
      event(
        'UID:a',
        'RECURRENCE-ID;RANGE=THISANDFUTURE;TZID=Island:20250801T010000',
        'DTSTART;TZID=Island:20250801T120000',
      ),
    );
    const right = [
      '2024-06-01T06:43',
      '2025-03-31T23:43',
      '2025-04-30T23:43',
      '2025-05-31T22:43',
      '2025-08-01T09:43',
      '2025-09-01T10:43',
      '2025-10-01T10:43',
    ];
    expect(starts(entries)).toEqual(right);
    expect(starts(parseIcs(toIcs(entries)).entries)).toEqual(right);
  });

  it('lets the end and the exceptions correct a guessed zone, but not the end alone', () => {
    const times = ['DTSTART;TZID=Berlin office:20250602T090000', 'DTEND;TZID=Europe/London:20250602T100000'];
    expect(starts(read(event(...times)))).toEqual(['2025-06-02T07:00']);
    expect(
      starts(read(event(...times, 'RRULE:FREQ=DAILY;COUNT=2', 'EXDATE;TZID=Europe/London:20250603T090000'))),
    ).toEqual(['2025-06-02T08:00']);
  });

  it('gives X-WR-TIMEZONE to floating times alone', () => {
    const events = ['20250602T090000', '20250603T090000Z', '20250604'].flatMap((time) => event(`DTSTART:${time}`));
    expect(starts(read('X-WR-TIMEZONE:Asia/Tokyo', events))).toEqual([
      '2025-06-02T00:00',
      '2025-06-03T09:00',
      '2025-06-04',
    ]);
  });
});

describe('times', () => {
  it.each([
    [['DTSTART;VALUE=DATE:20250602', 'DTEND;VALUE=DATE:20250604'], '2025-06-02', '2025-06-03'],
    [['DTSTART;VALUE=DATE:20250602', 'DTEND;VALUE=DATE:20250602'], '2025-06-02', '2025-06-02'],
    [['DTSTART;VALUE=DATE:20250602', 'DURATION:P1W'], '2025-06-02', '2025-06-08'],
    [['DTSTART:20250602T090000Z'], '2025-06-02T09:00', '2025-06-02T09:00'],
    [['DTSTART;TZID=Europe/Berlin:20250329T120000', 'DURATION:P1D'], '2025-03-29T11:00', '2025-03-30T10:00'],
    [['DTSTART;TZID=Europe/Berlin:20250329T120000', 'DURATION:PT24H'], '2025-03-29T11:00', '2025-03-30T11:00'],
    [['DTSTART;TZID=Europe/Berlin:20251026T023000', 'DURATION:PT1H'], '2025-10-26T00:30', '2025-10-26T01:30'],
    [
      ['DTSTART;TZID=Asia/Tokyo:20250602T170000', 'DTEND;TZID=America/Denver:20250602T120000'],
      '2025-06-02T08:00',
      '2025-06-02T18:00',
    ],
    [
      ['DTSTART;TZID=Asia/Tokyo:20250602T000000', 'DTEND;TZID=Asia/Tokyo:20250602T235900'],
      '2025-06-01T15:00',
      '2025-06-02T14:59',
    ],
  ])('reads %j', (lines, start, end) => expect(shown(read(event(...lines)))).toMatchObject([{ start, end }]));
});

describe('series', () => {
  it('shows only the new time of a moved occurrence, whichever comes first in the file', () => {
    const moved = event('UID:a', 'RECURRENCE-ID;TZID=Europe/Paris:20250603T110000', 'DTSTART:20250603T150000Z');
    expect(starts(read(moved, event(...DAILY)))).toEqual(['2025-06-02T09:00', '2025-06-03T15:00', '2025-06-04T09:00']);
    expect(starts(read(moved))).toEqual(['2025-06-03T15:00']);
  });

  it('takes a date in EXDATE for that day', () => {
    expect(starts(read(event(...DAILY, 'EXDATE;VALUE=DATE:20250603')))).toEqual([
      '2025-06-02T09:00',
      '2025-06-04T09:00',
    ]);
  });

  it('repeats 29 February only in leap years', () => {
    expect(starts(read(event('DTSTART:20240229', 'RRULE:FREQ=YEARLY;COUNT=3')))).toEqual([
      '2024-02-29',
      '2028-02-29',
      '2032-02-29',
    ]);
  });

  it('repeats on the 20th from a start on the 10th', () => {
    expect(
      starts(read(event('DTSTART:20250110', 'RRULE:FREQ=MONTHLY;BYMONTHDAY=20')), '2025-01-11', '2025-02-28'),
    ).toEqual(['2025-01-20', '2025-02-20']);
  });

  it.each(['FREQ=SECONDLY', 'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30'])('leaves %s to be refused by name', (rule) => {
    expect(() => starts(read(event('DTSTART:20250110T090000Z', `RRULE:${rule}`)))).toThrow(rule);
  });

  it('keeps the highest SEQUENCE, and drops what is cancelled', () => {
    const entries = read(
      event('UID:b', 'SEQUENCE:10', 'DTSTART:20250701'),
      event('UID:b', 'SEQUENCE:9', 'DTSTART:20250702'),
      event('UID:c', 'STATUS:CANCELLED', 'DTSTART:20250703'),
      event(...DAILY),
      event('UID:a', 'RECURRENCE-ID;RANGE=THISANDFUTURE:20250603T090000Z', 'STATUS:CANCELLED'),
    );
    expect(starts(entries)).toEqual(['2025-06-02T09:00', '2025-07-01']);
  });

  it('does not hand the text of a "this and future" change to a later override', () => {
    const entries = read(
      event(...DAILY),
      event('UID:a', 'RECURRENCE-ID:20250604T090000Z', 'SUMMARY:Stand-up'),
      event('UID:a', 'RECURRENCE-ID;RANGE=THISANDFUTURE:20250603T090000Z', 'SUMMARY:Review', 'LOCATION:Hall'),
    );
    expect(shown(entries).map(({ texts }) => texts.join(''))).toEqual(['Stand-up', 'ReviewHall', 'Stand-up']);
  });
});

describe('files', () => {
  const text = calendar(
    event('UID:a', 'DTSTART:20250602', 'SUMMARY:Café €5', 'BEGIN:VALARM', 'DESCRIPTION:Ring', 'END:VALARM'),
  );
  const utf8 = Buffer.from(text);
  const inside = utf8.indexOf('€') + 1;

  it.each([
    ['a BOM', `\ufeff${text}`],
    ['a BOM as bytes', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE without a BOM', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
    ['LF', text.replaceAll('\r', '')],
    ['CR', text.replaceAll('\n', '')],
    ['blank lines', text.replace('Café', 'Ca\r\n\tfé').replaceAll('\r\n', '\r\n\r\n')],
    ['lower-case names', text.replace(/^(BEGIN.*|END.*|[A-Z]+)/gm, (name) => name.toLowerCase())],
    [
      'a fold inside a character',
      Buffer.concat([utf8.subarray(0, inside), Buffer.from('\r\n '), utf8.subarray(inside)]),
    ],
    ['two calendars', calendar().trim() + text],
  ])('reads %s', (_, input) => {
    const icalendar = { event: expect.stringContaining(':Café €5') };
    expect(parseIcs(input)).toEqual({
      entries: [{ id: 'a', heading: 'Café €5', start: '2025-06-02', end: '2025-06-02', icalendar }],
      problems: [],
      rest: expect.stringMatching(/VERSION:2.0/i),
    });
  });

  it('keeps UTF-8 that has one damaged character', () => {
    expect(decodeText(Uint8Array.of(0xc3, 0xa9, 0xc3, 0xa9, 0xc3))).toBe('éé\ufffd');
  });

  it.each([
    [event('DTSTART:20250230'), 'DTSTART "20250230" is not a date'],
    [event('SUMMARY:Lunch'), '"Lunch" was left out: it has no DTSTART'],
    [event('DTSTART;TZID=Mars/Olympus:20250602T090000'), '"Mars/Olympus" is unknown'],
    [['BEGIN:VEVENT', 'DTSTART:20250602'], 'no END:VEVENT'],
  ])('reports %j and loads the rest', (broken, cause) => {
    const { entries, problems } = parseIcs(calendar(broken, event(...DAILY)));
    expect(entries.map(({ id }) => id)).toEqual(['a']);
    expect(problems).toEqual([{ message: expect.stringContaining(cause) }]);
  });

  it('refuses one event with too many dates', () => {
    const { entries, problems } = parseIcs(
      calendar(event(...DAILY, `EXDATE:${'20250603,'.repeat(1_000_001)}`), event('DTSTART:20250602')),
    );
    expect(entries).toHaveLength(1);
    expect(problems[0].message).toContain('limit of 1,000,000');
  });

  it('says what is wrong with a whole file', () => {
    expect(() => parseIcs('\n<!DOCTYPE html><title>Sign in</title>')).toThrow(/HTML page.*login/);
    expect(() => parseIcs('')).toThrow('it is empty');
    expect(() => parseIcs('[]')).toThrow('no BEGIN:VCALENDAR');
    expect(() => parseIcs(null)).toThrow('takes a string or a Uint8Array');
    expect(() => parseIcs(new Uint8Array(100 * 2 ** 20 + 1))).toThrow('limit of 100 MB');
    expect(parseIcs(text.replace('END:VCALENDAR', '')).problems[0].message).toContain('cut short');
  });
});

it.each([
  [['X-WR-CALNAME:Work\\, mostly', 'X-APPLE-CALENDAR-COLOR:#FF2968'], { name: 'Work, mostly', color: '#FF2968' }],
  [['X-WR-CALNAME:Old', 'NAME:New', 'X-APPLE-CALENDAR-COLOR:#FF2968', 'COLOR:teal'], { name: 'New', color: 'teal' }],
  [['NAME: ', 'X-WR-CALNAME:Old'], { name: 'Old' }],
  [[], {}],
])("reads the calendar's own name and colour from %j", (lines, own) => {
  const parsed = parseIcs(calendar(lines, event('DTSTART:20250602T090000Z', 'COLOR:red')));
  expect(parsed).toStrictEqual({ entries: [expect.anything()], problems: [], rest: expect.any(String), ...own });
});
