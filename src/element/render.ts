import { html, noChange, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Scene } from '../kit/scene.js';
import { headerTemplate } from './header.js';
import { viewIn } from './scenes.js';
import type { Shell } from './shell.js';
import type { Stage } from './stage.js';
import { statusTemplate } from './status.js';

/** `currentColor` would mean the text on the accent, where the host means the calendar's own. */
const accentStyle = (color?: string): string =>
  color ? `--_color:${color.replace(/currentcolor/gi, 'var(--text-color,CanvasText)')}` : '';

/** Opening a menu, or any other change that a view does not show, must not lay it out again. */
function viewTemplate({ view }: Stage, scene: Scene): unknown {
  if (!view || !scene.isMeasured) return nothing;
  const { activeDay, today, period, range, weekRule, metrics } = scene;
  const days = [activeDay, today, period.from, period.to, range.from, range.to, weekRule.firstDay];
  return guard(
    [
      scene.view,
      view,
      metrics,
      scene.onPaper,
      view.isWindowed && scene.viewport,
      ...days,
      ...scene.inputs,
      ...(view.inputs?.(scene) ?? []),
    ],
    () => view.render(scene),
  );
}

export function renderCalendar(shell: Shell): TemplateResult {
  const { stage, features, code } = shell;
  const scene = features.extend(stage.scene);
  const { format, options } = scene;
  // The previous view stays while this one's code is on its way, so that nothing flashes and focus has a place.
  const isWaiting = (!stage.view && code.pending.has(viewIn(scene, stage.views).code)) || features.areChangingDays;
  const [width = 0, height = 0] = Object.values(stage.view?.lengths ?? {});
  return html`<i class="probe"></i><i class="probe"></i><i class="probe"></i><i class="probe"></i>
    <i class="probe" .style=${`width:${width};height:${height}`}></i>
    <div
      class="frame"
      role="group"
      aria-label=${options.heading || format.text('calendar')}
      aria-disabled=${scene.disabled || nothing}
      lang=${format.locale}
      dir=${scene.dir}
      .style=${`--_week-days:${scene.shown.perWeek};${accentStyle(options.color)}`}
    >
      ${headerTemplate(scene, stage.views.offered, shell.slot('header', scene))}
      <div class="notices">${statusTemplate(scene)}${shell.slot('notice', scene)}</div>
      <div class="view" aria-busy=${isWaiting || nothing}>${isWaiting ? noChange : viewTemplate(stage, scene)}</div>
      ${shell.slot('footer', scene)}${shell.slot('overlay', scene)}
    </div>`;
}
