import { css, html, nothing } from 'lit';
import { isWithin, readDay, toDate } from '../../core/date.js';
import { boundsOf } from '../../core/period.js';
import { Controller } from '../../kit/controller.js';
import { allows } from '../../kit/events.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { icon } from '../../kit/icons.js';
import type { Scene } from '../../kit/scene.js';
import { exampleOf, readTypedDate } from './typed-date.js';

export const styles = css`
  .date-field {
    position: absolute;
    z-index: 2;
    display: flex;
    align-items: center;
    gap: 0.5rem;
    max-width: calc(100% - 1rem);
    margin: 0.25rem 0.5rem;
    padding-block: 0.375rem;
    padding-inline: 0.75rem 0.375rem;
    border: var(--_rule);
    border-radius: var(--_radius);
    background: linear-gradient(var(--_background) 0 0) Canvas;
    box-shadow: var(--shadow-lg, 0 2px 6px #00000014, 0 12px 36px #0003);
  }
  .date-field input {
    width: 9.5rem;
    min-width: 0;
    min-height: 2.25rem;
    padding-inline: 0.5rem;
    border: var(--_rule);
    border-radius: var(--_radius);
    background: var(--_wash);
    color: inherit;
    /* Below this size iOS zooms in on a focused field. */
    font: 1rem var(--system-ui, system-ui, sans-serif);
  }
  .date-field ::placeholder {
    color: var(--_muted);
  }
  @media print {
    .date-field {
      display: none;
    }
  }
`;

function template({ snapshot, format, activeDay }: Scene): unknown {
  if (!snapshot.matches({ dateField: 'open' })) return nothing;
  return html`<form part="date-field" class="date-field" method="dialog" autocomplete="off">
    <label for="date-field">${format.text('goToDate')}</label>
    <input id="date-field" name="date" enterkeyhint="go" placeholder=${exampleOf(format, activeDay)} />
    <button class="button" aria-label=${format.text('goToDate')}>${icon('next')}</button>
  </form>`;
}

const isInside = (target: EventTarget | null): boolean =>
  !!(target as Element | null)?.closest?.('.date-field, [data-action=dateField]');

/** Takes focus as it opens, and gives it back to the title. */
class DateField extends Controller {
  #shown: HTMLInputElement | undefined;
  #hadFocus = false;

  constructor(host: Host) {
    super(host);
    const close = (): void => void (this.#shown && host.send({ type: 'dateField.close' }));
    host.listen('submit', (event) => isInside(event.target) && this.#go(event));
    host.listen('input', () => this.#shown?.setCustomValidity(''));
    host.listen('pointerdown', ({ target }) => isInside(target) || close());
    // Safari gives a button that is clicked no focus, so that is no sign of leaving.
    host.listen(
      'focusout',
      ({ target, relatedTarget }) => isInside(target) && relatedTarget && !isInside(relatedTarget) && close(),
    );
    host.listen('keydown', (event) => {
      if (event.key !== 'Escape' || event.isComposing || !this.#shown || !isInside(event.target)) return;
      // Also keeps a host's own dialog open.
      event.preventDefault();
      close();
    });
  }

  override hostUpdate(): void {
    this.#hadFocus = !!this.#shown && isInside(this.host.root.activeElement);
  }

  override hostUpdated(): void {
    const field = this.host.one('#date-field') as HTMLInputElement | undefined;
    if (field && !this.#shown) field.focus();
    if (!field && this.#hadFocus) this.host.one('[data-action=dateField]')!.focus();
    this.#shown = field;
  }

  #go(event: Event): void {
    const { host } = this;
    const { snapshot, store, format, activeDay } = host.scene;
    const field = this.#shown!;
    event.preventDefault();
    const formatted = readDay(String(store.reading.dateFormat?.read(field.value.trim())).slice(0, 10));
    const day = Number.isNaN(formatted) ? readTypedDate(field.value, format, activeDay) : formatted;
    if (!isWithin(day, boundsOf(snapshot.context))) {
      const example = `${format.text('chooseDate')} (${exampleOf(format, activeDay)})`;
      field.setCustomValidity(Number.isNaN(day) ? example : format.text('dayUnavailable'));
      return void field.reportValidity();
    }
    const direction = day > activeDay ? 'next' : 'previous';
    if (day !== activeDay && allows(host.element, 'switchdate', { direction }))
      host.send({ type: 'nav.goto', date: toDate(day) });
    host.send({ type: 'dateField.close' });
  }
}

export function start(host: Host): FeatureParts {
  new DateField(host);
  return { slots: { notice: template } };
}
