import { messageOf } from '../core/describe.js';
import { readRecording, writeRecording } from './recording.js';
import type { Timeline } from './timeline.js';

const stepsText = (count: number): string => (count === 1 ? '1 step' : `${count} steps`);

export function copyAsTest(timeline: Timeline, _withText: boolean): void {
  timeline.tell('This recording cannot be copied as a test.', true);
}

export function exportRecording(timeline: Timeline, _withText: boolean): void {
  const { text, count } = writeRecording(timeline.steps);
  if (!count) return timeline.tell('Nothing was exported: the latest step alone is too large for a recording.', true);
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: 'statecal-recording.json' }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
  const dropped = timeline.steps.length - count;
  timeline.tell(`Exported ${stepsText(count)}${dropped ? `; the oldest ${dropped} did not fit` : ''}.`);
}

/** `isWanted` is asked once the file is read, since the inspector may have moved on by then. */
export async function importRecording(timeline: Timeline, file: File, isWanted: () => boolean): Promise<void> {
  try {
    const steps = await readRecording(file);
    if (!isWanted()) return;
    timeline.load(steps);
    if (!timeline.notice) timeline.tell(`Opened ${file.name}: ${stepsText(steps.length)}.`);
  } catch (error) {
    timeline.tell(`${file.name} was not opened: ${messageOf(error).replace(/\.$/, '')}.`, true);
  }
}
