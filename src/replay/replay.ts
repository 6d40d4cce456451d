import type { CalendarSnapshot } from '../../machines/calendar.js';
import { messageOf } from '../core/describe.js';
import { openRecording } from './open.js';
import { oldSnapshots } from './version-1.js';

/** The chart's snapshot after each step of a recording, or of its JSON text. It needs no DOM, and runs no effect. */
export function replay(recording: object | string): CalendarSnapshot[] {
  try {
    const opened = openRecording(recording);
    return opened.version === 1
      ? oldSnapshots(opened.steps)
      : opened.positions.slice(1).map(({ snapshot }) => snapshot);
  } catch (cause) {
    throw new Error(`The recording was not replayed: ${messageOf(cause)}`, { cause });
  }
}
