// Rooms, staff and machines: the tree that a host gives, and which of them an entry names.
import { describe } from './describe.js';
import { textOf } from './entry.js';
import { isGiven, isObject, valueNamed, type Fields } from './fields.js';
import { areBusinessHours, type BusinessHours } from './hours.js';

export type ResourceId = string | number;

export interface Resource {
  id: ResourceId;
  title?: string;
  /** For its entries that have none of their own. Its children inherit it, and its `businessHours`. */
  color?: string;
  businessHours?: BusinessHours;
  children?: readonly Resource[];
}

/** A resource as it was read. */
export interface ResourceNode {
  id: string;
  title: string;
  color: string | undefined;
  businessHours: BusinessHours | undefined;
  given: Resource;
  parent: ResourceNode | undefined;
  depth: number;
  /** Its place in `all`, and how many of those after it are inside it. */
  index: number;
  descendants: number;
}

export interface Resources {
  /** Each group comes before its children. */
  all: ResourceNode[];
  byId: Map<string, ResourceNode>;
}

const MOST_RESOURCES = 100_000;
const MOST_LEVELS = 32;

function problemWith(given: Resource, parent: ResourceNode | undefined, { all, byId }: Resources): string | undefined {
  const id = textOf(given?.id);
  if (!id) return `each takes an id, as text or a number, which ${describe(given)} lacks`;
  for (let above = parent; above; above = above.parent)
    if (above.given === given) return `"${id}" is among its own children, which is a cycle`;
  if (byId.has(id)) return `the id "${id}" is repeated`;
  if (all.length === MOST_RESOURCES) return 'there are more than 100,000';
  if (parent?.depth === MOST_LEVELS - 1) return `"${id}" is nested more than ${MOST_LEVELS} levels deep`;
  const { children, businessHours } = given;
  if (isGiven(children) && !Array.isArray(children))
    return `the children of "${id}" take a list, not ${describe(children)}`;
  if (isGiven(businessHours) && !areBusinessHours(businessHours))
    return `the businessHours of "${id}" take { daysOfWeek, startTime, endTime }, not ${describe(businessHours)}`;
  return undefined;
}

function add(list: readonly Resource[], parent: ResourceNode | undefined, into: Resources): string | undefined {
  for (const given of list) {
    const problem = problemWith(given, parent, into);
    if (problem) return problem;
    const id = textOf(given.id);
    const node: ResourceNode = {
      id,
      title: textOf(valueNamed(given, 'title')) || id,
      color: given.color || parent?.color,
      businessHours: given.businessHours ?? parent?.businessHours,
      given,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      index: into.all.length,
      descendants: 0,
    };
    into.all.push(node);
    into.byId.set(id, node);
    const inside = given.children && add(given.children, node, into);
    if (inside) return inside;
    node.descendants = into.all.length - node.index - 1;
  }
  return undefined;
}

const known = new WeakMap<object, Resources>();

/** The resources, or a phrase that says what is wrong with the list. */
export function readResources(list: readonly Resource[]): Resources | string {
  if (known.has(list)) return known.get(list)!;
  const resources: Resources = { all: [], byId: new Map() };
  return add(list, undefined, resources) ?? known.set(list, resources).get(list)!;
}

/** For a list that has been accepted. */
export const resourcesOf = ({ resources }: { resources: readonly Resource[] }): Resources =>
  readResources(resources) as Resources;

/** A back end may write a list as text, in JSON or with commas, or as PHP's `{ "0": … }`. */
export function listIn(value: unknown): unknown[] {
  if (typeof value === 'string') return value.split(',').map((id) => id.replace(/^[\s[{"]+|[\s\]}"]+$/g, ''));
  return isObject(value) ? Object.values(value) : [value];
}

/** The ids that an entry names, as it writes them. */
export function givenResourceIds(entry: object): ResourceId[] {
  const { resourceId, resourceIds } = entry as Fields;
  // This runs for every entry of a page.
  if (resourceIds === undefined && textOf(resourceId)) return [resourceId as ResourceId];
  const all = [...listIn(valueNamed(entry, 'resourceIds')), valueNamed(entry, 'resourceId')] as ResourceId[];
  return [...new Map(all.filter(textOf).map((id) => [textOf(id), id])).values()];
}

export const resourceIdsOf = (entry: object): string[] => givenResourceIds(entry).map(textOf);
