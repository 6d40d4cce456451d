import type { DayRange } from '../../core/date.js';
import { warn } from '../../kit/host-input.js';

/** A framework renders within this time of hearing that a load has begun or ended. */
const RENDER_MS = 250;
/** A host may have its reasons for a few. */
const [WARNED_AT, MOST] = [3, 5];

/** The code of a function, or an address without the numbers that keep it out of caches. */
const lookOf = (origin: unknown): string => (typeof origin === 'string' ? origin.replace(/\d+/g, '') : String(origin));

/** Ends the loop in which a load makes the host render, and the render gives a new `source` or `src`, which loads. */
export class Echoes {
  #count = 0;
  #days = '';
  #loadedAt = -Infinity;
  #hasWarned = false;

  noteLoad(): void {
    this.#loadedAt = performance.now();
  }

  /** Whether `next` is to stand in for `old` without a load. */
  absorbs(old: unknown, next: unknown, { from, to }: DayRange): boolean {
    const days = `${from} ${to}`;
    const isEcho = lookOf(old) === lookOf(next) && performance.now() - this.#loadedAt < RENDER_MS;
    this.#count = !isEcho ? 0 : days === this.#days ? this.#count + 1 : 1;
    this.#days = days;
    if (this.#count >= WARNED_AT && !this.#hasWarned) {
      this.#hasWarned = true;
      const name = typeof next === 'string' ? 'src' : 'source';
      warn(
        `${name} is made anew at each render, and each new one loads again. Keep it the same between renders, with useCallback or useMemo or outside the component, and send source.reload to load again`,
      );
    }
    return this.#count > MOST;
  }
}
