// Times the timeline beside other schedulers, with the pages in `timeline`.
import { join } from 'node:path';
import { heap } from './extras.mjs';
import { excuse, median, number, table, verdict } from './format.mjs';
import { versionOf } from './report.mjs';

/** By the name of the page. Those with a `package` are the peers. */
export const SCHEDULERS = {
  ours: { label: 'statecal' },
  fullcalendar: { label: 'FullCalendar', package: 'timeline/node_modules/fullcalendar-scheduler' },
  daypilot: { label: 'DayPilot Lite', package: 'timeline/node_modules/@daypilot/daypilot-lite-javascript' },
  eventcalendar: { label: 'EventCalendar', package: 'node_modules/@event-calendar/core' },
};

const MEASURES = { first: 'first paint', next: 'next page', frame: 'median frame' };
/** How many times faster than the fastest peer, by number of resources. */
const TARGETS = { 100: { first: 1.2, next: 2, frame: 1 }, 5000: { first: 4, next: 8, frame: 1 } };
/** For statecal alone. */
const LARGEST = 50_000;
const ROUNDS = 3;
const WHEEL_TURNS = 30;

/** By a real wheel, since a scripted position leaves FullCalendar's rows blank. */
async function frameWhileScrolling({ page, call }) {
  const before = await call('round', 'firstBar');
  await page.mouse.move(700, 500);
  await call('round', 'watchFrames');
  for (let turn = 0; turn < WHEEL_TURNS; turn++) await page.mouse.wheel(0, 100);
  const frames = await call('round', 'frameTimes');
  await page.waitForTimeout(500);
  if ((await call('round', 'firstBar')) === before) throw new Error('it did not scroll');
  return median(frames);
}

const playRound = (site, { name, size, times }, screenshots) =>
  site.visit(name, async (visit) => {
    const { page, call, cdp, idle } = visit;
    const add = (key, value) => (times[key] ??= []).push(value);
    await call('round', 'prepare', size);
    const before = await heap(cdp);
    for (const action of ['first', 'next']) {
      await idle();
      add(action, await call('round', 'run', action));
      await call('round', 'check', action);
    }
    add('heap', ((await heap(cdp)) - before) / 1e6);
    await page.screenshot({ path: join(screenshots, `timeline-${name}-${size}.png`), caret: 'initial' });
    await idle();
    add('frame', await frameWhileScrolling(visit));
  });

function targetRows(results) {
  // Frames come at a fixed rate, so less than a millisecond is no difference.
  const timeOf = ({ times }, key) => (key === 'frame' ? Math.round(median(times[key])) : median(times[key]));
  return results
    .filter(({ name }) => name === 'ours')
    .flatMap((ours) =>
      Object.entries(TARGETS[ours.size] ?? {}).flatMap(([key, target]) => {
        const peers = results.filter(({ name, size, times }) => name !== 'ours' && size === ours.size && times[key]);
        const [best] = peers.sort((a, b) => timeOf(a, key) - timeOf(b, key));
        if (!best) return [];
        const ratio = ours.times[key] ? timeOf(best, key) / timeOf(ours, key) : 0;
        const what = `${MEASURES[key]}, ${number(ours.size)}`;
        return [[what, SCHEDULERS[best.name].label, `${number(ratio, 2)}×`, `${target}×`, verdict(ratio >= target)]];
      }),
    );
}

export async function schedulerTables(site, names, { rounds, screenshots }) {
  const results = [
    ...Object.keys(TARGETS).flatMap((size) => names.map((name) => ({ name, size: Number(size), times: {} }))),
    { name: 'ours', size: LARGEST, times: {} },
  ];
  for (let round = 1; round <= Math.min(rounds, ROUNDS); round++) {
    for (const result of results.filter(({ stopped }) => !stopped)) {
      const where = `${result.name}, ${number(result.size)} resources, round ${round}`;
      console.error(where);
      await playRound(site, result, screenshots).catch((error) => (result.stopped = excuse(error, where)));
    }
  }
  const rows = results.map(({ name, size, times, stopped }) => {
    const { label, package: folder } = SCHEDULERS[name];
    const cells = [...Object.keys(MEASURES), 'heap'].map((key) =>
      times[key] ? number(median(times[key]), Number(key === 'heap')) : stopped,
    );
    return [number(size), folder ? `${label} ${versionOf(folder)}` : label, ...cells];
  });
  return [
    table(['Resources', 'Milliseconds', ...Object.values(MEASURES), 'heap, MB'], rows),
    table(['Measure', 'Against', 'Peer ÷ statecal', 'Target', 'Result'], targetRows(results)),
  ].join('\n\n');
}
