import { pickRulesOf } from '../../machines/selection.js';
import type { CalendarEvent } from '../../machines/types.js';
import type { DayNumber } from '../core/date.js';
import { dataOfDay, isSoldOut, type DayData } from '../core/day-data.js';
import { daysOfValue, isPickable, problemWithRange, type PickRules } from '../core/selection.js';
import { calledSafely } from '../views/shared/host-input.js';
import { Controller } from './controller.js';
import { report } from './events.js';

const FLAGS = {
  chooseDate: 'valueMissing',
  tooShort: 'tooShort',
  tooLong: 'tooLong',
  unavailable: 'badInput',
} as const;

/** Knows which days are open, and makes the selection a form's value. */
export class FormController extends Controller {
  readonly internals = this.runtime.host.attachInternals();
  customError = '';

  get disabled(): boolean {
    return this.runtime.host.matches(':disabled');
  }

  get rules(): PickRules {
    return pickRulesOf(this.runtime.snapshot.context, (day, isLast) => this.isOpen(day, isLast));
  }

  dataOf(day: DayNumber): DayData {
    const { dayData, dayDefaults } = this.runtime.options;
    return { ...dayDefaults, ...(calledSafely('dayData', () => dataOfDay(dayData, day)) as DayData | undefined) };
  }

  isOpen(day: DayNumber, isLast: boolean): boolean {
    const data = this.dataOf(day);
    return !data.disabled && (!isSoldOut(data) || (isLast && this.runtime.options.checkoutOnSoldOut));
  }

  clear(): void {
    this.runtime.send({ type: 'selection.clear' });
  }

  /** Sends an event for the user, and says so if it changed the value. */
  sendForUser(event: CalendarEvent): void {
    const { runtime } = this;
    const { value } = runtime.snapshot.context;
    runtime.send(event);
    if (runtime.snapshot.context.value !== value) report(runtime.host, 'change', null);
  }

  /** At every change and not only at a render, because a form may be read at once. */
  sync(): void {
    const { runtime, internals, customError } = this;
    const { selectionMode, value, minNights, maxNights } = runtime.snapshot.context;
    const isControl = selectionMode !== 'none';
    const problem = isControl && this.#problem();
    const count = problem === 'tooShort' ? minNights : (maxNights ?? 0);
    internals.setFormValue(isControl ? value : null);
    internals.setValidity(
      { customError: !!customError, ...(problem && { [FLAGS[problem]]: true }) },
      customError || (problem ? runtime.locale.format.text(problem, count) : ''),
      problem || customError
        ? (runtime.root?.querySelector<HTMLElement>('.view [tabindex="0"]') ?? undefined)
        : undefined,
    );
  }

  override hostUpdated(): void {
    this.sync();
  }

  #problem(): keyof typeof FLAGS | undefined {
    const { snapshot, options } = this.runtime;
    const { value, rangeStart } = snapshot.context;
    const { rules } = this;
    const days = daysOfValue(value);
    if (!value) return options.required || rangeStart ? 'chooseDate' : undefined;
    if (value.includes('/')) return problemWithRange(rules, days[0]!, days[1]!);
    return days.every((day) => isPickable(rules, day)) ? undefined : 'unavailable';
  }
}
