import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { toDay } from '../core/date.js';
import { headerTemplate } from '../views/header/template.js';
import { listTemplate } from '../views/list/template.js';
import { menuOfDetails, menuOfItem } from '../views/menu/model.js';
import { menuTemplate } from '../views/menu/template.js';
import { monthTemplate } from '../views/month/template.js';
import type { Scene } from '../views/shared/scene.js';
import { statusTemplate } from '../views/status/template.js';
import { timeGridTemplate } from '../views/time-grid/template.js';
import { yearTemplate } from '../views/year/template.js';
import type { Runtime } from './runtime.js';

const VIEW_TEMPLATES = { day: timeGridTemplate, week: timeGridTemplate, month: monthTemplate, year: yearTemplate };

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
    rowLimit: runtime.scroll.rowLimit,
  };
}

function menuOf({ snapshot, menuItem }: Runtime, scene: Scene, actions: unknown): unknown {
  const { menu } = snapshot.context;
  if (menu && 'details' in menu) return menuTemplate(scene, menuOfDetails(menu.details, scene.format));
  return menuItem ? menuTemplate(scene, menuOfItem(menuItem, scene.today, scene.format), actions) : nothing;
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
  const { options } = runtime;
  const { listDate } = snapshot.context;
  // Opening a menu, or any other change that a view does not show, must not lay it out again.
  const data = [runtime.entries.version, options, format];
  const { query } = snapshot.context;
  const agenda = view === 'agenda' || query ? runtime.capabilities.get('agenda') : undefined;
  const booking = bookingOf(runtime, scene);
  const panels = runtime.editing?.panels.render();
  const viewTemplate = { ...VIEW_TEMPLATES, agenda: agenda?.agendaTemplate, ...booking?.templates }[view];
  // One grid of many months would flash by before their own code arrives.
  const isReady = runtime.sizes.measured && !(options.months > 1 && runtime.capabilities.pending.has('booking'));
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
      ${headerTemplate(scene, panels?.button)} ${statusTemplate(scene, runtime.capabilities.failed.size > 0)}
      ${query.trim() && view !== 'agenda' ? agenda?.searchNotice(scene) : nothing}
      <div class="view">${isReady ? guard(viewInputs, () => viewTemplate?.(scene)) : nothing}</div>
      ${booking?.footer}
      ${listDate ? guard([...data, listDate, scene.rowLimit], () => listTemplate(scene, toDay(listDate))) : nothing}
      ${panels?.notices}${panels?.dialog ?? menuOf(runtime, scene, panels?.actions)}
    </div>`;
}
