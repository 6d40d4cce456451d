import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { edited, timesOf } from './support/entries.js';
import { calendar, event } from './support/ics.js';

const START = 'DTSTART:20260311T090000Z';
const HOUR = '03-11T09:00 03-11T10:00';
const at = (...days) => days.map((day) => `${day}T09:00 ${day}T09:00`).join(', ');
const whole = (...days) => days.map((day) => `${day} ${day}`).join(', ');

/** The times in 2026 and the problems. An export must give the same times. */
function read(...lines) {
  const { entries, problems } = parseIcs(Buffer.from(calendar(...lines)));
  const timesIn = (list) => list.map((entry) => timesOf(entry)).join(', ');
  expect(timesIn(parseIcs(toIcs(entries)).entries)).toBe(timesIn(entries));
  return { times: timesIn(entries), problems: problems.map(({ message }) => message), entries };
}

describe('a slip with one plain meaning', () => {
  it.each([
    ...['P1H', 'PT60M', 'pt 1h', 'PT0.5H30M', 'P0Y0M0DT1H', '1H', '01:00:00', 'P0DT1H0M0S'].map((length) => [
      [START, `DURATION:${length}`],
      HOUR,
    ]),
    [[START, 'DURATION:PT1D'], '03-11T09:00 03-12T09:00'],
    [[START, 'DURATION:P1DT'], '03-11T09:00 03-12T09:00'],
    [[START, 'DTEND:PT1H'], HOUR],
    [['DTSTART:20260311T100000+0100', 'DTEND:2026-03-11T05:00:00-05:00'], HOUR],
    [['DTSTART:20260311 090000', 'DTEND:20260311100000'], HOUR],
    [['DTSTART;VALUE=DATE:20260311T090000Z', 'DTEND;VALUE=DATE:20260311T100000ZZ'], HOUR],
    [['DTSTART;VALUE=DATE-TIME:20260311'], whole('03-11')],
    [['DTSTART;VALUE=DATE:20260311T000000+0100'], whole('03-11')],
    [['DTSTART:TZID=Europe/Berlin:20260311T100000', 'DTEND;TZID=Europe/Berlin;20260311T110000'], HOUR],
    [['DTSTART;TZID="Europe/Berlin:20260311T100000'], at('03-11')],
    [['DTSTART;TZID=BST:20260711T100000'], at('07-11')],
    [['DTSTART;TZID=EST:20260711T050000'], at('07-11')],
    [['DTSTART:20260311T100000+0100', 'RRULE:FREQ=DAILY;UNTIL=20260312T100000+0100'], at('03-11', '03-12')],
    [[START, 'RRULE:FREQ=DAILY;COUNT=-1;UNTIL=20260312T090000Z'], at('03-11', '03-12')],
    [[START, 'RRULE:COUNT=0;FREQ=DAILY;UNTIL=20260312'], at('03-11', '03-12')],
    [[START, 'RRULE:FREQ=WEEKLY,COUNT=3\\;BYDAY=WEDNESDAY\\,THU,'], at('03-11', '03-12', '03-18')],
    [[START, 'RRULE;FREQ=DAILY;COUNT=2'], at('03-11', '03-12')],
    [[START, 'RRULE:W1 WE FR #3'], at('03-11', '03-13', '03-18')],
    [[START, 'RRULE:MP1 2+ WE 1- FR 20260409T000000Z'], at('03-11', '03-27', '04-08')],
    [[START, 'RRULE:D1 #4', 'EXDATE:20260312T090000Z;20260313T090000Z'], at('03-11', '03-14')],
    [
      [START, 'RRULE:FREQ=DAILY;COUNT=4', 'EXDATE;VALUE=PERIOD:20260312T090000Z/PT1H,', '20260313T090000Z'],
      at('03-11', '03-14'),
    ],
    [['  SUMMARY:Kiln', `  ${START}`, '  X-ROOM:4', '  DTEND:20260311T100000Z'], HOUR],
    [['\tUID:a', `\t${START}`, '\tBEGIN:VALARM', '\t\tDURATION:PT5M', '\tEND:VALARM', '\tDURATION:PT1H'], HOUR],
    [[START, 'SUMMARY:Kiln', ' DTEND:20260311T100000Z'], HOUR],
  ])('%j is read', (lines, times) => expect(read(event(...lines))).toMatchObject({ times, problems: [] }));

  it.each([
    [['SUMMARY;ENCODING=QUOTED-PRINTABLE;CHARSET=UTF-8:=C5=81=C3=', '=B3d=C5=BA'], 'Łódź'],
    [['SUMMARY;CHARSET=ISO-8859-2;QUOTED-PRINTABLE:=A3=F3d=BC=0D=0Ab'], 'Łódź\nb'],
    [['SUMMARY;ENCODING=BASE64:xYHDs2TFug=='], 'Łódź'],
    [['SUMMARY:a=3Db='], 'a=3Db='],
    [['SUMMARY:Bring', 'a towel', 'Note: a big one'], 'Bring\na towel\nNote: a big one'],
    [['SUMMARY:See the', '  URL:there'], 'See the URL:there'],
    [['  SUMMARY:Long', '   er'], 'Longer'],
  ])('%j has the heading %j', (lines, heading) => {
    expect(read(event(START, ...lines))).toMatchObject({ entries: [{ heading }], problems: [] });
  });

  it('finds a zone whose name has carets, and whose offsets are short', () => {
    const zone = [
      'BEGIN:VTIMEZONE',
      'TZID:The "Isle" ^2',
      'BEGIN:STANDARD',
      'TZOFFSETTO:+530',
      'END:STANDARD',
      'END:VTIMEZONE',
    ];
    expect(read(zone, event("DTSTART;TZID=The ^'Isle^' ^^2:20260311T143000"))).toMatchObject({
      times: at('03-11'),
      problems: [],
    });
  });

  it('reads a file that is indented whole', () => {
    expect(parseIcs(calendar(event(START, 'SUMMARY:Kiln')).replace(/^(?=.)/gm, '    ')).entries).toMatchObject([
      { heading: 'Kiln' },
    ]);
  });
});

describe('a fault', () => {
  it.each([
    [[START, 'DTEND:20260310T090000Z'], at('03-11'), 'ends before it starts, so it is shown at its start'],
    [[START, 'DTEND:soon', 'DURATION:PT1H'], HOUR, 'its DURATION is used'],
    [[START, 'DURATION:soon'], at('03-11'), 'DURATION "soon"'],
    [[START, 'DURATION:P30M'], at('03-11'), 'months or minutes'],
    [[START, 'RRULE:FREQ=OFTEN'], at('03-11'), 'FREQ=OFTEN'],
    [[START, 'RRULE:FREQ=DAILY;COUNT=0'], at('03-11'), 'does not repeat'],
    [[START, 'RRULE:FREQ=DAILY;COUNT=2;COUNT=3'], at('03-11'), 'twice'],
    [[START, 'RRULE:FREQ=DAILY;COUNT=3', 'EXDATE:never,20260312T090000Z'], at('03-11', '03-13'), 'EXDATE "never"'],
    [[START, 'DTEND 20260311T100000Z'], at('03-11'), 'is no property'],
    [['DTSTART;TZID=IST:20260311T090000'], '', '"IST" is unknown'],
  ])('in %j is reported, and costs no more than it must', (lines, times, cause) => {
    expect(read(event(...lines))).toMatchObject({ times, problems: [expect.stringContaining(cause)] });
  });

  it('in an override leaves it at its own start', () => {
    const override = event(
      'UID:a',
      'RECURRENCE-ID:20260312T090000Z',
      'DTSTART:20260320T090000Z',
      'DTEND:20260312T100000Z',
    );
    expect(read(event('UID:a', START, 'RRULE:FREQ=DAILY;COUNT=2'), override)).toMatchObject({
      times: at('03-11', '03-20'),
      problems: [expect.stringContaining('ends before it starts')],
    });
  });

  it('is a calendar of to-dos alone', () => {
    const todo = ['BEGIN:VTODO', 'SUMMARY:Clay', 'END:VTODO'];
    expect([read(todo).problems, read(todo, event(START)).problems]).toEqual([
      [expect.stringContaining('only to-dos')],
      [],
    ]);
  });
});

describe('a series', () => {
  it.each([
    ['20260615T220000Z', ['06-02', '06-09', '06-16']],
    ['20260616T040000Z', ['06-02', '06-09', '06-16']],
    ['20260616T035959Z', ['06-02', '06-09']],
    ['20260615T215959Z', ['06-02', '06-09']],
    ['20260615T235959Z', ['06-02', '06-09']],
  ])('of whole days until %s ends on the local day', (until, days) => {
    const rule = `FREQ=WEEKLY;UNTIL=${until};BYDAY=TU`;
    expect(read(event('DTSTART;VALUE=DATE:20260602', `RRULE:${rule}`)).times).toBe(whole(...days));
    const moved = edited(
      { start: '2026-06-02', rrule: rule },
      { scope: 'all', start: '2026-06-03', end: '2026-06-03' },
    );
    expect(timesOf(moved).split(', ')).toHaveLength(days.length);
  });

  it.each([
    ['20260321', 'P1D', ['03-22T12:00', '03-29T12:00', '04-05T12:00']],
    ['20260328', 'P1D', ['03-29T12:00', '04-05T12:00', '04-12T12:00']],
    ['20260321', 'PT24H', ['03-22T12:00', '03-29T13:00', '04-05T12:00']],
    ['20260321', 'P1DT2H', ['03-22T14:00', '03-29T14:00', '04-05T14:00']],
  ])('in Berlin from %s that lasts %s ends as the clocks say', (date, duration, ends) => {
    const berlin = { timeZone: 'Europe/Berlin' };
    const endsOf = (entry) =>
      timesOf(entry, berlin)
        .split(', ')
        .map((times) => times.split(' ')[1]);
    const [entry] = read(
      event(`DTSTART;TZID=Europe/Berlin:${date}T120000`, `DURATION:${duration}`, 'RRULE:FREQ=WEEKLY;COUNT=3'),
    ).entries;
    expect(endsOf(entry)).toEqual(ends);
    const [start, end] = timesOf(entry, berlin)
      .split(', ')[2]
      .split(' ')
      .map((time) => `2026-${time.slice(0, 9)}30`);
    expect(endsOf(edited(entry, { scope: 'all', start, end }, berlin, 2))).toEqual(
      ends.map((time) => time.replace(':00', ':30')),
    );
  });

  it.each(['UNTIL=20260312T090000Z', 'COUNT=2'])(
    'that was shortened to %s loses the older overrides past its end',
    (end) => {
      const series = event('UID:a', 'SEQUENCE:2', START, `RRULE:FREQ=DAILY;${end}`);
      const moved = (from, to, sequence) =>
        event('UID:a', `SEQUENCE:${sequence}`, `RECURRENCE-ID:202603${from}T090000Z`, `DTSTART:202603${to}T090000Z`);
      expect(read(series, moved(12, 20, 1), moved(13, 21, 1), moved(14, 22, 2)).times).toBe(
        at('03-11', '03-20', '03-22'),
      );
    },
  );
});

describe('bytes', () => {
  const text = calendar(event(START, 'SUMMARY:£ód¼'));
  const headingOf = (...given) => parseIcs(...given).entries[0].heading;

  it('may come in any container, from any frame', () => {
    const { buffer } = new TextEncoder().encode(`..${text}`);
    const foreign = runInNewContext('new Uint8Array(bytes).buffer', { bytes: [...Buffer.from(text)] });
    expect([buffer.slice(2), new DataView(buffer, 2), foreign].map((input) => headingOf(input))).toEqual(
      Array(3).fill('£ód¼'),
    );
  });

  it('are in the charset that is named, unless they are valid UTF-8', () => {
    expect(headingOf(Buffer.from(text, 'latin1'), { charset: 'ISO-8859-2' })).toBe('Łódź');
    expect(headingOf(Buffer.from(text.replace('SUMMARY', 'SUMMARY;CHARSET=ISO-8859-2'), 'latin1'))).toBe('Łódź');
    expect(headingOf(Buffer.from(text, 'latin1'), { charset: 'no-such' })).toBe('£ód¼');
    expect(headingOf(Buffer.from(text), { charset: 'ISO-8859-2' })).toBe('£ód¼');
  });
});
