// Reads a series as src/recurrence does, without expanding its rules.
import { DAY_MINUTES } from '../../../core/date.js';
import type { CalendarEntry, EntryOverride } from '../../../core/entry.js';
import { readMoment } from '../../../core/entry-span.js';
import type { Zone } from '../../../core/zone.js';
import type { Texts } from './fields.js';
import {
  instantOf,
  lengthTo,
  midnightOf,
  timeOfDay,
  timingOf,
  wallOn,
  zoneNamed,
  type Stamp,
  type Timing,
} from './times.js';

export type Rdate = NonNullable<CalendarEntry['rdates']>[number];

export const isPeriod = (date: Rdate): date is Exclude<Rdate, Stamp> => typeof date === 'object' && 'start' in date;
export const startOfRdate = (date: Rdate): Stamp => (isPeriod(date) ? date.start : date);

/** An override, with the key of the start that it names and the times that it results in. */
export interface Placed {
  override: EntryOverride;
  key: number;
  timing: Timing;
}

export class Series {
  readonly first: Timing;
  readonly named: Zone | undefined;
  readonly rules: readonly string[];
  /** In the order in which they apply. */
  readonly placed: Placed[] = [];

  constructor(
    readonly entry: CalendarEntry,
    readonly display: Zone,
  ) {
    this.first = timingOf(entry, display);
    this.named = zoneNamed(entry.timeZone);
    this.rules = [entry.rrule || []].flat();
    const keyed = (entry.overrides || []).map((override) => ({ override, key: this.keyOf(override.recurrenceId) }));
    for (const { override, key } of keyed.sort((a, b) => a.key - b.key))
      this.placed.push({ override, key, timing: this.#overridden(override) });
  }

  /** The start that a value names, on the series' clocks. A date takes the series' time of day. */
  wallOf(value: Stamp): number {
    const { first, named, display } = this;
    const moment = readMoment(value, first.zone ?? named ?? display);
    if (moment.hasTime && !first.allDay) return wallOn(moment, first.zone ?? display);
    return midnightOf(named && timeOfDay(moment.wall) ? wallOn(moment, named) : moment.wall) + timeOfDay(first.wall);
  }

  /** Equal for all the ways to name one start, and larger for later ones: its instant in seconds. */
  keyOf(value: Stamp): number {
    const { zone } = this.first;
    const { wall, offset } = readMoment(value, this.display);
    return Math.floor(
      (zone && offset !== undefined ? wall - offset : instantOf(this.wallOf(value), zone)) * 60 + 0.0005,
    );
  }

  #phasesAt(id: Stamp): Placed[] {
    const key = this.keyOf(id);
    return this.placed.filter((placed) => placed.override.range && placed.key <= key);
  }

  /** The texts of an occurrence, but for an override of it alone. */
  inheritedTexts(id: Stamp): Texts {
    const given = this.#phasesAt(id).flatMap(({ override }) => Object.entries(override));
    return { ...this.entry, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
  }

  /** The times of an occurrence, but for an override or a period of its own. */
  inheritedTiming(id: Stamp): Timing {
    const wall = this.wallOf(id);
    const phase = this.#phasesAt(id).at(-1);
    if (!phase) return { ...this.first, wall };
    const { timing, override } = phase;
    const whole = timing.allDay ? midnightOf : (at: number) => at;
    return { ...timing, wall: timing.wall + whole(wall) - whole(this.wallOf(override.recurrenceId)) };
  }

  timingAt(id: Stamp): Timing {
    const key = this.keyOf(id);
    return this.placed.filter((placed) => placed.key === key).at(-1)?.timing ?? this.#keptTiming(id);
  }

  periodTiming({ start, end }: Exclude<Rdate, Stamp>): Timing {
    const timing = { ...this.first, wall: this.wallOf(start) };
    return end ? this.#endingAt(end, timing) : timing;
  }

  #keptTiming(id: Stamp): Timing {
    const timing = this.inheritedTiming(id);
    const key = this.keyOf(id);
    const period = (this.entry.rdates || []).filter(isPeriod).find(({ start }) => this.keyOf(start) === key);
    return period && timing.allDay === this.first.allDay
      ? { ...timing, length: this.periodTiming(period).length }
      : timing;
  }

  #endingAt(end: Stamp, timing: Timing): Timing {
    return {
      ...timing,
      clockDays: 0,
      length: lengthTo(readMoment(end, timing.zone ?? this.display), timing, this.display),
    };
  }

  /** The clocks on which an override's times are read. */
  clocksOf(override?: EntryOverride): Zone | undefined {
    return zoneNamed(override?.timeZone) ?? this.first.zone ?? this.named;
  }

  #overridden(override: EntryOverride): Timing {
    const { display } = this;
    let timing = this.#keptTiming(override.recurrenceId);
    if (override.start) {
      const clocks = this.clocksOf(override);
      const moment = readMoment(override.start, clocks ?? display);
      const allDay = !moment.hasTime;
      const zone = allDay ? undefined : (clocks ?? (moment.offset === undefined ? undefined : display));
      const length = allDay === timing.allDay ? timing.length : Number(allDay) * DAY_MINUTES;
      timing = { wall: wallOn(moment, zone ?? display), length, allDay, zone };
    }
    return override.end ? this.#endingAt(override.end, timing) : timing;
  }
}
