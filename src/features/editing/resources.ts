// The resources that an edit puts an entry on.
import type { EditFields } from '../../../machines/edit-types.js';
import { textOf } from '../../core/entry.js';
import { givenResourceIds, type ResourceId } from '../../core/resources.js';
import type { Options } from '../../kit/options.js';
import { UNASSIGNED, givenId } from '../../kit/resources.js';

export type Assignment = Pick<EditFields, 'resourceId' | 'resourceIds'>;

/** Undefined where the fields leave them as they are. */
export const assignedBy = ({ resourceId, resourceIds }: Assignment): readonly ResourceId[] | undefined =>
  resourceIds ?? (resourceId === undefined ? undefined : [resourceId].filter(textOf));

export const assignmentTo = (ids: readonly ResourceId[]): Assignment =>
  ids.length > 1 ? { resourceIds: ids } : { resourceId: ids[0] ?? UNASSIGNED };

/** For a new entry in a row or column, if it is one of a resource. */
export const assignmentIn = (options: Options, id: string | undefined): Assignment =>
  id ? { resourceId: givenId(options, id) } : {};

/** Takes one of an entry's pieces to another resource. Its other resources stay. */
export function reassigned(
  options: Options,
  { entry }: { entry: object },
  from: string | undefined,
  to: string | undefined,
): Assignment {
  if (from === undefined || to === undefined || !options.resources.length) return {};
  const ids = givenResourceIds(entry);
  if (from === to) return assignmentTo(ids);
  const at = Math.max(0, ids.map(textOf).indexOf(from));
  return assignmentTo(givenResourceIds({ resourceIds: ids.toSpliced(at, 1, givenId(options, to)) }));
}
