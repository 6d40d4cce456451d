// Opens an iCalendar or JSON file, goes to where its entries are, and lists what could not be shown.
import { standardized } from '../../src/core/spelling.js';
import { looksLikeJson, readJson } from '../../src/features/sources/json.js';

const MAX_LISTED = 20;
/** How many days past its start a series is searched, in turn, for an occurrence that is not left out. */
const SEARCH_DAYS = [2, 40, 370, 3700];

async function read(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isJson = /\.json$/i.test(file.name) || looksLikeJson(bytes);
  if (!isJson) return (await import('statecal/ics')).parseIcs(bytes);
  const { entries, doubt } = readJson(bytes);
  return { entries, problems: doubt ? [{ message: `The file: ${doubt}` }] : [] };
}

const pad = (number, length = 2) => String(number).padStart(length, '0');
const textOf = ({ year, month, day }) => `${pad(year, 4)}-${pad(month)}-${pad(day)}`;

function writtenStart(given) {
  const entry = standardized(given);
  const start = entry.date?.start || entry.start;
  return (typeof start === 'string' ? start.trim() : (start.toJSON?.() ?? textOf(start))).slice(0, 10);
}

function shifted(date, days) {
  const time = Date.parse(date) + days * 86_400_000;
  return new Date(Math.max(Date.parse('0001-01-01'), Math.min(time, Date.parse('9999-12-31'))))
    .toISOString()
    .slice(0, 10);
}

/** The first day of the coming month that has an entry, and otherwise the day of the middle entry. */
async function dayToShow(entries, { timeZone, snapshot }) {
  const { occurrences } = await import('statecal/recurrence');
  function firstDay(list, from, days) {
    const [first] = occurrences(list, { from, to: shifted(from, days), timeZone, onProblem() {} });
    return first && [textOf(first.date.start), from].sort()[1];
  }
  const soon = firstDay(entries, textOf(snapshot.context.today), 31);
  if (soon) return soon;
  const dated = entries.map((entry) => [writtenStart(entry), entry]).sort(([a], [b]) => (a < b ? -1 : +(a > b)));
  // The middle one, because a stray early entry would lead to an empty month.
  const middle = dated.length >> 1;
  for (const [start, entry] of [...dated.slice(middle), ...dated.slice(0, middle)]) {
    for (const days of SEARCH_DAYS) {
      // Another zone can show it up to two days earlier.
      const day = firstDay([entry], shifted(start, -2), days + 2);
      if (day) return day;
    }
  }
  return undefined;
}

export function showNotes(summary, problems = []) {
  const lines = problems.slice(0, MAX_LISTED);
  if (problems.length > MAX_LISTED) lines.push(`…and ${problems.length - MAX_LISTED} more`);
  const list = document.createElement('ul');
  for (const line of lines) list.appendChild(document.createElement('li')).append(line);
  document.querySelector('#notes').replaceChildren(summary, list);
}

const counted = (count, one, many) => `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

async function open(calendar, file, onOpened) {
  let rejected = [];
  const remember = ({ detail }) => (rejected = rejected.concat(detail.problems));
  calendar.addEventListener('entries-rejected', remember);
  try {
    const { entries, problems } = await read(file);
    calendar.entries = entries;
    await calendar.updateComplete;
    if (calendar.entries !== entries) throw new Error(rejected[0].message);
    onOpened();
    const accepted = () => {
      const indexes = new Set(rejected.map(({ index }) => index));
      return entries.filter((_, index) => !indexes.has(index));
    };
    calendar.heading = file.name;
    calendar.activeDate = (await dayToShow(accepted(), calendar)) ?? calendar.activeDate;
    await calendar.updateComplete;
    const nameOf = (index) => (entries[index]?.heading ? ` (${entries[index].heading})` : '');
    const messages = [
      ...problems.map(({ message }) => message),
      ...rejected.map(({ index, message }) => `Entry ${index + 1}${nameOf(index)}: ${message}`),
    ];
    const ending = messages.length ? `, ${counted(messages.length, 'problem', 'problems')}:` : '.';
    showNotes(`${file.name}: ${counted(accepted().length, 'entry', 'entries')} shown${ending}`, messages);
  } catch (error) {
    showNotes(`${file.name} was not opened: ${error.message}`);
  } finally {
    calendar.removeEventListener('entries-rejected', remember);
  }
}

export function offerFiles(calendar, onOpened) {
  // One at a time, so that the file chosen last is the one that stays.
  let queue = Promise.resolve();
  const enqueue = (file) => file && (queue = queue.then(() => open(calendar, file, onOpened)));

  const input = document.querySelector('#file');
  document.querySelector('#open').addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    enqueue(input.files[0]);
    input.value = '';
  });
  for (const type of ['dragover', 'drop']) {
    document.addEventListener(type, (event) => {
      if (event.defaultPrevented || !event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      if (type === 'drop') enqueue(event.dataTransfer.files[0]);
    });
  }
}
