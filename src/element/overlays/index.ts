// The menu and the day's list load together, on first use. Editing's dialogs stand in the menu's place.
import { css, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { isWithin, readDay, toDay } from '../../core/date.js';
import { messageOf } from '../../core/describe.js';
import { listStyles } from '../../views/list/styles.js';
import { listTemplate } from '../../views/list/template.js';
import { menuOfDetails, menuOfItem } from '../../views/menu/model.js';
import { menuStyles } from '../../views/menu/styles.js';
import { menuTemplate } from '../../views/menu/template.js';
import { warn } from '../../views/shared/host-input.js';
import { overlayStyles } from '../../views/shared/overlay-styles.js';
import type { DayControl, Scene } from '../../views/shared/scene.js';
import type { Runtime } from '../runtime.js';
import { OverlayController } from './controller.js';

export const baseStyles = css`
  ${overlayStyles}${menuStyles}${listStyles}
`;

function moreButtons(runtime: Runtime): DayControl[] {
  const day = readDay(runtime.snapshot.context.listDate);
  return runtime.all('.view [part=more]').filter(({ days }) => days!.from === day);
}

function menuAnchors(runtime: Runtime): DayControl[] {
  const { menuItem } = runtime;
  const day = readDay((runtime.snapshot.context.menu as { date?: unknown } | null)?.date);
  // A row of the open list comes first, because the list covers the grid.
  const pieces = [...runtime.all('#list .entry'), ...runtime.all('.view .entry')].filter(
    ({ item }) => item!.id === menuItem?.id && item!.start === menuItem.start,
  );
  const onDay = pieces.filter(({ days }) => isWithin(day, days!));
  return onDay.length ? onDay : pieces;
}

export class Overlays {
  constructor(private readonly runtime: Runtime) {
    new OverlayController(runtime, 'list', () => moreButtons(runtime));
    new OverlayController(runtime, 'menu', () => menuAnchors(runtime), runtime.menu);
  }

  /** Tab stays inside an open menu or list, which would otherwise cover what has focus. */
  wrapTab(target: HTMLElement, { key, shiftKey }: KeyboardEvent): boolean {
    const overlay = target.closest('.overlay');
    if (key !== 'Tab' || !overlay) return false;
    const stops = [...overlay.querySelectorAll<HTMLElement>('a, button, input, textarea, select')].filter(
      (stop) => stop === target || (stop.tabIndex >= 0 && !stop.matches(':disabled')),
    );
    const atEdge = target === overlay || target === stops.at(shiftKey ? 0 : -1);
    if (atEdge) stops.at(shiftKey ? -1 : 0)?.focus();
    return atEdge;
  }

  exportEntry(): void {
    const { capabilities, host, menuItem, snapshot, options } = this.runtime;
    // Asked for in this way, a failed download shows the usual notice.
    capabilities.askAgain('icsExport');
    Promise.resolve(capabilities.pending.get('icsExport'))
      .then(() => capabilities.get('icsExport')?.exportEntry({ host, menuItem, snapshot, options }))
      .catch((error: unknown) => warn(`the entry was not exported: ${messageOf(error)}`));
  }

  /** `data` is what the rows are drawn from: they are laid out again only when it changes. */
  list(scene: Scene, data: unknown[]): unknown {
    const { listDate } = scene.snapshot.context;
    return listDate ? guard([...data, listDate, scene.rowLimit], () => listTemplate(scene, toDay(listDate))) : nothing;
  }

  menu(scene: Scene, actions: unknown): unknown {
    const { menuItem } = this.runtime;
    const { menu } = scene.snapshot.context;
    if (menu && 'details' in menu) return menuTemplate(scene, menuOfDetails(menu.details, scene.format));
    return menuItem ? menuTemplate(scene, menuOfItem(menuItem, scene.today, scene.format), actions) : nothing;
  }
}
