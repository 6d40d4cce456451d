import { cached } from '../core/cached.js';
import { describe, messageOf } from '../core/describe.js';

export const warn = (message: string): void => console.warn(`<lms-calendar> ${message}`);

const warnOnce = cached((message: string) => (warn(message), true));

/** `CSS.supports` also passes keywords such as `inherit`, and anything at all beside a `var()`. */
export const isColor = cached(
  (color: string): boolean =>
    !/[;{}\\"']|url\(|^\s*(inherit|initial|unset|revert)/i.test(color) && CSS.supports('color', color),
);

/** The declaration that gives an entry its colour. It goes last in a style, where it can swallow nothing. */
export function colorStyle(color: unknown): string {
  if (!color) return '';
  if (typeof color === 'string' && isColor(color)) return `--_own:${color}`;
  warnOnce(`An entry's color takes a CSS colour, not ${describe(color)}; the accent is shown instead.`);
  return '';
}

/** Calls a function of the host's. One that throws costs only its own output. */
export function calledSafely(name: string, call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    warnOnce(`${name} threw: ${messageOf(error)}`);
    return undefined;
  }
}
