import type { CSSResult, LitElement } from 'lit';
import { messageOf } from '../core/describe.js';
import type { Code } from '../kit/code.js';
import { Controller } from '../kit/controller.js';
import { warn } from '../kit/host-input.js';
import { adoptStyles, sheetFor } from '../kit/sheets.js';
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

  override hostConnected(): void {
    const { element, root } = this.host;
    adoptStyles(root, (element.constructor as typeof LitElement).elementStyles);
    const styled = [...this.#styled];
    this.#styled.clear();
    for (const code of styled) this.#addStyles(code);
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
    const { root } = this.host;
    if (!root || this.#styled.has(code)) return;
    this.#styled.add(code);
    // It gets them when it is attached, in whichever document that is.
    if (!root.isConnected) return;
    const sheets = root.adoptedStyleSheets;
    function sheetOf({ module }: Code<unknown>): CSSStyleSheet | undefined {
      const { styles } = (module ?? {}) as { styles?: CSSResult };
      return styles && sheetFor(root, styles);
    }
    const sheet = sheetOf(code);
    if (!sheet || sheets.includes(sheet)) return;
    const order = [...plugIns.views, ...plugIns.features].map((plugIn) => sheetOf(plugIn.code));
    const later = [...order.slice(order.indexOf(sheet)), sheetFor(root, forcedColorStyles)];
    const next = sheets.findIndex((other) => later.includes(other));
    sheets.splice(next < 0 ? sheets.length : next, 0, sheet);
  }
}
