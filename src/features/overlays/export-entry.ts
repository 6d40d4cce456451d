import { ownerOf, textOf, type CalendarEntry } from '../../core/entry.js';
import { toIcs } from '../../ics/write.js';
import { standardized } from '../../core/spelling.js';
import { hostZoneName } from '../../core/zone.js';
import type { Scene } from '../../kit/scene.js';
import { menuItemOf } from '../../store/context.js';

/** A series that starts with a `Date` repeats on the clocks on display, and the file must say which those are. */
function onClocks(series: CalendarEntry, timeZone: string | undefined): CalendarEntry {
  const followsDisplay = !series.timeZone && 'start' in series && series.start instanceof Date;
  return followsDisplay ? { ...series, timeZone: timeZone ?? hostZoneName() } : series;
}

function entryOfMenu({ snapshot: { context }, store: { reading } }: Scene): CalendarEntry | undefined {
  const { menu } = context;
  if (!menu || !('details' in menu)) {
    const item = menuItemOf(context);
    const entry = item && standardized(ownerOf(item), reading);
    return item?.series ? onClocks(entry!, reading.timeZone) : entry;
  }
  const { heading, content, date, time } = menu.details;
  return typeof date === 'object' ? { heading, content, date: { start: date, end: date }, time } : undefined;
}

/** Downloads what the open menu shows; for an occurrence, its whole series. */
export function exportEntry(scene: Scene, document: Document): void {
  const entry = entryOfMenu(scene);
  if (!entry) return;
  const link = document.createElement('a');
  const name = textOf(entry.heading)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
  link.download = `${[...name].slice(0, 60).join('') || 'event'}.ics`;
  link.href = URL.createObjectURL(new Blob([toIcs([entry])], { type: 'text/calendar;charset=utf-8' }));
  link.click();
  // Safari reads the address only after the click has returned.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}
