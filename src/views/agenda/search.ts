import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from '../shared/icons.js';
import type { Scene } from '../shared/scene.js';

const lens = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M11 4a7 7 0 1 0 .01 0M16 16l4 4" /></svg>`;

export function searchField({ format, snapshot }: Scene, count: number): TemplateResult {
  const name = format.text('search');
  return html`<div class="search">
    <label>
      ${lens}
      <input
        part="search"
        type="search"
        name="query"
        dir=${snapshot.context.query ? 'auto' : nothing}
        autocomplete="off"
        aria-label=${name}
        placeholder=${name}
        .value=${live(snapshot.context.query)}
      />
    </label>
    <span aria-live=${snapshot.context.query ? 'polite' : 'off'}>${format.text('entries', count)}</span>
  </div>`;
}

/** Tells the users of the other views why entries are missing. */
export function searchNotice({ format, snapshot }: Scene): TemplateResult {
  return html`<div part="search-notice" class="notice">
    ${lens}<span class="unseen">${format.text('search')}</span><bdi>${snapshot.context.query}</bdi>
    <button class="button" data-action="clearSearch" aria-label=${format.text('clearSearch')}>${icon('close')}</button>
  </div>`;
}
