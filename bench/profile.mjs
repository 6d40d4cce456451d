// The functions with the most self time in each of this package's actions.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { number, table } from './format.mjs';
import { ACTIONS } from './libraries.mjs';

const TOP = 14;

/** An unminified bundle names each source file in a comment above its code. */
function placeOf({ url, lineNumber }, files) {
  const lines = files.get(`/${basename(url)}`)?.split('\n', lineNumber + 1);
  return lines?.findLast((line) => /^\/\/ \S+\.[cm]?[jt]s$/.test(line))?.slice(3) ?? '';
}

/** A function without a name is known by how its code begins. */
function nameOf({ functionName, url, lineNumber, columnNumber }, files) {
  const lines = files.get(`/${basename(url)}`)?.split('\n', lineNumber + 2) ?? [];
  const code = lines.slice(lineNumber).join(' ').slice(columnNumber);
  return functionName || code.replace(/\s+/g, ' ').slice(0, 60) || '(anonymous)';
}

function topCosts({ nodes, samples, timeDeltas }, files) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  const costs = new Map();
  samples.forEach((id, index) => {
    const frame = frames.get(id);
    if (frame.functionName === '(idle)') return;
    const key = JSON.stringify(frame);
    if (!costs.has(key)) costs.set(key, { frame, time: 0 });
    costs.get(key).time += (timeDeltas[index + 1] ?? 0) / 1000;
  });
  return [...costs.values()]
    .sort((a, b) => b.time - a.time)
    .slice(0, TOP)
    .map(({ frame, time }) => [number(time, 1), nameOf(frame, files), placeOf(frame, files)]);
}

export async function printProfiles(site, size, folder) {
  await site.visit('ours', async ({ call, cdp, idle }) => {
    await call('round', 'prepare', size);
    await cdp.send('HeapProfiler.collectGarbage');
    await cdp.send('Profiler.enable');
    await cdp.send('Profiler.setSamplingInterval', { interval: 200 });
    for (const [action, label] of Object.entries(ACTIONS)) {
      await idle();
      await cdp.send('Profiler.start');
      const milliseconds = await call('round', 'run', action);
      const { profile } = await cdp.send('Profiler.stop');
      await call('round', 'check', action);
      writeFileSync(join(folder, `ours-${size}-${action}.cpuprofile`), JSON.stringify(profile));
      console.log(`\n${label}, ${number(size)} entries: ${number(milliseconds)} ms under the profiler\n`);
      console.log(table(['Self, ms', 'Function', 'File'], topCosts(profile, site.files)));
    }
  });
}
