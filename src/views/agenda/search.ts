import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from '../../kit/icons.js';
import type { Scene } from '../../kit/scene.js';

export function searchField({ format, snapshot }: Scene, count: number): TemplateResult {
  const name = format.text('search');
  return html`<div class="search">
    <label>
      ${icon('search')}
      <input
        part="search"
        type="search"
        name="query"
        data-action="search"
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
