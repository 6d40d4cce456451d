import { html, noChange, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { headerTemplate } from '../views/header/template.js';
import type { Scene } from '../views/shared/scene.js';
import { statusTemplate } from '../views/status/template.js';
import { VIEW_CODE } from './capabilities.js';
import type { Runtime } from './runtime.js';

/** `currentColor` would mean the text on the accent, where the host means the calendar's own. */
const accentStyle = (color?: string): string =>
  color ? `--_color:${color.replace(/currentcolor/gi, 'var(--text-color,CanvasText)')}` : '';

export function sceneOf(runtime: Runtime): Scene {
  const { snapshot, view, activeDay, today, period, range, weekRule } = runtime;
  return {
    snapshot,
    view,
    activeDay,
    today,
    now: runtime.clock.now,
    period,
    range,
    weekRule,
    format: runtime.locale.format,
    metrics: runtime.sizes.metrics,
    appearance: runtime.options,
    itemsIn: (days) => runtime.entries.between(days),
    countsIn: (days) => runtime.entries.countsIn(days),
    rowLimit: runtime.scroll.rowLimit,
  };
}

/** The properties that have the booking code loaded. */
const BOOKING = ['dayData', 'dayDefaults', 'renderDay', 'lunar', 'min', 'max'] as const;

function bookingOf(runtime: Runtime, scene: Scene) {
  const { options, form, capabilities } = runtime;
  const isNeeded =
    options.selectionMode !== 'none' || options.months > 1 || form.disabled || BOOKING.some((name) => options[name]);
  return isNeeded ? capabilities.get('booking')?.addBooking(runtime, scene) : undefined;
}

export function renderCalendar(runtime: Runtime): TemplateResult {
  const scene = sceneOf(runtime);
  const { snapshot, format, view } = scene;
  const { options, capabilities, overlays } = runtime;
  // Opening a menu, or any other change that a view does not show, must not lay it out again.
  const data = [runtime.entries.version, options, format];
  const { query } = snapshot.context;
  const agenda = query ? capabilities.get('agenda') : undefined;
  const booking = bookingOf(runtime, scene);
  const panels = runtime.editing?.panels.render();
  const viewTemplate = (view === 'month' && booking?.monthTemplate) || runtime.viewCode?.template;
  // The previous view stays while this one's code is on its way, so that nothing flashes and focus has a place.
  const isWaiting = !viewTemplate && capabilities.pending.has(VIEW_CODE[view]!);
  // One grid of many months would flash by before their own code arrives.
  const isReady = runtime.sizes.measured && !(options.months > 1 && capabilities.pending.has('booking'));
  const viewInputs = [
    ...data,
    view,
    viewTemplate,
    booking?.version,
    view === 'agenda' && query + scene.rowLimit,
    scene.activeDay,
    scene.today,
    scene.range.from,
    scene.range.to,
    scene.metrics,
    snapshot.value.allDay,
    snapshot.hasTag('timeGrid') && scene.now,
  ];
  return html`<i class="probe"></i><i class="probe"></i><i class="probe"></i><i class="probe"></i>
    <div
      class="frame"
      role="group"
      aria-label=${options.heading || format.text('calendar')}
      aria-disabled=${runtime.form.disabled || nothing}
      lang=${format.locale}
      dir=${runtime.dir}
      .style=${accentStyle(options.color)}
    >
      ${headerTemplate(scene, panels?.button)} ${statusTemplate(scene, capabilities.failed.size > 0)}
      ${query.trim() && view !== 'agenda' ? agenda?.searchNotice(scene) : nothing}
      <div class="view" aria-busy=${isWaiting || nothing}>
        ${isWaiting ? noChange : isReady ? guard(viewInputs, () => viewTemplate?.(scene)) : nothing}
      </div>
      ${booking?.footer}
      ${overlays?.list(scene, data)}${panels?.notices}${panels?.dialog ?? overlays?.menu(scene, panels?.actions)}
    </div>`;
}
