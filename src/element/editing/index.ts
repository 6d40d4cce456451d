// All of editing loads together, once `editable` is on.
import { css } from 'lit';
import { gestureStyles } from '../../views/editing/gesture-styles.js';
import { panelStyles } from '../../views/editing/panel-styles.js';
import { Controller } from '../controller.js';
import { Editor } from './editor.js';
import { Gestures } from './gestures/index.js';
import { Panels } from './panels/index.js';

export { editingEnglish } from '../../i18n/english/editing.js';

export const styles = css`
  ${gestureStyles}${panelStyles}
`;

export class Editing extends Controller {
  readonly editor = new Editor(this.runtime);
  readonly panels = new Panels(this.runtime, this.editor);
  readonly gestures = new Gestures(this.runtime, this.editor, (text) => this.panels.announce(text));

  forget(): void {
    this.editor.clearHistory();
    this.panels.forget();
  }

  override hostUpdate(): void {
    this.editor.dropIfGone();
  }
}
