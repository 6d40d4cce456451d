// Opens a file of entries, goes to where they are, and lists what could not be shown.
const MAX_LISTED = 20;

function decode(bytes) {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

async function readEntries(file) {
  const data = JSON.parse(decode(new Uint8Array(await file.arrayBuffer())));
  const entries = Array.isArray(data) ? data : data?.entries;
  if (!Array.isArray(entries)) throw new Error('it holds no list of entries');
  return entries;
}

function startOf(entry) {
  const { year, month, day } = entry.date?.start ?? {};
  const pad = (number, length) => String(number).padStart(length, '0');
  return year
    ? `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`
    : String(entry.date?.start ?? entry.start).slice(0, 10);
}

function showNotes(summary, problems = []) {
  const list = document.createElement('ul');
  for (const message of problems.slice(0, MAX_LISTED)) list.appendChild(document.createElement('li')).append(message);
  document.querySelector('#notes').replaceChildren(summary, list);
}

async function open(calendar, file) {
  let problems = [];
  const remember = ({ detail }) => (problems = detail.problems);
  calendar.addEventListener('entries-rejected', remember);
  try {
    const entries = await readEntries(file);
    calendar.entries = entries;
    await calendar.updateComplete;
    if (calendar.entries !== entries) throw new Error(problems[0].message);
    const rejected = new Set(problems.map(({ index }) => index));
    const starts = entries
      .filter((_, index) => !rejected.has(index))
      .map(startOf)
      .sort();
    calendar.heading = file.name;
    // The middle one, because a stray early entry would lead to an empty month.
    if (starts.length) calendar.activeDate = starts[starts.length >> 1];
    const leftOut = problems.length ? `, ${problems.length} left out:` : '.';
    showNotes(
      `${file.name}: ${starts.length} entries shown${leftOut}`,
      problems.map(({ index, message }) => `Entry ${index + 1}: ${message}`),
    );
  } catch (error) {
    showNotes(`${file.name} was not opened: ${error.message}`);
  } finally {
    calendar.removeEventListener('entries-rejected', remember);
  }
}

export function offerFiles(calendar) {
  const input = document.querySelector('#file');
  document.querySelector('#open').addEventListener('click', () => input.click());
  input.addEventListener('change', async () => {
    if (input.files[0]) await open(calendar, input.files[0]);
    input.value = '';
  });
}
