// The VTIMEZONEs of a file that is being written.
import { parameterOf, valueOf, type Component, type Property } from './components.js';
import { definitionsIn, isFullName, keyOf } from './file-zones.js';
import { linesOf } from './write-lines.js';
import { zoneLines } from './write-zone.js';

const TIME_LINE = /^[\w-]+(;(?:"[^"]*"|[^":])*):(\d{4})/;

export class WrittenZones {
  /** By the key of each TZID. */
  readonly #definitions = new Map<string, string[]>();
  /** Those that the file had, which stay even when nothing uses them, or when it repeats a name. */
  readonly #own = new Map<string, string[]>();
  readonly #fallback: string;
  readonly #fitting = new Map<Component, boolean>();

  constructor(calendars: Component[]) {
    for (const calendar of calendars) {
      for (const [key, zone] of definitionsIn(calendar))
        if (!this.#definitions.has(key)) this.#own.set(key, (this.#own.get(key) ?? []).concat(linesOf(zone)));
      this.adopt(calendar);
    }
    this.#fallback = calendars.map((calendar) => valueOf(calendar, 'X-WR-TIMEZONE')).find(Boolean) ?? '';
  }

  /** Takes a calendar's definitions. False when one of its names stands for other clocks here. */
  adopt(calendar: Component): boolean {
    if (!this.#fitting.has(calendar)) {
      const fits = [...new Map(definitionsIn(calendar))].map(([key, zone]) => {
        const lines = linesOf(zone);
        if (!this.#definitions.has(key)) this.#definitions.set(key, lines);
        return this.#definitions.get(key)!.join() === lines.join();
      });
      this.#fitting.set(calendar, !fits.includes(false));
    }
    return this.#fitting.get(calendar)!;
  }

  /** A time that names no zone takes its calendar's, which may be another here. */
  readsAlike({ name, parameters, value }: Property, calendar: Component): boolean {
    const floats = name !== 'RRULE' && /T\d{6}(?!Z)/.test(value) && !/;TZID=/i.test(parameters);
    return !floats || valueOf(calendar, 'X-WR-TIMEZONE') === this.#fallback;
  }

  /** The definitions for some lines. `known` are the zones that entries name. */
  linesFor(lines: string[], known: ReadonlySet<string>): string[] {
    const firstYears = new Map<string, number>();
    for (const line of lines) {
      const [, parameters = '', year] = (line.includes(';TZID=') && TIME_LINE.exec(line)) || [];
      const id = parameterOf({ parameters }, 'TZID');
      if (id) firstYears.set(id, Math.min(firstYears.get(id) ?? Infinity, Number(year)));
    }
    const kept = [...new Set([...this.#own.keys(), ...[...firstYears.keys()].map(keyOf)])];
    const lacking = [...firstYears].filter(
      ([id]) => !this.#definitions.has(keyOf(id)) && (known.has(id) || isFullName(id)),
    );
    return [
      ...kept.flatMap((key) => this.#own.get(key) ?? this.#definitions.get(key) ?? []),
      ...lacking.flatMap(([id, year]) => zoneLines(id, year)),
    ];
  }
}
