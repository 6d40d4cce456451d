import type { CalendarEntry } from '../core/entry.js';
import type { Series } from './to-entry.js';

export function toEntryOnOwnClocks(_series: Series): CalendarEntry {
  throw new Error('it repeats in a time zone that matches no IANA zone');
}
