// What each move of a real mouse costs while it drags an entry.
import { join } from 'node:path';
import { excuse, median, number, table, verdict } from './format.mjs';
import { LIBRARIES } from './libraries.mjs';

/** The page of each library that is dragged in. */
export const DRAG_PAGES = { ours: 'drag-ours', 'fullcalendar-capped': 'drag-fullcalendar' };
const SIZES = [10_000, 100_000];
const MOVES = 200;
const LIMIT_MS = 8;
/** The peer's drag takes up to a minute, so it has one round. */
const OUR_ROUNDS = 5;
/** A trace's names for script, style and layout. */
const WORK = new Set(
  'EventDispatch FunctionCall RunMicrotasks FireAnimationFrame TimerFire UpdateLayoutTree Layout'.split(' '),
);

async function traced(cdp, act) {
  const events = [];
  cdp.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await cdp.send('Tracing.start', { traceConfig: { includedCategories: ['devtools.timeline', 'v8.execute'] } });
  await act();
  const done = new Promise((resolve) => cdp.once('Tracing.tracingComplete', resolve));
  await cdp.send('Tracing.end');
  await done;
  return events.sort((a, b) => a.ts - b.ts);
}

/** The work from each move until the next. Work inside other work counts once. */
function costsOf(events) {
  const costs = [];
  let countedTo = 0;
  for (const { name, ts, dur, args } of events) {
    if (name === 'EventDispatch' && args.data.type === 'pointermove') costs.push(0);
    if (!WORK.has(name) || !dur || !costs.length || ts + dur <= countedTo) continue;
    costs[costs.length - 1] += (ts + dur - Math.max(ts, countedTo)) / 1000;
    countedTo = ts + dur;
  }
  if (costs.length !== MOVES) throw new Error(`the trace has ${costs.length} moves of ${MOVES}`);
  return costs;
}

const playDrag = (site, name, size, screenshots) =>
  site.visit(DRAG_PAGES[name], async ({ page, call, cdp, idle }) => {
    const { x, y } = await call('drag', 'prepare', size);
    await page.mouse.move(x, y);
    await idle();
    await page.mouse.down();
    const events = await traced(cdp, async () => {
      // Up and down across four days, so that nearly every move is to another time.
      for (let move = 1; move <= MOVES; move++) {
        await page.mouse.move(x + move * 3.3, y + Math.abs(((move + 10) % 40) - 20) * 13 - 130);
      }
      await call('drag', 'painted');
    });
    await page.screenshot({ path: join(screenshots, `drag-${name}-${size}.png`), caret: 'initial' });
    await page.mouse.up();
    await call('drag', 'check');
    return costsOf(events);
  });

async function playRounds(site, name, ...settings) {
  const costs = [];
  for (let round = 0; round < (name === 'ours' ? OUR_ROUNDS : 1); round++)
    costs.push(...(await playDrag(site, name, ...settings)));
  return costs.sort((a, b) => a - b);
}

export async function draggingTable(site, { names, screenshots }) {
  const rows = [];
  for (const size of SIZES) {
    for (const name of names.filter((one) => one in DRAG_PAGES)) {
      const where = `dragging in ${name}, ${number(size)} entries`;
      console.error(where);
      const cells = await playRounds(site, name, size, screenshots).then(
        (costs) => {
          const most = costs[Math.ceil(costs.length * 0.95) - 1];
          const figures = [median(costs), most, costs.at(-1)].map((cost) => number(cost, 1));
          return [...figures, name === 'ours' ? verdict(most < LIMIT_MS) : ''];
        },
        (error) => [excuse(error, where), '', '', ''],
      );
      rows.push([number(size), LIBRARIES[name].label, ...cells]);
    }
  }
  return table(['Entries', 'Milliseconds a move', 'median', '95%', 'worst', `95% under ${LIMIT_MS}`], rows);
}
