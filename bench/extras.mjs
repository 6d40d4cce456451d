// Runs the cases of page/extras.js: large and awkward data, and the heap.
import { join } from 'node:path';
import { excuse, median, number, table, verdict } from './format.mjs';
import { ACTIONS } from './libraries.mjs';

const TOUR = Object.keys(ACTIONS);
const TIMED = {
  '100,000 entries': ['scale', 100_000],
  '1,000,000 entries': ['scale', 1_000_000],
  '100,000 in another zone': ['zone'],
  '5,000 on one day': ['crowded'],
  '1,000 weekly series': ['series'],
  'Their occurrences as plain entries': ['occurrences'],
  'A 10 MB `.ics`': ['ics'],
  '28 calendars of 1,000 entries': ['many'],
  'The four of those 28 that are in sight': ['many', { inSight: true }],
  'Those four alone': ['many', { count: 4 }],
  'Replacing one entry among 100,000': ['replace'],
  'Accepting one change among 100,000': ['accept'],
  'Judging one move among 100,000': ['judge'],
};
/** The cases with one figure, which their last step gives. */
const SINGLE = { replace: ['first', 'replace'], accept: ['first', 'warmUp', 'accept'], judge: ['first', 'judge'] };
const REPEATED = {
  navigations: [1000, 'navigations'],
  edits: [400, 'edits'],
  attachments: [200, 'attach-and-remove rounds'],
};
export const EXTRAS = [...new Set(Object.values(TIMED).map(([name]) => name)), ...Object.keys(REPEATED)];

const N_LOG_N = (10 * Math.log(1_000_000)) / Math.log(100_000);
const SERIES_RATIO = 1.5;
const LONGEST_TASK_MS = 100;
const BYTES_AN_ENTRY = 150;
/** The browser's own bounded caches go on filling for a while, so flat cannot mean zero. */
const FLAT_BYTES = 300_000;

/** JavaScript objects, the storage of typed arrays, and the DOM. */
export async function heap(cdp) {
  // The DOM is released only by the collection after that of its wrappers.
  for (let pass = 0; pass < 2; pass++) await cdp.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize, embedderHeapUsedSize } = await cdp.send('Runtime.getHeapUsage');
  if (backingStorageSize === undefined) throw new Error('this Chromium is too old to report typed arrays');
  return usedSize + backingStorageSize + embedderHeapUsedSize;
}

/** The engine compiles more of the same functions for thousands of rounds, which is no leak. */
async function heapWithoutCode(cdp) {
  await heap(cdp);
  const chunks = [];
  const keep = ({ chunk }) => chunks.push(chunk);
  cdp.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await cdp.send('HeapProfiler.takeHeapSnapshot');
  cdp.off('HeapProfiler.addHeapSnapshotChunk', keep);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (types[type][nodes[at + type]] !== 'code') bytes += nodes[at + size];
  }
  return bytes;
}

function playCase(site, { setup: [name, argument], samples }, screenshots) {
  const add = (key, value) => (samples[key] ??= []).push(value);
  return site.visit('extras', async ({ page, call, cdp, idle }) => {
    await call('extra', 'prepare', name, argument);
    const before = await heap(cdp);
    for (const step of SINGLE[name] ?? TOUR) {
      await idle();
      add(step, await call('extra', 'run', step));
      if (name === 'ics' && step === 'first') add('longest', await call('extra', 'run', 'longest'));
      if (step !== 'first' || samples.first.length > 1) continue;
      const file = `extra-${name}${typeof argument === 'number' ? argument : ''}.png`;
      await page.screenshot({ path: join(screenshots, file), caret: 'initial' });
    }
    if (name === 'scale') add('heap', (await heap(cdp)) - before);
  });
}

/** Cases take turns, since some are compared with each other. */
async function timedCases(site, { extras, rounds, screenshots }) {
  const cases = Object.entries(TIMED)
    .filter(([, [name]]) => extras.includes(name))
    .map(([label, setup]) => ({ label, setup, samples: {} }));
  for (let round = 1; round <= rounds; round++) {
    for (const one of cases.filter(({ stopped }) => !stopped)) {
      console.error(`${one.label}, round ${round}`);
      await playCase(site, one, screenshots).catch((error) => (one.stopped = excuse(error, one.label)));
    }
  }
  return cases;
}

function scaleRows(small, large) {
  const growth = (label, key) => {
    const ratio = large[key] / small[key];
    const limit = `${number(N_LOG_N)}× (n log n)`;
    return [`${label}, from 100,000 to 1,000,000`, `${number(ratio, 1)}×`, limit, verdict(ratio <= N_LOG_N)];
  };
  const each = large.heap / 1_000_000;
  return [
    ...TOUR.map((action) => growth(`Time: ${ACTIONS[action]}`, action)),
    growth('Heap', 'heap'),
    [
      'Heap for each of 1,000,000 entries',
      `${number(each)} bytes`,
      `${BYTES_AN_ENTRY} bytes`,
      verdict(each <= BYTES_AN_ENTRY),
    ],
  ];
}

function seriesRows(series, plain) {
  return ['first', 'year'].map((action) => {
    const ratio = series[action] / plain[action];
    const what = `Series ÷ plain entries: ${ACTIONS[action]}`;
    return [what, `${number(ratio, 2)}×`, `${SERIES_RATIO}×`, verdict(ratio <= SERIES_RATIO)];
  });
}

const longestTaskRow = ({ longest }) => [
  'Longest task while the `.ics` loads',
  longest ? `${number(longest)} ms` : 'under 50 ms',
  `${LONGEST_TASK_MS} ms`,
  verdict(longest <= LONGEST_TASK_MS),
];

const repeatedCase = (site, name, count) =>
  site.visit('extras', async ({ call, cdp }) => {
    await call('extra', 'prepare', name);
    const heaps = [];
    // The first batch is the warm-up.
    for (let batch = 0; batch < 3; batch++) {
      await call('extra', 'run', 'repeat', count / 2);
      heaps.push(await heapWithoutCode(cdp));
    }
    const growth = heaps[2] - heaps[0];
    const course = heaps.map((bytes) => number(bytes / 1e6, 2)).join(', ');
    return [`${number(growth / 1000)} kB (${course} MB)`, `${FLAT_BYTES / 1000} kB`, verdict(growth <= FLAT_BYTES)];
  });

export async function extrasTables(site, options) {
  const timeRows = [];
  const limitRows = [];
  const scales = [];
  const results = {};
  for (const { label, setup, samples, stopped } of await timedCases(site, options)) {
    if (stopped) {
      timeRows.push([label, stopped, '', '', '', '']);
      continue;
    }
    const [name] = setup;
    const result = Object.fromEntries(Object.entries(samples).map(([key, values]) => [key, median(values)]));
    results[name] = result;
    const cells =
      name in SINGLE
        ? [number(result[name], Number(name === 'judge')), '', '', '']
        : TOUR.map((step) => number(result[step]));
    timeRows.push([label, ...cells, result.heap ? number(result.heap / 1e6, 1) : '']);
    if (result.heap) scales.push(result);
  }
  if (scales.length === 2) limitRows.push(...scaleRows(...scales));
  if (results.series && results.occurrences) limitRows.push(...seriesRows(results.series, results.occurrences));
  if (results.ics) limitRows.push(longestTaskRow(results.ics));
  for (const [name, [count, noun]] of Object.entries(REPEATED)) {
    if (!options.extras.includes(name)) continue;
    const label = `Heap growth over ${number(count)} ${noun}`;
    console.error(label);
    limitRows.push([
      label,
      ...(await repeatedCase(site, name, count).catch((error) => [excuse(error, label), '', verdict(false)])),
    ]);
  }
  return [
    timeRows.length && table(['Milliseconds', ...Object.values(ACTIONS), 'heap, MB'], timeRows),
    limitRows.length && table(['Measure', 'Figure', 'At most', 'Result'], limitRows),
  ]
    .filter(Boolean)
    .join('\n\n');
}
