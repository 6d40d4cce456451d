import { LitElement } from 'lit';
import type { FormController } from './form-controller.js';

/** Gives the base class a way to its form controller that hosts do not see. */
export const formControllers = new WeakMap<object, FormController>();

const internalsOf = (element: object): ElementInternals => formControllers.get(element)!.internals;

/** What every form control has. */
export abstract class FormElement extends LitElement {
  static formAssociated = true;

  /** The form that the value is submitted with. */
  get form(): HTMLFormElement | null {
    return internalsOf(this).form;
  }

  get labels(): NodeList {
    return internalsOf(this).labels;
  }

  get validity(): ValidityState {
    return internalsOf(this).validity;
  }

  /** Why the value is not valid, in the calendar's language. */
  get validationMessage(): string {
    return internalsOf(this).validationMessage;
  }

  get willValidate(): boolean {
    return internalsOf(this).willValidate;
  }

  checkValidity(): boolean {
    return internalsOf(this).checkValidity();
  }

  reportValidity(): boolean {
    return internalsOf(this).reportValidity();
  }

  /** Makes the value invalid for a reason of your own; the empty string takes that back. */
  setCustomValidity(message: string): void {
    const form = formControllers.get(this)!;
    form.customError = message;
    form.sync();
  }

  /** Focuses the active day, unless the host has made the element itself focusable. */
  override focus(options?: FocusOptions): void {
    if (this.hasAttribute('tabindex')) super.focus(options);
    else formControllers.get(this)!.focus(options);
  }

  protected formResetCallback(): void {
    formControllers.get(this)!.clear();
    Object.assign(this, { value: this.getAttribute('value') });
  }

  protected formStateRestoreCallback(value: string): void {
    Object.assign(this, { value });
  }

  protected formDisabledCallback(): void {
    this.requestUpdate();
  }
}
