// All of editing loads together, once `editable` is on.
import { Controller } from '../controller.js';
import { Editor } from './editor.js';

export class Editing extends Controller {
  readonly editor = new Editor(this.runtime);

  override hostUpdate(): void {
    this.editor.dropIfGone();
  }
}
