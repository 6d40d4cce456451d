import { pickRulesOf } from '../../machines/selection.js';
import type { CalendarEvent } from '../../machines/types.js';
import { toDay, type DayNumber } from '../core/date.js';
import { dataOfDay, isSoldOut, type DayData } from '../core/day-data.js';
import { daysOfValue, isPickable, problemWithRange, type PickRules } from '../core/selection.js';
import { calledSafely } from '../views/shared/host-input.js';
import { Controller } from './controller.js';
import { report } from './events.js';
import { memo } from './memo.js';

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
  /** A long range has many days to ask about. */
  readonly #knownProblem = memo<keyof typeof FLAGS | undefined>();

  get disabled(): boolean {
    return this.runtime.host.matches(':disabled');
  }

  get rules(): PickRules {
    return pickRulesOf(this.runtime.snapshot.context, (day, isLast) => this.isOpen(day, isLast));
  }

  /** What takes focus for the whole control. An empty agenda has no stop of its own. */
  get tabStop(): HTMLElement | undefined {
    const { runtime } = this;
    return runtime.root && (runtime.all('.view [tabindex="0"]')[0] ?? runtime.all('[aria-pressed=true]')[0]);
  }

  /** Why the selection is not valid, as the key of a message. */
  get problem(): keyof typeof FLAGS | undefined {
    const { options, snapshot } = this.runtime;
    const { value, rangeStart, min, max, minNights, maxNights } = snapshot.context;
    return this.#knownProblem([options, value, rangeStart, min, max, minNights, maxNights], () => this.#findProblem());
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
    const { selectionMode, value, rangeStart, minNights, maxNights } = runtime.snapshot.context;
    // No pick could complete a range whose start has closed.
    if (rangeStart && !this.isOpen(toDay(rangeStart), false)) return this.clear();
    const isControl = selectionMode !== 'none';
    const problem = isControl && this.problem;
    const count = problem === 'tooShort' ? minNights : (maxNights ?? 0);
    // Without a role, a label would name nothing.
    internals.role = isControl ? 'group' : null;
    internals.setFormValue(isControl ? value : null);
    internals.setValidity(
      { customError: !!customError, ...(problem && { [FLAGS[problem]]: true }) },
      // The platform throws on an empty message, which a host's `messages` may give.
      customError || (problem ? runtime.locale.format.text(problem, count) || ' ' : ''),
      problem || customError ? this.tabStop : undefined,
    );
  }

  /** A label's click arrives at the element itself, and moves no focus. */
  handleEvent(event: Event): void {
    if (event.composedPath()[0] === this.runtime.host && this.internals.labels.length) this.runtime.host.focus();
  }

  override hostConnected(): void {
    this.runtime.host.addEventListener('click', this);
  }

  override hostDisconnected(): void {
    this.runtime.host.removeEventListener('click', this);
  }

  override hostUpdated(): void {
    this.sync();
  }

  #findProblem(): keyof typeof FLAGS | undefined {
    const { snapshot, options } = this.runtime;
    const { value, rangeStart } = snapshot.context;
    const { rules } = this;
    const days = daysOfValue(value);
    if (!value) return options.required || rangeStart ? 'chooseDate' : undefined;
    if (value.includes('/')) return problemWithRange(rules, days[0]!, days[1]!);
    return days.every((day) => isPickable(rules, day)) ? undefined : 'unavailable';
  }
}
