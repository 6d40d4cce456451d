// The fields that a host adds to an entry, through the form or an event.
import { roleOf } from './entry-keys.js';
import { isObject, type Fields } from './fields.js';

const PLAIN = ['id', 'heading', 'content', 'color', 'location', 'url', 'editable', 'display'];

/** Whether setting it leaves the entry's times and rule alone. */
export function isSettable(name: string): boolean {
  const role = roleOf(name);
  return name !== '__proto__' && (!role || role.kind === 'column' || PLAIN.includes(role.field));
}

/** A copy as JSON, for the chart's context; undefined for what is no object, or cannot be copied. */
export function ownFieldsOf(given: unknown): Fields | undefined {
  if (!isObject(given) || Array.isArray(given) || !Object.keys(given).every(isSettable)) return undefined;
  try {
    return JSON.parse(JSON.stringify({ ...given })) as Fields;
  } catch {
    return undefined;
  }
}
