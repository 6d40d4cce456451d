// Keeps the sample calendar's edits in local storage.
import { showNotes } from './open-file.js';
import { sampleEntries } from './sample-entries.js';

const KEY = 'statecal-demo-entries';

const isEntry = (entry) => typeof entry?.start === 'string' || !!entry?.date;

function load() {
  try {
    const text = localStorage.getItem(KEY);
    if (text === null) return sampleEntries();
    const entries = JSON.parse(text);
    if (!Array.isArray(entries) || !entries.every(isEntry)) throw new Error('it is not a list of entries');
    return entries;
  } catch (error) {
    showNotes(`The stored calendar could not be read, so this is the sample: ${error.message}`);
    return sampleEntries();
  }
}

function write(change) {
  try {
    change();
  } catch (error) {
    showNotes(`Changes are not stored, and last until this page is closed: ${error.message}`);
  }
}

/** Shows the stored calendar. After `pause`, edits belong to something else and are not stored. */
export function keepEntries(calendar) {
  let isPaused = false;
  calendar.entries = load();

  for (const type of ['entry-create', 'entry-change', 'entry-delete']) {
    // These fire before the change counts.
    calendar.addEventListener(type, () =>
      queueMicrotask(() => isPaused || write(() => localStorage.setItem(KEY, JSON.stringify(calendar.entries)))),
    );
  }

  return {
    pause: () => void (isPaused = true),
    reset() {
      write(() => localStorage.removeItem(KEY));
      // A new page has no history, from which undo could bring old entries back.
      location.reload();
    },
  };
}
