// The form's choice of a resource: one for each that the entry is on.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { textOf } from '../../../core/entry.js';
import { resourcesOf, type ResourceId } from '../../../core/resources.js';
import { UNASSIGNED } from '../../../kit/resources.js';
import type { Scene } from '../../../kit/scene.js';
import { optionsOf } from './controls.js';

/** With more than these, a search field narrows the choice. */
const MOST_CHOICES = 200;

export interface ResourceModel {
  ids: readonly ResourceId[];
  search: string;
}

export function resourceFields({ options, format }: Scene, { ids, search }: ResourceModel): unknown {
  const { all, byId } = resourcesOf(options);
  // A host's own field by that name takes its place.
  if (!all.length || options.formFields.some(({ name }) => /^resourceIds?$/.test(name))) return nothing;
  const label = format.text('resource');
  const wanted = search.trim().toLocaleLowerCase(format.locale);
  const found = wanted ? all.filter(({ title }) => title.toLocaleLowerCase(format.locale).includes(wanted)) : all;
  const offered = found.slice(0, MOST_CHOICES).map(({ id }) => id);
  function choice(chosen: string, at: number): unknown {
    const choices = [...new Set([...offered, chosen, UNASSIGNED])].map((id) => {
      const { title = id || format.text('unassigned'), depth = 0 } = byId.get(id) ?? {};
      return [id, '\u2003'.repeat(depth) + title] as const;
    });
    return html`<select class="field" name="resourceId" data-at=${at} aria-label=${label}>
      ${optionsOf(choices, chosen)}
    </select>`;
  }
  const searchField = html`<input
    class="field"
    type="search"
    name="resourceSearch"
    aria-label="${label}, ${format.text('search')}"
    placeholder=${format.text('search')}
    .value=${live(search)}
  />`;
  return html`<span class="label">${label}</span>
    <div class="moment resource-choice">
      ${all.length > MOST_CHOICES ? searchField : nothing}${(ids.length ? ids.map(textOf) : [UNASSIGNED]).map(choice)}
    </div>`;
}
