// Objects of any make: plain ones, instances of a class, and those from another frame.
import { cached } from './cached.js';

export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** Such as `Date`. Unlike `instanceof`, it holds for a value from another frame. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const inheritedNames = new WeakMap<object, string[]>();

/** The getters and enumerable fields that an object inherits. */
export function namesInherited(value: object): string[] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  // The last prototype is Object's, whichever frame it is from.
  if (!prototype || !Object.getPrototypeOf(prototype)) return [];
  if (!inheritedNames.has(prototype)) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    const names = own.filter(([, { get, enumerable }]) => get || enumerable).map(([name]) => name);
    inheritedNames.set(prototype, [...names, ...namesInherited(prototype)]);
  }
  return inheritedNames.get(prototype)!;
}

/** A copy that also has the fields which are inherited or come from getters. Spreading would drop those. */
export function plainCopy<Value extends object>(value: Value): Value {
  const given = value as Fields;
  // An object that was spread is slow to add to.
  const copy: Fields = Object.hasOwn(given, '__proto__') ? { ...given } : Object.assign({}, given);
  const hidden = Object.getOwnPropertyNames(value).filter(
    (name) => !Object.hasOwn(copy, name) && Object.getOwnPropertyDescriptor(value, name)!.get,
  );
  for (const name of hidden.concat(namesInherited(value))) copy[name] = given[name];
  return copy as Value;
}

/** A key without letter case and separators. */
export const bareOf = cached((key: string): string => key.toLowerCase().replace(/[-_ ]/g, ''));

/** The key that is `name` in some spelling. */
export function keyNamed(value: object, name: string): string | undefined {
  if (name in value) return name;
  for (const key in value) if (bareOf(key) === bareOf(name)) return key;
  return undefined;
}

export const valueNamed = (value: unknown, name: string): unknown =>
  isObject(value) ? value[keyNamed(value, name) ?? name] : undefined;
