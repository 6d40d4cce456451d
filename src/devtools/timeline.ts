import type { AnyEventObject, InspectionEvent, Subscription } from 'xstate';
import type { CalendarSnapshot } from '../../machines/calendar.js';
import { movesOf, readChart, type ChartState, type Move } from './chart.js';
import { MOST_STEPS, plainEvent, type Step } from './recording.js';
import type { Inspectable } from './target.js';
import { positionOf, returnTo } from './travel.js';

const PLAY_INTERVAL_MS = 700;

/** Events that nobody asks for: a load that ends, or the element telling the chart about its surroundings. */
const isAmbient = ({ type }: AnyEventObject): boolean =>
  type.startsWith('xstate.') ||
  ['settings.set', 'clock.tick', 'data.update', 'source.load', 'source.cancel'].includes(type);

/** The history of one calendar, and the place in it that the calendar shows. */
export class Timeline {
  readonly chart: ChartState;
  steps: Step[] = [];
  cursor = 0;
  /** What the user should know about the last thing they did. */
  notice: { text: string; isProblem: boolean } | undefined;
  #startedAt = performance.now();
  #moves: Move[] = [];
  #player: ReturnType<typeof setInterval> | undefined;
  /** Journeys that are not drawn yet. Whatever the calendar is sent meanwhile is their doing. */
  #journeys = 0;
  /** Whether ambient events may still be the result of a journey. */
  #echoing = false;
  readonly #snapshots = new WeakMap<Step, CalendarSnapshot>();
  readonly #subscription: Subscription;

  constructor(
    readonly calendar: Inspectable,
    private readonly onChange: () => void,
  ) {
    this.chart = readChart(calendar.actor.logic.root);
    this.#subscription = calendar.actor.system.inspect((event) => this.#hear(event));
    this.#add(null, []);
  }

  get isAtEnd(): boolean {
    return this.cursor === this.steps.length - 1;
  }

  get isPlaying(): boolean {
    return this.#player !== undefined;
  }

  /** The chart's snapshot after a step. A step from a file has none of its own. */
  snapshotAt(index: number): CalendarSnapshot {
    return this.#snapshots.get(this.steps[index]!) ?? this.calendar.actor.getSnapshot();
  }

  dispose(): void {
    this.pause();
    this.#subscription.unsubscribe();
  }

  tell(text: string | undefined, isProblem = false): void {
    this.notice = text ? { text, isProblem } : undefined;
    this.onChange();
  }

  goTo(index: number): void {
    const step = this.steps[index];
    if (!step) return;
    this.cursor = index;
    this.#journeys++;
    this.#echoing = true;
    this.tell(returnTo(this.calendar, step), true);
    const arrive = (): void => {
      this.#journeys--;
      this.#endEcho();
    };
    this.calendar.updateComplete.then(arrive, arrive);
  }

  /** Goes through the steps from here on, or from the start when there are none left. */
  play(goTo: (index: number) => void): void {
    if (this.isAtEnd) goTo(0);
    this.#player ??= setInterval(() => {
      goTo(this.cursor + 1);
      if (this.isAtEnd) this.pause();
    }, PLAY_INTERVAL_MS);
    this.onChange();
  }

  pause(): void {
    clearInterval(this.#player);
    this.#player = undefined;
    this.onChange();
  }

  /** Takes a recording as the history, and shows its first step. */
  load(steps: Step[]): void {
    this.pause();
    this.steps = steps;
    this.#startedAt = performance.now() - steps.at(-1)!.at;
    this.goTo(0);
  }

  #endEcho(): void {
    if (this.isAtEnd && !this.calendar.actor.getSnapshot().hasTag('busy')) this.#echoing = false;
  }

  #hear(report: InspectionEvent): void {
    if (report.actorRef !== this.calendar.actor) return;
    if (report.type === '@xstate.microstep') this.#moves.push(...report._transitions.flatMap(movesOf));
    if (report.type !== '@xstate.snapshot') return;
    const moves = this.#moves.splice(0);
    if (this.#journeys || (this.#echoing && isAmbient(report.event))) queueMicrotask(() => this.#endEcho());
    else this.#add(plainEvent(report.event), moves);
    this.onChange();
  }

  /** A new step always goes at the end, so that looking back never costs any history. */
  #add(event: Step['event'], transitions: Move[]): void {
    const at = Math.round(performance.now() - this.#startedAt);
    this.steps = [...this.steps.slice(1 - MOST_STEPS), { at, event, transitions, ...positionOf(this.calendar) }];
    this.cursor = this.steps.length - 1;
    this.#snapshots.set(this.steps[this.cursor]!, this.calendar.actor.getSnapshot());
    this.#echoing = false;
    this.notice = undefined;
    this.pause();
  }
}
