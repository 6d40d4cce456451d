// The resources that an edit puts an entry on.
import type { EditFields } from '../../../machines/edit-types.js';
import { textOf } from '../../core/entry.js';
import { keyNamed, type Fields } from '../../core/fields.js';
import { givenResourceIds, listIn, type ResourceId } from '../../core/resources.js';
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

export const areSameIds = (a: readonly ResourceId[], b: readonly ResourceId[]): boolean =>
  a.length === b.length && a.every((id, at) => textOf(id) === textOf(b[at]));

/** The fields that put an entry on these resources, under the keys that it has. None when it is there already. */
export function resourceFields(entry: object, wanted: readonly ResourceId[]): Fields {
  const ids = givenResourceIds({ resourceIds: wanted });
  if (areSameIds(ids, givenResourceIds(entry))) return {};
  const [one = 'resourceId', several] = ['resourceId', 'resourceIds'].map((name) => keyNamed(entry, name));
  const single = textOf((entry as Fields)[one]);
  const hasList = !!several && (!single || listIn((entry as Fields)[several]).some(textOf));
  if (!hasList && ids.length < 2) return { [one]: ids[0] ?? null };
  const isLeft = single && !ids.some((id) => textOf(id) === single);
  return { [several ?? 'resourceIds']: ids, ...(isLeft && { [one]: null }) };
}
