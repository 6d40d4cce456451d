// Input past the limits, and a process with a heap of 512 MB to try it in.
import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/source.mjs';

const series = (count, start, rule) => `times(${count}, (at) => ({ start: ${start}, rrule: '${rule}' }))`;

export const LIMIT_CASES = {
  '1,000,001 events in 44 MB': {
    input: 'ics(1_000_001, () => "DTSTART:20260311")',
    job: 'parseIcs(input)',
    right: 'limit of 1,000,000 events',
  },
  '10,000,000 dates in one event': {
    input: 'ics(1, () => "DTSTART:20260311\\nEXDATE:" + "20260312,".repeat(10_000_000))',
    job: 'parseIcs(input).problems[0].message',
    right: 'limit of 1,000,000 RDATE and EXDATE',
  },
  '30,000,000 entries as JSON': {
    input: 'Buffer.from(`[${"{},".repeat(30_000_000)}{}]`)',
    job: 'readJson(input)',
    right: 'limit of 1000000 entries',
  },
  'A year of 100 series, each every five minutes': {
    input: series(100, '"2026-01-01T00:00"', 'FREQ=MINUTELY;INTERVAL=5'),
    job: 'year(input)',
    right: '0 shown, 100 refused: with it, the range has more than 1,000,000',
  },
  'The same on weekdays, beside a weekly one': {
    input: `[...${series(100, '"2026-01-01T00:00"', 'FREQ=MINUTELY;INTERVAL=5;BYDAY=MO,TU,WE,TH,FR')}, { start: "2026-01-01", rrule: "FREQ=WEEKLY" }]`,
    job: 'year(input)',
    right: '53 shown, 100 refused',
  },
  'A month of 100 Chinese birthdays from 1990': {
    input: series(
      100,
      'new Date(Date.UTC(1990, 0, 1 + at * 3)).toISOString().slice(0, 10)',
      'RSCALE=CHINESE;FREQ=YEARLY',
    ),
    job: 'year(input, "2026-03-01", "2026-03-31")',
    right: '0 refused',
  },
};

let readers;

const HELPERS = `
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const stamp = (hours) => new Date(Date.UTC(2026, 0, 1, hours)).toISOString().replace(/[-:]|\\.000/g, '');
  const ics = (count, lines) =>
    Buffer.from('BEGIN:VCALENDAR\\n' + times(count, (at) => 'BEGIN:VEVENT\\r\\n' + lines(at) + '\\r\\nEND:VEVENT\\r\\n').join('') + 'END:VCALENDAR');
  function year(entries, from = '2026-01-01', to = '2026-12-31') {
    const problems = [];
    globalThis.kept = occurrences(entries, { from, to, timeZone: 'UTC', onProblem: ({ message }) => problems.push(message) });
    return kept.length + ' shown, ' + problems.length + ' refused: ' + (problems[0] ?? '');
  }`;

/** Gives what `job` returns or throws, its time, and the heap that it keeps. Throws when the process crashes. */
export function runCase(input, job) {
  const contents = `
    import { readJson } from './src/features/sources/json.ts';
    import { parseIcs } from './src/ics/index.ts';
    import { occurrences } from './src/recurrence/index.ts';
    Object.assign(globalThis, { readJson, parseIcs, occurrences });`;
  readers ??= buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false }).outputFiles[0].text;
  const script = `${readers}${HELPERS}
    const input = ${input};
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const [before, began] = [heap(), performance.now()];
    let outcome;
    try { outcome = ${job}; } catch (error) { outcome = error.message; }
    const milliseconds = Math.round(performance.now() - began);
    console.log(JSON.stringify({ milliseconds, megabytes: Math.round((heap() - before) / 1e5) / 10, outcome: String(outcome) }));`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--max-old-space-size=512', '--expose-gc'], {
    input: script,
  });
  if (status !== 0) throw new Error(`The process crashed: ${String(stderr).slice(-500)}`);
  return JSON.parse(stdout);
}
