import { css } from 'lit';
import type { FeatureParts, Host } from '../../kit/host.js';
import { Editor } from './editor.js';
import { creatorByClick } from './gestures/click.js';
import { Drag } from './gestures/drag.js';
import { Handles } from './gestures/handles.js';
import { Keys } from './gestures/keys.js';
import { Preview } from './gestures/preview.js';
import { gestureStyles } from './gestures/styles.js';
import { Feedback } from './panels/feedback.js';
import { Panels } from './panels/panels.js';
import { panelStyles } from './panels/styles.js';
import { Judge } from './rules/judge.js';
import { Verdicts } from './rules/verdicts.js';
import { Saver } from './saver.js';

export const styles = css`
  ${gestureStyles}${panelStyles}
`;

export function start(host: Host): FeatureParts {
  const saver = new Saver(host.live);
  const feedback = new Feedback(host, saver);
  const announce = (text: string): void => feedback.announce(text);
  const judge = new Judge();
  const verdicts = new Verdicts(host.live, judge, announce);
  const createAt = creatorByClick(host, verdicts);
  const { slots, actions, dialogs } = new Panels(host, saver, feedback, verdicts);
  // In this order: keys scroll to a preview that is already drawn, and a press first ends what keys began.
  new Handles(host);
  new Preview(host);
  new Keys(host, saver, verdicts, announce);
  const drag = new Drag(host, verdicts);
  return {
    slots,
    actions,
    createAt,
    startDrag: (event, fields) => drag.bringIn(event, fields),
    capture: () => ({ ...dialogs.capture(), ...feedback.capture() }),
    effects: new Editor(host.live, saver, judge).effects,
  };
}
