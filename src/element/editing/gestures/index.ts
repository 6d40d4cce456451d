import type { Runtime } from '../../runtime.js';
import type { Editor } from '../editor.js';
import { Drag } from './drag.js';
import { Handles } from './handles.js';
import { Keys } from './keys.js';
import { Preview } from './preview.js';

/** Turns pointers and keys into events of the chart's `edit` region, and draws its draft. */
export class Gestures {
  readonly parts: readonly object[];

  constructor(runtime: Runtime, editor: Editor, announce: (text: string) => void) {
    // In this order: keys scroll to a preview that is already drawn, and a press first ends what keys began.
    this.parts = [
      new Handles(runtime, editor),
      new Preview(runtime, editor),
      new Keys(runtime, editor, announce),
      new Drag(runtime, editor),
    ];
  }
}
