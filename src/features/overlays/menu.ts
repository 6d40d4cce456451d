import { html, nothing, type TemplateResult } from 'lit';
import { relativeText } from '../../i18n/relative.js';
import { colorStyle } from '../../kit/host-input.js';
import { icon } from '../../kit/icons.js';
import { detailRow, webLink } from '../../kit/menu-row.js';
import type { Scene } from '../../kit/scene.js';
import { piecesOf } from './links.js';
import type { MenuModel } from './menu-model.js';

const PATHS = {
  place: 'M12 21s-7-6-7-11a7 7 0 0 1 14 0c0 5-7 11-7 11m0-13a2 2 0 1 0 .01 0',
  resource: 'M4 5h7v6H4zm9 0h7v6h-7zM4 13h7v6H4zm9 0h7v6h-7z',
  link: 'M14 5h5v5m0-5-8 8m7 1v5H5V6h5',
  calendar: 'M5 6h14v13H5zM5 10h14M9 4v3m6-3v3',
  text: 'M5 7h14M5 12h14M5 17h8',
};

const detail = (name: keyof typeof PATHS, value: unknown): unknown =>
  detailRow(PATHS[name], value && html`<bdi>${value}</bdi>`);

const linked = (content: string): unknown =>
  content && piecesOf(content).map(({ text, href }) => (href ? webLink(href, text) : text));

export function menuTemplate(
  { format, today }: Scene,
  menu: MenuModel,
  { details, actions }: { details?: unknown; actions?: unknown } = {},
): TemplateResult {
  const link = menu.link && html`<span class="address">${webLink(menu.link, menu.link)}</span>`;
  return html`<div
    part="menu"
    id="menu"
    class="overlay"
    popover="manual"
    role="dialog"
    aria-labelledby="menu-heading"
    tabindex="-1"
  >
    <div class="overlay-head">
      <span class="swatch" .style=${colorStyle(menu.color)}></span>
      <h2 id="menu-heading"><bdi>${menu.heading}</bdi></h2>
      <button part="menu-close" class="button" data-action="closeMenu" aria-label=${format.text('close')}>
        ${icon('close')}
      </button>
    </div>
    <div class="details">
      <div class="dates">
        ${menu.when.map((phrase) => html`<div>${phrase}</div>`)}
        ${menu.day === undefined ? nothing : html`<small>${relativeText(format.locale, menu.day - today)}</small>`}
        ${menu.isTentative ? html`<div>${format.text('tentative')}</div>` : nothing}
      </div>
      ${detail('resource', menu.resources)}${detail('place', menu.location)}${detail('text', linked(menu.content))}${detail('link', link || menu.url)}
      ${details}${detail('calendar', menu.calendar)}
      ${
        menu.day === undefined
          ? nothing
          : html`<div class="actions">
              <button part="menu-export" class="button text" data-action="exportEntry">
                ${format.text('exportIcs')}
              </button>
              ${actions}
            </div>`
      }
    </div>
  </div>`;
}
