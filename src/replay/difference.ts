// Differences between two JSON values.
import { isIntegerIn } from '../core/date.js';
import { isObject, type Json } from './json.js';

/** A run of the old list, as its start and length, or an item that it lacks. */
type Run = [from: number, length: number] | { add: Json };

export type Difference =
  | { set: Json }
  /** Null removes a field. */
  | { fields: Record<string, Difference | null> }
  | { runs: Run[] };

/** No list that the calendar holds is longer. */
const MOST_ITEMS = 1_000_000;

const texts = new WeakMap<object, string>();

function textOf(value: Json): string {
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  return texts.get(value) ?? texts.set(value, JSON.stringify(value)).get(value)!;
}

function runsOf(before: Json[], after: Json[]): Run[] {
  const runs: Run[] = [];
  let rows: Map<string, number> | undefined;
  let next = 0;
  const isAt = (row: number, item: Json) =>
    row < before.length && (before[row] === item || textOf(before[row]!) === textOf(item));
  for (const item of after) {
    // Most items follow the one before, or stand one further on. Only the others need the table.
    const near = isAt(next, item) ? next : isAt(next + 1, item) ? next + 1 : undefined;
    const row = near ?? (rows ??= new Map(before.map((old, at) => [textOf(old), at]))).get(textOf(item));
    const last = runs.at(-1);
    if (row === undefined) runs.push({ add: item });
    else if (Array.isArray(last) && last[0] + last[1] === row) last[1]++;
    else runs.push([row, 1]);
    if (row !== undefined) next = row + 1;
  }
  return runs;
}

/** Undefined when the two are the same. */
export function differenceOf(before: Json | undefined, after: Json): Difference | undefined {
  if (before === after) return undefined;
  if (Array.isArray(before) && Array.isArray(after)) {
    const runs = runsOf(before, after);
    const isWhole = runs.length < 2 && String(runs[0] ?? [0, 0]) === `0,${before.length}`;
    return isWhole ? undefined : { runs };
  }
  if (!isObject(before) || !isObject(after)) return { set: after };
  const names = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  const fields = names.flatMap((name) => {
    const change = Object.hasOwn(after, name)
      ? differenceOf(Object.hasOwn(before, name) ? before[name] : undefined, after[name]!)
      : null;
    return change === undefined ? [] : [[name, change] as const];
  });
  return fields.length ? { fields: Object.fromEntries(fields) } : undefined;
}

function listOfRuns(before: Json[], runs: Run[]): Json[] {
  const list: Json[] = [];
  for (const run of runs) {
    if (Array.isArray(run)) {
      const [from, length] = run;
      if (!isIntegerIn(from, 0, before.length) || !isIntegerIn(length, 0, before.length - from))
        throw new RangeError('a difference reaches outside its list');
      for (let row = from; row < from + length; row++) list.push(before[row]!);
    } else if (isObject(run) && 'add' in run) list.push(run.add);
    else throw new TypeError('a difference has a piece that is neither a run nor an item');
    if (list.length > MOST_ITEMS) throw new RangeError(`a list has more than ${MOST_ITEMS} items`);
  }
  return list;
}

/** What has not changed stays the same object. Throws for a difference that does not fit. */
export function withDifference<Value extends Json>(before: Value, difference: Difference | undefined): Value {
  if (difference === undefined) return before;
  const { set, runs, fields } = Object(difference) as Partial<{
    set: Json;
    runs: Run[];
    fields: Record<string, Difference | null>;
  }>;
  if (set !== undefined) return set as Value;
  if (Array.isArray(runs) && Array.isArray(before)) return listOfRuns(before, runs) as Value;
  if (!isObject(fields) || !isObject(before)) throw new TypeError('a difference does not fit what came before it');
  const after = new Map(Object.entries(before));
  for (const [name, change] of Object.entries(fields as Record<string, Difference | null>)) {
    if (change === null) after.delete(name);
    else after.set(name, withDifference(after.get(name) ?? null, change));
  }
  return Object.fromEntries(after) as Value;
}
