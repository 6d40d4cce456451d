import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { CalendarSettings } from '../../machines/types.js';
import { systemIdOf } from '../core/calendar-system.js';
import { weekRuleOf } from '../core/conventions.js';
import { readDay, toDate, type AnyDate } from '../core/date.js';
import { Controller } from '../kit/controller.js';
import type { Host } from '../kit/host.js';
import type { FirstDayOfWeek, Options } from '../kit/options.js';

/** The setting that each of these properties comes to, by way of the locale or the clock. */
const SETTINGS = { firstDayOfWeek: 'firstDay', min: 'min', max: 'max', calendarSystem: 'calendarSystem' } as const;

export type Spelled = keyof typeof SETTINGS;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Keeps `'auto'` and `'today'` up to date in the chart, until the chart is told otherwise. */
export class SettingsController extends Controller {
  constructor(
    host: Host,
    private readonly setOptions: (options: Partial<Options>) => void,
  ) {
    super(host);
    host.onStep((snapshot, previous) => this.#follow(snapshot, previous));
  }

  sync(name: Spelled): void {
    const [setting, value] = [SETTINGS[name], this.#valueOf(name)];
    if (!isSame(value, this.host.scene.snapshot.context[setting]))
      this.host.send({ type: 'settings.set', [setting]: value });
  }

  #valueOf(name: Spelled): CalendarSettings[(typeof SETTINGS)[Spelled]] {
    const { options, format, today } = this.host.scene;
    if (name === 'firstDayOfWeek') return weekRuleOf(format, options[name]).firstDay;
    if (name === 'calendarSystem') return systemIdOf(options[name], format.locale);
    const date: AnyDate | undefined = options[name];
    return date ? toDate(date === 'today' ? today : readDay(date)) : null;
  }

  #follow({ context }: CalendarSnapshot, previous: CalendarSnapshot): void {
    const hasMoved = context.shownLocale !== previous.context.shownLocale || context.today !== previous.context.today;
    for (const [name, setting] of Object.entries(SETTINGS) as [Spelled, (typeof SETTINGS)[Spelled]][]) {
      const value = this.host.scene.snapshot.context[setting];
      if (context[setting] === previous.context[setting]) {
        if (hasMoved) this.sync(name);
      } else if (!isSame(value, this.#valueOf(name)))
        this.setOptions({ [name]: (value ?? undefined) as FirstDayOfWeek });
    }
  }
}
