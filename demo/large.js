import 'statecal';
import './shared/site.js';

const JOBS = Object.entries({ Delivery: '#3b72e8', Pickup: '#12a150', Repair: '#e8590c', Inspection: '#8b5cf6' });
const QUARTER_MS = 15 * 60_000;
const QUARTERS_A_DAY = 96;

const [calendar, count, timing] = ['lms-calendar', '#count', '#timing'].map((name) => document.querySelector(name));
const below = (limit) => Math.floor(Math.random() * limit);
const newYear = Date.UTC(calendar.activeDate.year, 0, 1);
const timeAt = (quarter) => new Date(newYear + quarter * QUARTER_MS).toISOString().slice(0, 16);
const times = Array.from({ length: 366 * QUARTERS_A_DAY }, (_, quarter) => timeAt(quarter));

function job(_, index) {
  const [kind, color] = JOBS[below(JOBS.length)];
  // The larger of two days, so that the year grows busier.
  const start = Math.max(below(365), below(365)) * QUARTERS_A_DAY + 28 + below(48);
  return { heading: `${kind} ${index + 1}`, color, start: times[start], end: times[start + 2 + below(7)] };
}

async function showTimeOf(what) {
  const start = performance.now();
  await new Promise((resolve) => requestAnimationFrame(resolve));
  await calendar.updateComplete;
  await new Promise((resolve) => setTimeout(resolve));
  timing.value = `${what} took ${Math.round(performance.now() - start)} ms in this browser.`;
}

function showJobs() {
  const entries = Array.from({ length: Number(count.value) }, job);
  showTimeOf(`Showing ${entries.length.toLocaleString('en')} entries`);
  calendar.entries = entries;
}

count.addEventListener('change', showJobs);
for (const type of ['switchdate', 'switchview', 'jumptoday', 'expand']) {
  calendar.addEventListener(type, () => showTimeOf('That step'));
}
showJobs();
