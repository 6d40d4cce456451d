import type { CSSResult } from 'lit';
import { messageOf } from '../core/describe.js';
import type { Code } from '../kit/code.js';
import { Controller } from '../kit/controller.js';
import { warn } from '../kit/host-input.js';
import { plugIns } from './plug-ins.js';
import { forcedColorStyles } from './styles/forced-colors.js';

/** Loads code for one element, has it drawn again when the code is there, and adds the code's styles. */
export class CodeController extends Controller {
  readonly pending = new Map<Code<unknown>, Promise<void>>();
  readonly #styled = new Set<Code<unknown>>();

  use<Module>(code: Code<Module>): Module | undefined {
    if (code.module) this.#addStyles(code);
    else if (!this.pending.has(code) && !this.host.scene.snapshot.context.failedCode.includes(code.name))
      this.pending.set(code, this.#load(code));
    return code.module;
  }

  async #load(code: Code<unknown>): Promise<void> {
    const { host } = this;
    try {
      await code.load();
    } catch (error) {
      warn(`its ${code.name} code was not loaded: ${messageOf(error)}`);
      host.send({ type: 'code.failed', name: code.name });
    }
    this.pending.delete(code);
    host.element.requestUpdate();
  }

  /** In the order of the plug-ins, whichever came first. Forced colours and a subclass's styles stay last. */
  #addStyles(code: Code<unknown>): void {
    const sheets = this.host.root?.adoptedStyleSheets;
    if (!sheets || this.#styled.has(code)) return;
    this.#styled.add(code);
    const sheetOf = ({ module }: Code<unknown>) => (module as { styles?: CSSResult } | undefined)?.styles?.styleSheet;
    const sheet = sheetOf(code);
    if (!sheet || sheets.includes(sheet)) return;
    const order = [...plugIns.views, ...plugIns.features].map((plugIn) => sheetOf(plugIn.code));
    const later = [...order.slice(order.indexOf(sheet)), forcedColorStyles.styleSheet];
    const next = sheets.findIndex((other) => later.includes(other));
    sheets.splice(next < 0 ? sheets.length : next, 0, sheet);
  }
}
