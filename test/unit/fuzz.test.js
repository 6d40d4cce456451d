// Damaged input for each reader. It may be refused, but only with a message that names the cause.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createActor } from 'xstate';
import { calendarMachine } from '../../machines/index.ts';
import { problemWithSavedState } from '../../machines/saved-state.ts';
import { unwrapped } from '../../src/core/unwrap.ts';
import { parseIcs, toIcs } from '../../src/ics/index.ts';
import { occurrences } from '../../src/recurrence/index.ts';
import { replay } from '../../src/replay/index.ts';
import { runs } from './support/runs.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const fuzz = (count, ...parts) => fc.assert(fc.property(...parts), { seed: 15, numRuns: runs(count) });

/** What the runtime says when our own code trips. */
const ACCIDENT =
  /Cannot (read|destructure|convert|use)|is not (a function|iterable|defined)|Invalid (time|array|string)|call stack/;

function expectCause(message) {
  expect(message).toMatch(/\w+ \w+/);
  expect(message).not.toMatch(ACCIDENT);
}

/** The result, or undefined after a refusal that names its cause. */
function attempt(job) {
  try {
    return job();
  } catch (error) {
    expectCause(error.message);
    return undefined;
  }
}

const PIECES = [
  '',
  '0',
  '-1',
  '99999999',
  '\r\n',
  '\r\n ',
  ':',
  ';',
  ',',
  '=',
  '"',
  '\\',
  '/',
  'Z',
  'T',
  'P',
  '^n',
  '\ud83d',
  '\0',
  'constructor',
  '__proto__',
];

/** A sample with a few runs of it cut out, doubled or replaced. */
const damaged = (samples, pieces = PIECES) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(
        fc.tuple(fc.noBias(fc.nat(99_999)), fc.constantFrom(0, 1, 1, 2, 8, 60), fc.constantFrom(undefined, ...pieces)),
        { minLength: 1, maxLength: 4 },
      ),
    )
    .map(([sample, harms]) =>
      harms.reduce((text, [place, length, piece]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + (piece ?? text.slice(at, at + length).repeat(2)) + text.slice(at + length);
      }, sample),
    );

function expectListed(entries) {
  const onProblem = ({ message }) => expectCause(message);
  const found = occurrences(entries, { from: '2026-03-01', to: '2026-04-05', timeZone: 'Europe/Berlin', onProblem });
  for (const { date } of found)
    expect(Object.values({ ...date.start, ...date.end }).every(Number.isInteger)).toBe(true);
  attempt(() => toIcs(entries));
}

const RULES = [
  'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH;WKST=SU;UNTIL=20261231T230000Z',
  'FREQ=YEARLY;BYWEEKNO=11,-1;BYDAY=WE;BYHOUR=9,17;BYSETPOS=1;COUNT=40',
  'FREQ=MONTHLY;BYMONTHDAY=31,-2;BYMONTH=3,4;COUNT=70',
  'RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=5L;BYMONTHDAY=30;SKIP=FORWARD;COUNT=9',
  'FREQ=MINUTELY;INTERVAL=90;BYDAY=SA',
  'MP1 2+ WE 1- FR #10',
];

it('iCalendar', () => {
  const slips = [
    'BEGIN:VCALENDAR',
    'BEGIN:VEVENT',
    'UID:a',
    'SEQUENCE:2',
    '  DTSTART;TZID=BST:20260311T090000+0100',
    'DURATION:P1DT2H',
    `RRULE:${RULES[5]}`,
    'RDATE;VALUE=PERIOD:20260320T090000Z/PT1H',
    'SUMMARY;ENCODING=QUOTED-PRINTABLE:=C5=',
    '=81',
    'END:VEVENT',
    'BEGIN:VEVENT',
    'UID:a',
    'RECURRENCE-ID;RANGE=THISANDFUTURE:20260327T080000Z',
    'DTEND:20260328',
    'END:VEVENT',
    'END:VCALENDAR',
  ];
  fuzz(
    2500,
    damaged([read('../released/data/exported.ics'), slips.join('\r\n')]),
    fc.constantFrom('utf8', 'latin1', 'utf16le'),
    (text, encoding) => {
      const { entries = [], problems = [] } = attempt(() => parseIcs(Buffer.from(text, encoding))) ?? {};
      for (const { message } of problems) expectCause(message);
      expectListed(entries);
    },
  );
});

it('rules', () => {
  const starts = fc.constantFrom('2026-03-11', '2026-03-29T02:30', '1990-06-23T09:00Z', '9999-12-30T09:00');
  fuzz(2500, damaged(RULES, [...PIECES, '1', '5', '53', 'MO', ';COUNT=9']), starts, (rrule, start) =>
    expectListed([{ start, rrule }]),
  );
});

it('dates and entries', () => {
  const texts = damaged([
    '2026-03-11T09:00:00.5+01:00[Europe/Berlin]',
    'Wed, 11 Mar 2026 09:00 GMT',
    '25/03/2026 9:00 pm',
    '20260311T090000Z',
    '/Date(1773219600000)/',
  ]);
  const keys = fc.constantFrom(
    'Start',
    'end',
    'date',
    'time',
    'year',
    'month',
    'day',
    'hour',
    'timezone',
    'allDay',
    'title',
    'rrule',
    'exdates',
    'rdates',
    'overrides',
    'recurrenceId',
    'clockDays',
    'toDate',
    'starts_at',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        texts,
        fc.constantFrom(null, true, 3, 11, 2026, -1, NaN, 1e300, '', '2026-03-12', 'FREQ=DAILY', 'Asia/Tokyo'),
        fc.date(),
        fc.bigInt(),
      ),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(keys, tie('value'), { maxKeys: 4 }),
    ),
  }));
  fuzz(
    10_000,
    fc.dictionary(keys, value, { maxKeys: 3 }),
    fc.oneof(texts, fc.constant('2026-03-11T09:00'), value),
    (fields, start) => {
      expectListed([{ start, ...fields }]);
      const rows = unwrapped(fields);
      if (!Array.isArray(rows)) expectCause(rows);
    },
  );
});

it('saved state', () => {
  const sound = {
    version: 1,
    view: 'week',
    activeDate: { year: 2026, month: 3, day: 11 },
    locale: 'de',
    query: 'a',
    value: '2026-03-11/2026-03-12',
    hiddenCalendars: ['a'],
    shownCalendars: [],
  };
  const parsed = (text) => attempt(() => JSON.parse(text));
  const states = fc.oneof(
    damaged([JSON.stringify(sound)]).map(parsed),
    fc
      .tuple(fc.constantFrom(...Object.keys(sound)), fc.jsonValue({ maxDepth: 2 }))
      .map(([name, any]) => ({ ...sound, [name]: any })),
  );
  fuzz(2500, states, (state) => {
    const actor = createActor(calendarMachine).start();
    const before = actor.getSnapshot();
    const problem = problemWithSavedState(state, ['day', 'week', 'month', 'year', 'agenda']);
    actor.send({ type: 'state.restore', state });
    const after = actor.getSnapshot();
    actor.stop();
    if (problem) expectCause(problem);
    expect([after.status, after.context.view]).toEqual(['active', problem ? before.context.view : state.view]);
  });
});

it('recordings', () => {
  const samples = ['../fixtures/recording-v1.json', '../fixtures/recording-v2.json'].map((path) =>
    JSON.stringify(JSON.parse(read(path))),
  );
  fuzz(1500, damaged(samples, ['', '0', '-1', '1e9', 'x', 'null', '__proto__']), (text) => {
    for (const { status } of attempt(() => replay(text)) ?? []) expect(status).toBe('active');
  });
});
