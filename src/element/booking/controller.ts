import { dateText, isWithin, readDay, type DayNumber } from '../../core/date.js';
import { placeIn, type Booking } from '../../views/booking/model.js';
import { warn } from '../../views/shared/host-input.js';
import { Controller } from '../controller.js';
import { memo } from '../memo.js';
import type { Runtime } from '../runtime.js';
import type { DayControl } from '../../views/shared/scene.js';
import { dataChecker } from './checked-data.js';
import { bookingDays } from './days.js';

/** The day of a cell, of its header, or of anything inside them. */
function dayAround(target: EventTarget | null): DayNumber {
  const control = (target as Element | null)?.closest<DayControl>('[data-date], [data-action=day]');
  return control?.days?.from ?? readDay(control?.dataset.date);
}

/** Works out what the booking templates draw, previews a range, and takes a disabled calendar's tab stops away. */
export class BookingController extends Controller {
  readonly #model = memo<Booking>();
  readonly #checker = memo<ReturnType<typeof dataChecker>>();
  readonly #boundsCheck = memo<void>();
  /** The day under the pointer; NaN while focus leads the preview. */
  #pointed = NaN;
  #previewed: HTMLElement[] = [];
  /** The tab stops that were taken away, with their `tabindex`. */
  #stops: [HTMLElement, string | null][] = [];
  /** Of the months last drawn. When it changes, their column scrolls to the active one. */
  #firstDay = this.runtime.period.from;

  constructor(runtime: Runtime) {
    super(runtime);
    const point = (day: DayNumber): void => {
      if (Object.is(day, this.#pointed)) return;
      this.#pointed = day;
      this.#preview();
    };
    // Not `pointerover`, which also fires when keys move the days under a resting pointer.
    runtime.listen('pointermove', ({ target, pointerType }) =>
      point(pointerType === 'touch' ? NaN : dayAround(target)),
    );
    runtime.listen(
      'pointerout',
      ({ relatedTarget }) => runtime.root.contains(relatedTarget as Node | null) || point(NaN),
    );
    runtime.listen('focusin', () => this.#preview());
    runtime.listen('focusout', () => this.#preview());
    runtime.listen('keydown', (event) => {
      point(NaN);
      if (event.key !== 'Escape' || event.defaultPrevented || !runtime.snapshot.context.rangeStart) return;
      // Also keeps a host's own dialog open.
      event.preventDefault();
      runtime.form.clear();
    });
  }

  /** The same object for as long as it would draw the same. */
  get model(): Booking {
    const { runtime } = this;
    const { options, form, snapshot, range, today, capabilities, source, locale } = runtime;
    const { selectionMode: mode, value, rangeStart } = snapshot.context;
    const { dayData, dayDefaults, renderDay, lunar, months, entries } = options;
    const { disabled } = form;
    const lunarOf = lunar ? capabilities.get('lunar')?.lunarOf : undefined;
    const inputs = [options, locale.format, value, rangeStart, range.from, range.to, today, disabled, lunarOf];
    return this.#model(inputs, () => ({
      mode,
      disabled,
      rules: form.rules,
      problem: form.problem,
      checksOut: mode === 'range' && options.checkoutOnSoldOut,
      isPicker:
        !entries.length &&
        !source.exists &&
        !options.editable &&
        !!(mode !== 'none' || months > 1 || dayData || dayDefaults || renderDay || lunar),
      dayOf: bookingDays(
        runtime,
        this.#checker([dayData, dayDefaults], () => dataChecker(dayData)),
        lunarOf,
      ),
    }));
  }

  /** Lit must find the attributes as it left them. */
  override hostUpdate(): void {
    for (const [stop, index] of this.#stops.splice(0)) {
      if (index === null) stop.removeAttribute('tabindex');
      else stop.setAttribute('tabindex', index);
    }
    const { period, view, options, scroll } = this.runtime;
    if (view === 'month' && options.months > 1 && period.from !== this.#firstDay) scroll.reset();
    this.#firstDay = period.from;
  }

  override hostUpdated(): void {
    const { runtime } = this;
    const { from, to } = runtime.form.rules.bounds;
    this.#boundsCheck([from, to], () => {
      if (from > to) warn(`min (${dateText(from)}) is after max (${dateText(to)}), so no day can be picked.`);
    });
    this.#preview();
    if (!runtime.form.disabled) return;
    const stops = runtime
      .all('.frame :is(button, input, select, textarea, a, [tabindex])')
      .filter((stop) => stop.tabIndex >= 0);
    this.#stops = stops.map((stop) => [stop, stop.getAttribute('tabindex')]);
    for (const stop of stops) stop.tabIndex = -1;
  }

  /** Marks the drawn days directly, so that a moving pointer costs no render. */
  #preview(): void {
    const { runtime } = this;
    for (const { dataset } of this.#previewed.splice(0)) {
      delete dataset.preview;
      delete dataset.nights;
    }
    const start = readDay(runtime.snapshot.context.rangeStart);
    const end = Number.isNaN(this.#pointed) ? dayAround(runtime.root.activeElement) : this.#pointed;
    if (Number.isNaN(start) || end === start || !isWithin(end, runtime.range) || this.model.dayOf(end).disabled) return;
    const range = { from: Math.min(start, end), to: Math.max(start, end) };
    for (const cell of runtime.all('.view [part~=day]')) {
      const day = readDay(cell.dataset.date);
      const place = placeIn(range, day);
      if (!place) continue;
      cell.dataset.preview = place;
      if (day === end) cell.dataset.nights = runtime.locale.format.text('nights', range.to - range.from);
      this.#previewed.push(cell);
    }
  }
}
