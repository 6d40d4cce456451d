// Times every library on the same data, and holds the result against the targets.
import { join } from 'node:path';
import { excuse, median, number, table, verdict } from './format.mjs';
import { ACTIONS, actionsOf, isForeign, isPeer, LIBRARIES, TARGETS } from './libraries.mjs';

/** A library starts no round that would take it past this, at one size. */
const BUDGET_MS = 75_000;

async function playRound(site, result, screenshots) {
  const { name, size, times } = result;
  await site.visit(name, async ({ page, call, cdp, idle }) => {
    await call('round', 'prepare', size);
    await cdp.send('HeapProfiler.collectGarbage');
    for (const action of actionsOf(name)) {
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

export const targetsTable = (results) =>
  table(['Measure', 'Against', 'Peer ÷ statecal', 'Target', 'Result'], speedTargets(results));
