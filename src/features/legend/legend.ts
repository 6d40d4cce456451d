import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { clamp } from '../../core/date.js';
import { calendarColor, titleOf } from '../../kit/calendars.js';
import { forwardOf } from '../../kit/grid.js';
import { colorStyle } from '../../kit/host-input.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { drawing } from '../../kit/icons.js';
import type { DayControl, Scene } from '../../kit/scene.js';
import { isHidden } from '../../store/context.js';
import { propertyOf, type Calendar } from '../../store/store.js';

export { legendStyles as styles } from './styles.js';

function member(scene: Scene, calendar: Calendar): TemplateResult {
  const { format, snapshot } = scene;
  const { id } = calendar;
  const { loads, loadErrors } = snapshot.context;
  const title = titleOf(scene, calendar);
  const failure = loadErrors.find(({ calendarId }) => calendarId === id);
  const toggle = html`<button
    part="calendar-toggle"
    class="button toggle"
    data-action="toggleCalendar"
    data-calendar-id=${id}
    aria-pressed=${!isHidden(snapshot.context, calendar)}
    ?data-loading=${loads.includes(id)}
    .style=${colorStyle(calendarColor(calendar))}
  >
    <span class="tick">${drawing('', 'm6 12.5 4 4 8-9')}</span><bdi>${title}</bdi>
  </button>`;
  return html`<div class="member" ?data-failed=${failure}>
    ${toggle}
    ${
      failure
        ? html`<span part="calendar-error" role="alert" data-calendar-id=${id} title=${failure.message}>
              <span class="unseen">${title}: </span>${format.text('loadFailed')}
            </span>
            <button
              part="retry-button"
              class="button text"
              data-action="reloadCalendar"
              data-calendar-id=${id}
              aria-label="${format.text('retry')}, ${title}"
            >
              ${format.text('retry')}
            </button>`
        : nothing
    }
  </div>`;
}

function legend(scene: Scene): unknown {
  const named = scene.store.calendars.filter(({ id }) => !propertyOf(id));
  if (!named.length) return nothing;
  // Keyed, so that focus stays with its calendar when the list changes.
  const members = repeat(
    named,
    ({ id }) => id,
    (calendar) => member(scene, calendar),
  );
  return html`<div part="legend" class="legend" role="group" aria-label=${scene.format.text('calendars')}>
    ${members}
  </div>`;
}

/** Tab reaches every button. With many calendars, these keys are the shorter way. */
function onKey(host: Host, event: KeyboardEvent): void {
  const toggles = host.all('.legend .toggle');
  const at = toggles.indexOf(event.target as DayControl);
  if (at < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
  const next = { Home: 0, End: toggles.length - 1 }[event.key] ?? at + forwardOf(host.scene, event.key);
  if (Number.isNaN(next)) return;
  event.preventDefault();
  toggles[next]?.focus();
}

/** In a long legend, a failure may lie out of sight. Only the legend scrolls, and not under a user who is in it. */
function revealFailure(host: Host): void {
  const failed = host.one('.legend:not(:hover, :focus-within) [data-failed]');
  if (!failed) return;
  const list = failed.parentElement!;
  const lowest = failed.offsetTop + failed.offsetHeight - list.clientHeight;
  list.scrollTop = clamp(list.scrollTop, lowest, failed.offsetTop);
}

export function start(host: Host): FeatureParts {
  let revealed: unknown;
  host.element.addController({
    hostUpdated() {
      const latest = host.scene.snapshot.context.loadErrors.at(-1);
      if (latest !== revealed) revealFailure(host);
      revealed = latest;
    },
  });
  host.listen('keydown', (event) => onKey(host, event));
  return {
    slots: { notice: legend },
    actions: {
      toggleCalendar: (_, { dataset }) => host.send({ type: 'calendar.toggle', calendarId: dataset.calendarId! }),
      reloadCalendar(_, button) {
        // This button is about to go.
        button.parentElement!.querySelector('button')!.focus();
        host.send({ type: 'source.reload', calendarId: button.dataset.calendarId! });
      },
    },
  };
}
