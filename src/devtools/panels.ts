// The panels of events and of context.
import { html, nothing, type TemplateResult } from 'lit';
import type { AnyEventObject } from 'xstate';
import type { CalendarEvent } from '../../machines/types.js';
import { offersOf, type Offer } from './samples.js';
import { changesBetween, show, type History } from './steps.js';
import type { Timeline } from './timeline.js';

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

export function renderContext(history: History): TemplateResult {
  const { context, tags } = history.snapshotAt(history.cursor);
  const changes = changesBetween(history.snapshotAt(Math.max(0, history.cursor - 1)).context, context).map(
    ({ path, before, after }) =>
      html`<dt>${path}</dt>
        <dd><del>${show(before)}</del> → <ins>${show(after)}</ins></dd>`,
  );
  return html`<p class="heading">${changes.length ? 'This step changed' : 'This step changed nothing in context'}</p>
    ${changes.length ? html`<dl class="changes">${changes}</dl>` : nothing}
    <p class="heading">After this step</p>
    <dl class="context">
      ${[...Object.entries(context), ['(tags)', [...tags]]].map(
        ([key, value]) =>
          html`<dt>${key}</dt>
            <dd>${show(value)}</dd>`,
      )}
    </dl>`;
}
