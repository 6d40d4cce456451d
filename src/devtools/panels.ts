// The three panels beneath the diagram.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { AnyEventObject } from 'xstate';
import type { CalendarEvent } from '../../machines/types.js';
import { dateText, isDate, readDay } from '../core/date.js';
import type { Step } from './timeline.js';
import { offersOf, type Offer } from './samples.js';
import type { Timeline } from './timeline.js';

/** JSON, with dates as people write them. */
const show = (value: unknown): string =>
  JSON.stringify(value, (_key, inner: unknown) =>
    typeof inner === 'object' && isDate(inner) ? dateText(readDay(inner)) : inner,
  );

export const nameOf = ({ event }: Step): string => event?.type.replace(/^xstate\./, '') ?? 'start';

const payloadOf = (event: AnyEventObject | null): string =>
  Object.entries(event ?? {})
    .filter(([key, value]) => key !== 'type' && value !== undefined)
    .map(([key, value]) => `${key}: ${show(value)}`)
    .join(', ');

export function renderEvents({ calendar }: Timeline, send: (event: CalendarEvent) => void): TemplateResult {
  const snapshot = calendar.actor.getSnapshot();
  const entryId = calendar.shadowRoot?.querySelector<HTMLElement>('[part~=entry]')?.dataset.entryId;
  const can = (event: AnyEventObject): boolean => snapshot.can(event as CalendarEvent);
  const groups = new Map<string, Offer[]>();
  for (const offer of offersOf(calendar.actor.logic.events, snapshot.context, entryId, can)) {
    const group = offer.event.type.split('.')[0]!;
    groups.set(group, [...(groups.get(group) ?? []), offer]);
  }
  // A button that is only `aria-disabled` keeps focus when its own event makes it impossible.
  const button = ({ event, variant, possible }: Offer): TemplateResult => {
    const text = event.type.slice(event.type.indexOf('.') + 1);
    return html`<button
      data-event=${event.type}
      data-variant=${variant ?? nothing}
      aria-label=${variant ? `${event.type} ${variant}` : event.type}
      aria-disabled=${!possible}
      title=${JSON.stringify(event)}
      @click=${() => possible && send(event as CalendarEvent)}
    >
      ${variant ? html`${text} <b>${variant}</b>` : text}
    </button>`;
  };
  return html`<dl class="events">
    ${[...groups].map(
      ([group, offers]) =>
        html`<dt>${group}</dt>
          <dd>${offers.map(button)}</dd>`,
    )}
  </dl>`;
}

export function renderLog({ steps, cursor }: Timeline, goTo: (index: number) => void): TemplateResult {
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = { ArrowUp: cursor - 1, ArrowDown: cursor + 1, Home: 0, End: steps.length - 1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    (event.currentTarget as Element).querySelectorAll('button')[index]?.focus();
    goTo(index);
  };
  const row = (step: Step, index: number): TemplateResult =>
    html`<li>
      <button
        aria-current=${index === cursor ? 'step' : nothing}
        tabindex=${index === cursor ? 0 : -1}
        title=${payloadOf(step.event) || nothing}
        @click=${() => goTo(index)}
      >
        <span class="quiet number">${index + 1}</span>
        <b>${nameOf(step)}</b>
        ${step.event && !step.transitions.length ? html`<span class="ignored">ignored</span>` : nothing}
        <span class="quiet payload">${payloadOf(step.event)}</span>
        <span class="quiet">${(step.at / 1000).toFixed(1)} s</span>
      </button>
    </li>`;
  return html`<ol class="log" @keydown=${onKeyDown}>
    ${repeat(steps, (step) => step, row)}
  </ol>`;
}

export function renderContext({ calendar }: Timeline): TemplateResult {
  const { context, tags } = calendar.actor.getSnapshot();
  return html`<dl class="context">
    ${[...Object.entries(context), ['(tags)', [...tags]]].map(
      ([key, value]) =>
        html`<dt>${key}</dt>
          <dd>${show(value)}</dd>`,
    )}
  </dl>`;
}
