// Warns of values that are valid, but cannot be what the host means.
import { readDay, toDay, type AnyDate, type CalendarDate } from '../core/date.js';
import { describe } from '../core/describe.js';
import { isObject } from '../core/fields.js';
import { canonicalTag } from '../core/locale-tag.js';
import { messagesOf } from '../i18n/languages.js';
import { warn } from '../kit/host-input.js';
import type { Host } from '../kit/host.js';

/** A framework renders within this time of hearing that the date has changed. */
const RENDER_MS = 250;
const MOST_REPEATS = 2;

function unknownKeys(messages: object, prefix = ''): string[] {
  return Object.entries(messages).flatMap(([key, value]) => {
    if (Object.hasOwn(messagesOf('en'), key)) return [];
    const isLanguage = !prefix && isObject(value) && !('other' in value) && canonicalTag(key);
    return isLanguage ? unknownKeys(value, `${key}.`) : prefix + key;
  });
}

/** A host that copies one calendar's date to another means to. */
const calendarDates = new WeakSet<object>();

/** A copy, so that changing it cannot change the chart behind its back. */
export function handedOut(date: CalendarDate): CalendarDate {
  const copy = { ...date };
  calendarDates.add(copy);
  return copy;
}

export class Advice {
  readonly #given = new Set<string>();
  #date: AnyDate | undefined;
  #repeats = 0;
  #movedAt = -Infinity;
  #assignedAt = -Infinity;

  constructor(private readonly host: Host) {
    host.onStep(({ context }, previous) => {
      calendarDates.add(context.activeDate).add(previous.context.activeDate);
      if (context.activeDate !== previous.context.activeDate) this.#movedAt = performance.now();
    });
  }

  onMessages(messages: object | undefined): void {
    const keys = unknownKeys(messages ?? {});
    if (keys.length) this.#warnOnce(`messages has no text called ${keys.slice(0, 5).map(describe).join(', ')}`);
  }

  /** An inline object is new at each render of the host, so a framework assigns it again. */
  onActiveDate(date: AnyDate | undefined): void {
    const now = performance.now();
    const isCopy =
      isObject(date) && !calendarDates.has(date) && date !== this.#date && readDay(date) === readDay(this.#date);
    const isElsewhere = readDay(date) !== toDay(this.host.scene.snapshot.context.activeDate);
    this.#repeats = isCopy && !isElsewhere && now - this.#assignedAt < RENDER_MS ? this.#repeats + 1 : 0;
    [this.#date, this.#assignedAt] = [date, now];
    if (this.#repeats > MOST_REPEATS || (isCopy && isElsewhere && now - this.#movedAt < RENDER_MS)) {
      this.#warnOnce(
        "activeDate is given the same day in a new object at each render, which takes the user back to it. Give it as text, 'YYYY-MM-DD', or keep the object the same between renders, with useMemo",
      );
    }
  }

  #warnOnce(message: string): void {
    if (!this.#given.has(message)) warn(message);
    this.#given.add(message);
  }
}
