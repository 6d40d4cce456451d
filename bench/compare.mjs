// Times every library on the same data, and holds the result against the targets.
import { join } from 'node:path';
import { BUDGET as SIZE_BUDGET, firstLoad } from '../scripts/first-load.mjs';
import { excuse, median, number, table, verdict } from './format.mjs';
import { ACTIONS, actionsOf, isForeign, isPeer, LIBRARIES, TARGETS } from './libraries.mjs';

/** A library starts no round that would take it past this, at one size. */
const BUDGET_MS = 20_000;
const LOADED_AHEAD = ['overlays', 'time-grid', 'year'];

/** A person points at the calendar before pressing its first button. */
export const approach = (page, action) => action === 'next' && page.mouse.move(300, 10);

async function playRound(site, result, screenshots) {
  const { name, size, times } = result;
  await site.visit(name, async ({ page, call, cdp, idle }) => {
    await call('round', 'prepare', size);
    await cdp.send('HeapProfiler.collectGarbage');
    for (const action of actionsOf(name)) {
      await approach(page, action);
      await idle();
      const milliseconds = await call('round', 'run', action);
      if (!result.rounds)
        await page.screenshot({ path: join(screenshots, `${name}-${size}-${action}.png`), caret: 'initial' });
      await call('round', 'check', action);
      (times[action] ??= []).push(milliseconds);
    }
  });
  result.rounds++;
}

export async function compare(site, { names, sizes, rounds, screenshots }) {
  const results = [];
  for (const size of sizes) {
    const group = names.map((name) => {
      const gaveUp = results.some((result) => result.name === name && result.stopped);
      return { name, size, times: {}, rounds: 0, spent: 0, stopped: gaveUp && 'not tried' };
    });
    // Libraries take turns, so that a busy spell of the machine does not fall on one alone.
    for (let round = 0; round < rounds; round++) {
      for (const result of group) {
        const isOverBudget = isForeign(result.name) && round && (result.spent / round) * (round + 1) > BUDGET_MS;
        if (result.stopped || result.rounds < round || isOverBudget) continue;
        const start = performance.now();
        const where = `${result.name}, ${number(size)} entries, round ${round + 1}`;
        console.error(where);
        await playRound(site, result, screenshots).catch((error) => (result.stopped = excuse(error, where)));
        result.spent += performance.now() - start;
      }
    }
    results.push(...group);
  }
  return results;
}

export function timesTable(results) {
  const rows = results.map(({ name, size, times, rounds, stopped }) => [
    number(size),
    LIBRARIES[name].label,
    ...Object.keys(ACTIONS).map((action) => {
      if (!actionsOf(name).includes(action)) return 'no such view';
      return times[action] ? number(median(times[action])) : stopped;
    }),
    String(times.first?.length ?? rounds),
  ]);
  return table(['Entries', 'Milliseconds', ...Object.values(ACTIONS), 'rounds'], rows);
}

export async function measureSizes(names) {
  const sizes = {};
  for (const name of names) {
    if (name === 'ours') sizes.ours = (await firstLoad()).bytes;
    if (!isPeer(name)) continue;
    const source = `import * as library from './imports/${name}.js'; globalThis.library = library;`;
    sizes[name] = (await firstLoad(source, import.meta.dirname)).bytes;
  }
  return sizes;
}

const kilobytes = (bytes) => number(bytes / 1000, 1);

export async function sizesTable(sizes) {
  const rows = Object.entries(sizes).map(([name, bytes]) => [LIBRARIES[name].label, kilobytes(bytes)]);
  const ahead = sizes.ours && (await firstLoad(undefined, undefined, LOADED_AHEAD)).bytes;
  if (ahead) rows.splice(1, 0, ['statecal, with the week, the year and the menu', kilobytes(ahead)]);
  return table(['First load', 'kB gzipped'], rows);
}

function speedTargets(results) {
  return results
    .filter(({ name }) => name === 'ours')
    .flatMap(({ size, times }) =>
      Object.entries(TARGETS[size] ?? {}).flatMap(([action, target]) => {
        const [best] = results
          .filter((result) => result.size === size && isPeer(result.name) && result.times[action])
          .map((result) => ({ name: result.name, time: median(result.times[action]) }))
          .sort((a, b) => a.time - b.time);
        if (!best) return [];
        const ratio = times[action] ? best.time / median(times[action]) : 0;
        const what = `${ACTIONS[action]}, ${number(size)}`;
        return [[what, LIBRARIES[best.name].label, `${number(ratio, 2)}×`, `${target}×`, verdict(ratio >= target)]];
      }),
    );
}

function sizeTargets({ ours, ...peers }) {
  if (!ours) return [];
  const rows = Object.entries(peers)
    .sort((a, b) => a[1] - b[1])
    .slice(0, 1)
    .map(([name, bytes]) => [
      'first load',
      LIBRARIES[name].label,
      `${number(bytes / ours, 2)}×`,
      'over 1×',
      verdict(ours < bytes),
    ]);
  const budget = [
    'first load',
    'the budget',
    `${kilobytes(ours)} kB`,
    `${SIZE_BUDGET / 1000} kB`,
    verdict(ours <= SIZE_BUDGET),
  ];
  return [...rows, budget];
}

export const targetsTable = (results, sizes) =>
  table(
    ['Measure', 'Against', 'Peer ÷ statecal', 'Target', 'Result'],
    [...speedTargets(results), ...sizeTargets(sizes)],
  );
