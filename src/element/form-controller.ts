import { memo } from '../core/memo.js';
import { Controller } from '../kit/controller.js';
import { tabStopOf } from '../kit/focus.js';
import type { Host } from '../kit/host.js';
import { problemWithSelection, selectionInputs, type SelectionProblem } from '../kit/validity.js';

const FLAGS = {
  chooseDate: 'valueMissing',
  tooShort: 'tooShort',
  tooLong: 'tooLong',
  unavailable: 'badInput',
} as const;

/** Makes the selection a form's value. */
export class FormController extends Controller {
  readonly internals = this.host.element.attachInternals();
  customError = '';
  readonly #problem = memo<SelectionProblem | undefined>();

  constructor(host: Host) {
    super(host);
    host.onStep(() => this.sync());
  }

  clear(): void {
    this.host.send({ type: 'selection.clear' });
  }

  focus(options?: FocusOptions): void {
    if (!this.host.scene.disabled) tabStopOf(this.host)?.focus(options);
  }

  /** At every change and not only at a render, because a form may be read at once. */
  sync(): void {
    const { host, internals, customError } = this;
    const { scene } = host;
    const { selectionMode, value, minNights, maxNights } = scene.snapshot.context;
    const isControl = selectionMode !== 'none';
    const problem = isControl && this.#problem(selectionInputs(scene), () => problemWithSelection(scene));
    const count = problem === 'tooShort' ? minNights : (maxNights ?? 0);
    // Without a role, a label would name nothing.
    internals.role = isControl ? 'group' : null;
    internals.setFormValue(isControl ? value : null);
    internals.setValidity(
      { customError: !!customError, ...(problem && { [FLAGS[problem]]: true }) },
      // The platform throws on an empty message, which a host's `messages` may give.
      customError || (problem ? scene.format.text(problem, count) || ' ' : ''),
      problem || customError ? tabStopOf(host) : undefined,
    );
  }

  /** A label's click arrives at the element itself, and moves no focus. */
  handleEvent(event: Event): void {
    if (event.composedPath()[0] === this.host.element && this.internals.labels.length) this.host.element.focus();
  }

  override hostConnected(): void {
    this.host.element.addEventListener('click', this);
  }

  override hostDisconnected(): void {
    this.host.element.removeEventListener('click', this);
  }

  override hostUpdated(): void {
    this.sync();
  }
}
