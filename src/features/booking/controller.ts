import { dateText, isWithin, readDay, type DayNumber } from '../../core/date.js';
import { placeIn, type Booking } from './model.js';
import { warn } from '../../kit/host-input.js';
import { Controller } from '../../kit/controller.js';
import { memo } from '../../core/memo.js';
import type { Host } from '../../kit/host.js';
import type { DayControl } from '../../kit/scene.js';
import { lazy } from '../../kit/code.js';
import { problemWithSelection, selectionInputs } from '../../kit/validity.js';
import { pickRulesOf } from '../../store/context.js';
import { UNNAMED } from '../../store/store.js';
import { dataChecker } from './checked-data.js';
import { bookingDays } from './days.js';

const lunarCode = lazy('lunar', () => import('../../lunar/index.js'));

/** The day of a cell, of its header, or of anything inside them. */
function dayAround(target: EventTarget | null): DayNumber {
  const control = (target as Element | null)?.closest<DayControl>('[data-date], [data-action=day]');
  return control?.days?.from ?? readDay(control?.dataset.date);
}

/** Works out what the booking templates draw, previews a range, and takes a disabled calendar's tab stops away. */
export class BookingController extends Controller {
  readonly #model = memo<Booking>();
  readonly #problem = memo<Booking['problem']>();
  readonly #checker = memo<ReturnType<typeof dataChecker>>();
  readonly #boundsCheck = memo<void>();
  /** The day under the pointer; NaN while focus leads the preview. */
  #pointed = NaN;
  #previewed: HTMLElement[] = [];
  /** The tab stops that were taken away, with their `tabindex`. */
  #stops: [HTMLElement, string | null][] = [];

  constructor(host: Host) {
    super(host);
    const point = (day: DayNumber): void => {
      if (Object.is(day, this.#pointed)) return;
      this.#pointed = day;
      this.#preview();
    };
    // Not `pointerover`, which also fires when keys move the days under a resting pointer.
    host.listen('pointermove', ({ target, pointerType }) => point(pointerType === 'touch' ? NaN : dayAround(target)));
    host.listen('pointerout', ({ relatedTarget }) => host.root.contains(relatedTarget as Node | null) || point(NaN));
    host.listen('focusin', () => this.#preview());
    host.listen('focusout', () => this.#preview());
    host.listen('keydown', (event) => {
      point(NaN);
      if (event.key !== 'Escape' || event.defaultPrevented || !host.scene.snapshot.context.rangeStart) return;
      // Also keeps a host's own dialog open.
      event.preventDefault();
      host.send({ type: 'selection.clear' });
    });
  }

  /** The same object for as long as it would draw the same. */
  get model(): Booking {
    const { host } = this;
    const { scene } = host;
    const { options, snapshot, store, range, today, format, disabled } = scene;
    const { selectionMode: mode, months, editable } = snapshot.context;
    const { dayData, dayDefaults, renderDay, lunar } = options;
    const lunarOf = lunar ? host.use(lunarCode)?.lunarOf : undefined;
    const isPicker =
      !editable &&
      store.calendars.every(({ id, list }) => id === UNNAMED.entries && !list.entries.length) &&
      !!(mode !== 'none' || months > 1 || dayData || dayDefaults || renderDay || lunar);
    const inputs = [...selectionInputs(scene), format, range.from, range.to, today, disabled, lunarOf, isPicker];
    return this.#model(inputs, () => ({
      mode,
      disabled,
      rules: pickRulesOf(snapshot.context),
      problem: this.#problem(selectionInputs(scene), () => problemWithSelection(scene)),
      checksOut: mode === 'range' && options.checkoutOnSoldOut,
      isPicker,
      dayOf: bookingDays(
        scene,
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
  }

  override hostUpdated(): void {
    const { host } = this;
    const { from, to } = pickRulesOf(host.scene.snapshot.context).bounds;
    this.#boundsCheck([from, to], () => {
      if (from > to) warn(`min (${dateText(from)}) is after max (${dateText(to)}), so no day can be picked.`);
    });
    this.#preview();
    if (!host.scene.disabled) return;
    const stops = host
      .all('.frame :is(button, input, select, textarea, a, [tabindex])')
      .filter((stop) => stop.tabIndex >= 0);
    this.#stops = stops.map((stop) => [stop, stop.getAttribute('tabindex')]);
    for (const stop of stops) stop.tabIndex = -1;
  }

  /** Marks the drawn days directly, so that a moving pointer costs no render. */
  #preview(): void {
    const { host } = this;
    for (const { dataset } of this.#previewed.splice(0)) {
      delete dataset.preview;
      delete dataset.nights;
    }
    const start = readDay(host.scene.snapshot.context.rangeStart);
    const end = Number.isNaN(this.#pointed) ? dayAround(host.root.activeElement) : this.#pointed;
    if (Number.isNaN(start) || end === start || !isWithin(end, host.scene.range) || this.model.dayOf(end).disabled)
      return;
    const range = { from: Math.min(start, end), to: Math.max(start, end) };
    for (const cell of host.all('.view [part~=day]')) {
      const day = readDay(cell.dataset.date);
      const place = placeIn(range, day);
      if (!place) continue;
      cell.dataset.preview = place;
      if (day === end) cell.dataset.nights = host.scene.format.text('nights', range.to - range.from);
      this.#previewed.push(cell);
    }
  }
}
