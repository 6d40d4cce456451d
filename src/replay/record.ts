import type { Recording } from './format.js';
import { Recorder, type Recordable } from './recorder.js';

/** Records a calendar until `stop()`, which gives the recording. Without `text`, it holds nothing that people wrote. */
export function record(calendar: Recordable, { text = false }: { text?: boolean } = {}): { stop(): Recording } {
  const recorder = new Recorder(calendar, text === true);
  return {
    stop() {
      recorder.end();
      return structuredClone(recorder.recording);
    },
  };
}
