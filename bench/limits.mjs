// `node bench/limits.mjs`: how long a refusal takes under a heap of 512 MB, and how time and memory grow below the limits.
import { LIMIT_CASES, runCase } from '../test/support/limits.js';

const GROWTH = {
  'events in a file': [
    10_000,
    'parseIcs(ics(size, (at) => `UID:${at}\\nSUMMARY:Kiln\\nDTSTART;TZID=Europe/Berlin:20260311T090000`))',
  ],
  'overrides of a series': [
    2000,
    'year(parseIcs(ics(size, (at) => `UID:a\\n${at ? "RECURRENCE-ID" : "RRULE:FREQ=HOURLY;COUNT=30000\\nDTSTART"}:${stamp(at)}`)).entries)',
  ],
  'weekly series over a year': [
    200,
    'year(times(size, () => ({ start: "2025-01-01T09:00", rrule: "FREQ=WEEKLY;BYDAY=WE" })))',
  ],
  'rows with .NET keys and dates': [
    10_000,
    'year(times(size, (at) => ({ Id: at, Title: "Kiln", Start: `/Date(${1773219600000 + at})/` })))',
  ],
};

console.log('| Input | ms | Result |\n| --- | --- | --- |');
for (const [name, { input, job }] of Object.entries(LIMIT_CASES)) {
  const { milliseconds, outcome } = runCase(input, job);
  console.log(`| ${name} | ${milliseconds} | ${outcome} |`);
}

console.log('\n| Input | Count | ms | MB | Ten times as many, ms | MB |\n| --- | --- | --- | --- | --- | --- |');
for (const [name, [size, job]] of Object.entries(GROWTH)) {
  const cells = [];
  for (const count of [size, size * 10]) {
    const { milliseconds, megabytes } = runCase(count, `((size) => ${job})(input)`);
    cells.push(milliseconds, megabytes);
  }
  console.log(`| ${name} | ${size} | ${cells.join(' | ')} |`);
}
