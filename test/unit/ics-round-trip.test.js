import fc from 'fast-check';
import ICAL from 'ical.js';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { dayOf } from '../../src/core/date.ts';
import { namedZone } from '../../src/core/zone.ts';
import { editedEntry } from '../../src/features/editing/rewrite/edit-entry.ts';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { expand } from '../../src/recurrence/series-index.ts';
import { EntryList } from '../../src/store/entry-list.ts';
import { calendar, event, shown, starts } from './support/ics.js';
import { lostIn, namesLostIn, propertiesIn } from './support/properties.js';
import { runs } from './support/runs.js';

beforeEach(() => vi.useFakeTimers({ now: new Date('2026-06-01T12:00:00Z'), toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

const PEOPLE = [
  'ORGANIZER;CN="Chair, The":mailto:chair@example.com',
  'ATTENDEE;CN=Guest;PARTSTAT=ACCEPTED;X-NUM-GUESTS=0:mailto:guest@example.com',
];
const ALARM = ['BEGIN:VALARM', 'ACTION:DISPLAY', 'DESCRIPTION:Soon', 'TRIGGER;RELATED=START:-PT10M', 'END:VALARM'];
const REVISION = ['SEQUENCE:4', 'DTSTAMP:20260101T000000Z', 'LAST-MODIFIED:20260101T000000Z'];
const UNMODELLED = [
  'CLASS:PRIVATE',
  'TRANSP:TRANSPARENT',
  'STATUS:TENTATIVE',
  'CATEGORIES:Work,Plans\\, big',
  'ATTACH;FMTTYPE=text/plain;ENCODING=BASE64;VALUE=BINARY:aGVsbG8=',
  'X-OWN;X-KIND="a;b:c":d\\ne',
  ...PEOPLE,
  ...ALARM,
];
const TIMES = ['DTSTART;TZID=Europe/Berlin:20260601T090000', 'DTEND;TZID=Europe/Berlin:20260601T100000'];
const MEETING = event('UID:a', 'SUMMARY;LANGUAGE=en:Plan', ...TIMES, ...REVISION, ...UNMODELLED);
const SERIES = [
  ...event('UID:s', 'SUMMARY:Weekly', ...TIMES, 'RRULE:FREQ=WEEKLY;UNTIL=20260630T000000Z', ...REVISION, ...UNMODELLED),
  ...event(
    'UID:s',
    'RECURRENCE-ID;TZID=Europe/Berlin:20260608T090000',
    'SUMMARY:Moved',
    'DTSTART;TZID=Europe/Berlin:20260609T110000',
    'DURATION:PT2H',
    'X-ONLY-HERE:1',
    ...REVISION,
  ),
];
const MARKS = ['dtstamp', 'last-modified', 'sequence'];

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const eventsOf = (text) => new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
const valuesOf = (text, name) => eventsOf(text).map((one) => one.getFirstPropertyValue(name)?.toString());

/** The file after the calendar's own editor has changed the entry that shows on a day of June. */
function afterEdit(text, day, draft) {
  const file = throughJson(parseIcs(text));
  const reading = { timeZone: 'UTC', expand };
  const from = dayOf(2026, 6, day);
  const [item] = new EntryList(file.entries, { calendarId: '', unnamed: String }, reading).between({ from, to: from });
  const entry = editedEntry(item, { action: 'change', ...draft }, namedZone('UTC'));
  return toIcs({ ...file, entries: [entry] });
}

describe('a round trip', () => {
  const OTHERS = ['BEGIN:VTODO', 'UID:t', 'SUMMARY:Buy milk', ...ALARM, 'END:VTODO'];
  const file = calendar('PRODID:x', 'X-WR-CALNAME:Team', 'X-WR-CALDESC:Ours', MEETING, OTHERS, SERIES);

  it('keeps every property of a file, through JSON too', () => {
    expect(lostIn(toIcs(throughJson(parseIcs(file))), file)).toEqual([]);
  });

  it('keeps every property of the events when only the entries are stored', () => {
    const lost = lostIn(toIcs(throughJson(parseIcs(file).entries)), file);
    expect(lost.filter((line) => line.includes('/vevent'))).toEqual([]);
  });

  it('is the same the second time', () => {
    const once = toIcs(parseIcs(file));
    expect(toIcs(parseIcs(once))).toBe(once);
  });

  it('keeps cancelled and unreadable events, and renames the calendar on request', () => {
    const others = [event('UID:c', 'STATUS:CANCELLED', ...TIMES), event('UID:u', 'SUMMARY:No start')];
    const text = calendar('X-WR-CALNAME:Team', ...others);
    const written = toIcs({ ...parseIcs(text), name: 'Ours' });
    expect(namesLostIn(written, text)).toEqual(['x-wr-calname']);
    expect(parseIcs(written).name).toBe('Ours');
  });

  it('leaves out a deleted entry, with its older revisions', () => {
    const parsed = parseIcs(calendar(event('UID:a', 'SUMMARY:Old', ...TIMES), MEETING, SERIES));
    expect(valuesOf(toIcs({ ...parsed, entries: parsed.entries.slice(1) }), 'uid')).toEqual(['s', 's']);
  });
});

describe('an edit', () => {
  it('changes its own line and the marks of a revision, and wins against the original', () => {
    const written = afterEdit(calendar(MEETING), 1, { heading: 'New' });
    expect(namesLostIn(written, calendar(MEETING))).toEqual([...MARKS, 'summary']);
    expect(written).toContain('SUMMARY;LANGUAGE=en:New\r\n');
    expect(MARKS.flatMap((name) => valuesOf(written, name))).toEqual([...Array(2).fill('2026-06-01T12:00:00Z'), '5']);
    for (const both of [written + calendar(MEETING), calendar(MEETING) + written])
      expect(parseIcs(both).entries.map(({ heading }) => heading)).toEqual(['New']);
  });

  it('of the time keeps its zone', () => {
    const written = afterEdit(calendar(MEETING), 1, { start: '2026-06-02T08:00', end: '2026-06-02T09:00' });
    expect(namesLostIn(written, calendar(MEETING))).toEqual([...MARKS, 'dtend', 'dtstart'].sort());
    expect(written).toContain('DTSTART;TZID=Europe/Berlin:20260602T100000');
  });

  it('of an override leaves the series alone', () => {
    const written = afterEdit(calendar(SERIES), 9, { heading: 'Again', scope: 'this' });
    expect(namesLostIn(written, calendar(SERIES))).toEqual([...MARKS, 'summary']);
    expect(valuesOf(written, 'sequence')).toEqual(['4', '5']);
  });

  it('of one occurrence gives it all that the series has but its rule', () => {
    const written = afterEdit(calendar(SERIES), 15, { heading: 'Once', scope: 'this' });
    expect(lostIn(written, calendar(SERIES))).toEqual([]);
    const added = eventsOf(written)[2];
    expect(['class', 'rrule', 'summary'].map((name) => added.getFirstPropertyValue(name))).toEqual([
      'PRIVATE',
      null,
      'Once',
    ]);
    expect([added.getAllProperties('attendee').length, added.getAllSubcomponents('valarm').length]).toEqual([1, 1]);
  });

  it('of the series keeps its override, and what only that has', () => {
    const written = afterEdit(calendar(SERIES), 15, { heading: 'All', scope: 'all' });
    expect(valuesOf(written, 'x-only-here')).toEqual([undefined, '1']);
    expect(starts(parseIcs(written).entries)).toEqual(starts(parseIcs(calendar(SERIES)).entries));
  });

  it('that deletes an occurrence adds one line', () => {
    const written = afterEdit(calendar(SERIES), 15, { action: 'delete', scope: 'this' });
    expect(namesLostIn(written, calendar(SERIES))).toEqual(MARKS);
    expect(written).toContain('EXDATE;TZID=Europe/Berlin:20260615T090000');
  });

  it('of the content drops the formatted copy that other programs would show in its place', () => {
    const text = calendar(event('UID:a', ...TIMES, 'DESCRIPTION:Old', 'X-ALT-DESC;FMTTYPE=text/html:<b>Old</b>'));
    expect(namesLostIn(afterEdit(text, 1, { content: 'New' }), text)).toEqual(['description', 'x-alt-desc']);
  });
});

describe('a copy', () => {
  it.each([
    ['no id', { id: undefined }],
    ['another id', { id: 'b' }],
    ['the same id', {}],
  ])('with %s gets a UID of its own, and keeps the rest', (_, change) => {
    const [entry] = parseIcs(calendar(MEETING)).entries;
    const written = toIcs([entry, { ...entry, ...change }]);
    expect(new Set(valuesOf(written, 'uid')).size).toBe(2);
    expect(valuesOf(written, 'uid')[0]).toBe('a');
    expect(valuesOf(written, 'class')).toEqual(['PRIVATE', 'PRIVATE']);
  });
});

describe('kept text that was tampered with', () => {
  const PIECES = ['\r\n', '\n', '\r', ' ', ':', ';', '"', '\\', '\0', '\u2028', 'END:VEVENT', 'BEGIN:VEVENT'];
  const MORE = ['END:VCALENDAR', 'BEGIN:VCALENDAR', 'BEGIN:VALARM', 'END:VALARM', 'UID:z', 'X-A', 'DTSTART:20300101'];
  const junk = fc.array(fc.constantFrom(...PIECES, ...MORE), { maxLength: 10 }).map((pieces) => pieces.join(''));

  it('never adds an event, ends one or changes what its fields say', () => {
    const [entry] = parseIcs(calendar(MEETING)).entries;
    const { event: kept } = entry.icalendar;
    fc.assert(
      fc.property(junk, fc.nat(kept.length), junk, (inserted, at, zones) => {
        const icalendar = { event: kept.slice(0, at) + inserted + kept.slice(at), zones };
        const written = toIcs([{ ...entry, icalendar }]);
        expect(written.split('\r\n').filter((line) => /^(BEGIN|END):(VEVENT|VCALENDAR)$/.test(line))).toHaveLength(4);
        expect(written).not.toMatch(/[^\r]\n|\r[^\n]|\0/);
        expect(shown(parseIcs(written).entries)).toEqual(shown([entry]));
      }),
      { numRuns: runs(500), seed: 16 },
    );
  });

  it('is ignored where a host has a field of that name', () => {
    const entry = { id: 'a', heading: 'A', start: '2026-06-01' };
    expect(propertiesIn(toIcs([{ ...entry, icalendar: 'yes' }]))).toEqual(propertiesIn(toIcs([entry])));
  });
});
