import { css, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { isWithin, readDay, toDay } from '../../core/date.js';
import { messageOf } from '../../core/describe.js';
import { lazy } from '../../kit/code.js';
import { showsDialog } from '../../kit/data.js';
import { cellOf } from '../../kit/focus.js';
import { warn } from '../../kit/host-input.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { resourceAround } from '../../kit/resources.js';
import type { DayControl, Scene } from '../../kit/scene.js';
import { draftItemOf, menuItemOf } from '../../store/context.js';
import { isSameItem } from '../../store/shown.js';
import { listStyles } from './list-styles.js';
import { listTemplate } from './list.js';
import { menuOfDetails, menuOfItem } from './menu-model.js';
import { menuStyles } from './menu-styles.js';
import { menuTemplate } from './menu.js';
import { overlayStyles } from './overlay-styles.js';
import { Popover } from './popover.js';

export const styles = css`
  ${overlayStyles}${menuStyles}${listStyles}
`;

const exportCode = lazy('icsExport', () => import('./export-entry.js'));

function moreButtons(host: Host): DayControl[] {
  const { listDate, listResource } = host.scene.snapshot.context;
  return host
    .all('.view [part=more]')
    .filter((one) => one.days!.from === readDay(listDate) && (resourceAround(one) ?? listResource) === listResource);
}

function menuAnchors(host: Host): DayControl[] {
  const { snapshot } = host.scene;
  const { context } = snapshot;
  const item = showsDialog(snapshot) ? draftItemOf(context) : menuItemOf(context);
  if (!item && !showsDialog(snapshot)) return [];
  // A new entry stands beside the button that began it, or else beside its day.
  if (!item)
    return [cellOf(host, readDay(context.draft!.start?.slice(0, 10))) ?? [], host.all('[data-anchors-menu]')].flat();
  const day = readDay((context.menu as { date?: unknown } | null)?.date);
  // A row of the open list comes first, because the list covers the grid.
  const pieces = [...host.all('#list .entry'), ...host.all('.view .entry')].filter((one) => isSameItem(one.item, item));
  const onDay = pieces.filter(({ days }) => isWithin(day, days!));
  return onDay.length ? onDay : pieces;
}

/** Tab stays inside an open menu or list, which would otherwise cover what has focus. */
function wrapTab(event: KeyboardEvent): void {
  const { key, shiftKey } = event;
  const target = event.target as HTMLElement;
  const overlay = target.closest('.overlay');
  if (key !== 'Tab' || !overlay || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const stops = [...overlay.querySelectorAll<HTMLElement>('a, button, input, textarea, select')].filter(
    (stop) => stop === target || (stop.tabIndex >= 0 && !stop.matches(':disabled')),
  );
  if (target !== overlay && target !== stops.at(shiftKey ? 0 : -1)) return;
  stops.at(shiftKey ? -1 : 0)?.focus();
  event.preventDefault();
}

async function exportEntry(host: Host): Promise<void> {
  const { scene, element } = host;
  // Asked for in this way, a failed download shows the usual notice.
  host.send({ type: 'code.retry' });
  if (!host.use(exportCode)) await element.updateComplete;
  try {
    exportCode.module?.exportEntry(scene, element.ownerDocument);
  } catch (error) {
    warn(`the entry was not exported: ${messageOf(error)}`);
  }
}

function list(scene: Scene): unknown {
  const { listDate } = scene.snapshot.context;
  return listDate
    ? guard([...scene.inputs, listDate, scene.rowLimit], () => listTemplate(scene, toDay(listDate)))
    : nothing;
}

function menu(host: Host, scene: Scene): unknown {
  const { snapshot, format } = scene;
  const { menu: subject } = snapshot.context;
  if (!subject || showsDialog(snapshot)) return nothing;
  if ('details' in subject) return menuTemplate(scene, menuOfDetails(subject.details, format));
  const slots = { details: host.slot('details', scene), actions: host.slot('menu', scene) };
  return menuTemplate(scene, menuOfItem(scene, menuItemOf(snapshot.context)!), slots);
}

export function start(host: Host): FeatureParts {
  new Popover(host, 'list', () => moreButtons(host));
  new Popover(host, 'menu', () => menuAnchors(host));
  host.listen('keydown', wrapTab);
  return {
    slots: { overlay: (scene) => [list(scene), menu(host, scene)] },
    actions: {
      exportEntry,
      closeMenu: () => host.send({ type: 'menu.close' }),
      closeList: () => host.send({ type: 'list.close' }),
    },
  };
}
