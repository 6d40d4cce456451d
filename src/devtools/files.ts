import { decodeText } from '../core/decode.js';
import { messageOf } from '../core/describe.js';
import type { Recording } from '../replay/format.js';
import { MOST_BYTES, openRecording } from '../replay/open.js';
import { asTest } from './as-test.js';
import type { Timeline } from './timeline.js';

const stepsText = (count: number): string => (count === 1 ? '1 step' : `${count} steps`);
const contentsText = ({ steps, text }: Recording): string =>
  `${stepsText(steps.length)}, ${text ? 'with' : 'without'} text`;
const TOO_LARGE = `larger than the ${MOST_BYTES / 1e6} MB that a recording may be`;
const OLD_FILE = 'A recording of version 1 can only be played.';

export function exportRecording(timeline: Timeline, withText: boolean): void {
  const recording = timeline.recording(withText);
  if (!recording) return timeline.tell(OLD_FILE, true);
  const file = new Blob([JSON.stringify(recording)], { type: 'application/json' });
  if (file.size > MOST_BYTES) return timeline.tell(`Nothing was exported: it is ${TOO_LARGE}.`, true);
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: 'statecal-recording.json' }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
  timeline.tell(`Exported ${contentsText(recording)}.`);
}

export async function copyAsTest(timeline: Timeline, withText: boolean): Promise<void> {
  const recording = timeline.recording(withText);
  if (!recording) return timeline.tell(OLD_FILE, true);
  try {
    await navigator.clipboard.writeText(asTest(recording));
    timeline.tell(`Copied a Vitest test of ${contentsText(recording)}.`);
  } catch (error) {
    timeline.tell(
      `Nothing was copied: ${navigator.clipboard ? messageOf(error) : 'the clipboard needs a secure page'}.`,
      true,
    );
  }
}

/** `isWanted` is asked once the file is read, since the inspector may have moved on by then. */
export async function importRecording(timeline: Timeline, file: File, isWanted: () => boolean): Promise<void> {
  try {
    if (file.size > MOST_BYTES) throw new Error(`it is ${TOO_LARGE}`);
    const opened = openRecording(decodeText(new Uint8Array(await file.arrayBuffer())));
    if (!isWanted()) return;
    timeline.load(opened);
    const { steps } = opened.version === 1 ? opened : opened.recording;
    if (!timeline.notice) timeline.tell(`Opened ${file.name}: ${stepsText(steps.length)}.`);
  } catch (error) {
    timeline.tell(`${file.name} was not opened: ${messageOf(error).replace(/\.$/, '')}.`, true);
  }
}
