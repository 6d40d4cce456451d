// What every view and feature may need to know of resources.
import type { BusinessHours } from '../core/hours.js';
import { resourceIdsOf, resourcesOf, type ResourceId, type ResourceNode } from '../core/resources.js';
import type { Options } from './options.js';

/** The id of the row or column for entries with no known resource. */
export const UNASSIGNED = '';

/** That of the row or column which holds an element. Undefined in a view without resources. */
export const resourceAround = (element: Element): string | undefined =>
  element.closest<HTMLElement>('[data-resource]')?.dataset.resource;

export function knownResources(options: Options, { entry }: { entry: object }): ResourceNode[] {
  const { byId } = resourcesOf(options);
  return byId.size ? resourceIdsOf(entry).flatMap((id) => byId.get(id) ?? []) : [];
}

/** As the host writes it, which may be as a number. */
export const givenId = (options: Options, id: string): ResourceId => resourcesOf(options).byId.get(id)?.given.id ?? id;

export const businessHoursOf = (options: Options, id = UNASSIGNED): BusinessHours | undefined =>
  resourcesOf(options).byId.get(id)?.businessHours ?? options.businessHours;
