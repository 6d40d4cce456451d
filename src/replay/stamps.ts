import { isObject, type Fields } from '../core/fields.js';
import { LISTS } from '../core/entry.js';

const STAMPS = ['start', 'end', 'recurrenceId'];

const holdsStamps = (value: unknown): value is Fields => isObject(value) && STAMPS.some((name) => name in value);

/** A copy of a standard entry with each of its times changed, in its lists too. */
export function withStamps(fields: Fields, change: (stamp: unknown) => unknown): Fields {
  const copy = { ...fields };
  for (const name of STAMPS) if (copy[name]) copy[name] = change(copy[name]);
  for (const name of LISTS) {
    const list = copy[name];
    if (Array.isArray(list)) copy[name] = list.map((one) => (holdsStamps(one) ? withStamps(one, change) : change(one)));
  }
  return copy;
}
