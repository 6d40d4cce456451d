import { textOf, type CalendarEntry } from '../core/entry.js';
import { toIcs } from '../ics/write.js';
import type { Runtime } from './runtime.js';

function entryOfMenu({ menuItem, snapshot }: Runtime): CalendarEntry | undefined {
  const { menu } = snapshot.context;
  if (!menu || !('details' in menu)) return menuItem?.series ?? menuItem?.entry;
  const { heading, content, date, time } = menu.details;
  return typeof date === 'object' ? { heading, content, date: { start: date, end: date }, time } : undefined;
}

/** Downloads what the open menu shows; for an occurrence, its whole series. */
export function exportEntry(runtime: Runtime): void {
  const entry = entryOfMenu(runtime);
  if (!entry) return;
  const link = runtime.host.ownerDocument.createElement('a');
  const name = textOf(entry.heading)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
  link.download = `${[...name].slice(0, 60).join('') || 'event'}.ics`;
  link.href = URL.createObjectURL(new Blob([toIcs([entry])], { type: 'text/calendar;charset=utf-8' }));
  link.click();
  // Safari reads the address only after the click has returned.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}
