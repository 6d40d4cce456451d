import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { InspectionEvent, StateValue, Subscription } from 'xstate';
import type { CalendarActor, CalendarSnapshot } from '../../machines/calendar.js';
import { dateText } from '../core/date.js';
import { PROJECTOR, type Projector } from '../kit/frame.js';
import type { Store } from '../store/store.js';
import { differenceOf, withDifference } from './difference.js';
import {
  FORMAT,
  MOST_STEPS,
  SCREEN_STEP,
  VERSION,
  type Checkpoint,
  type RecordedStep,
  type Recording,
} from './format.js';
import type { JsonObject } from './json.js';
import { plain, plainEvent } from './plain.js';
import { screenWriter } from './screen.js';
import { StoreWriter } from './write-store.js';

export interface Recordable extends ReactiveControllerHost {
  readonly actor: CalendarActor;
}

export function projectorOf(calendar: object): Projector | undefined {
  return (calendar as Record<symbol, Projector | undefined>)[Symbol.for(PROJECTOR)];
}

/** A step, with the chart as it left it, so that it can become the checkpoint. */
interface Kept {
  step: RecordedStep;
  value: StateValue;
  context: object;
}

/** The context without its store, which a long recording must not keep alive. */
const chartOf = ({ value, context }: CalendarSnapshot) => ({
  value,
  context: { ...context, data: context.data && { ...context.data } },
});

/** Records one calendar's latest steps. */
export class Recorder implements ReactiveController {
  /** Told of each step, and whether the oldest has gone into the checkpoint for it. */
  onStep: ((step: RecordedStep, hasDropped: boolean) => void) | undefined;
  readonly #kept: Kept[] = [];
  #input: Omit<Checkpoint, 'context'> & { context: object };
  readonly #startedAt = performance.now();
  readonly #subscription: Subscription;
  readonly #stores: StoreWriter;
  readonly #writeScreen: () => JsonObject;
  #snapshot: CalendarSnapshot;
  #store: Store;
  #data: JsonObject;
  #screen: JsonObject;
  /** How many of the store's closed days are in the recording. */
  #closedCount = 0;
  #hasMoved = false;
  /** Whether the latest step has been drawn, so that a further change of the screen is a step of its own. */
  #isDrawn = true;

  constructor(
    private readonly calendar: Recordable,
    private readonly text: boolean,
  ) {
    const projector = calendar && projectorOf(calendar);
    if (!projector) throw new TypeError('record takes an <lms-calendar> that has been defined');
    const snapshot = (this.#snapshot = calendar.actor.getSnapshot());
    this.#stores = new StoreWriter(text);
    this.#writeScreen = screenWriter(projector, text);
    this.#store = snapshot.context.data!.store!;
    this.#data = this.#stores.write(this.#store);
    this.#screen = this.#writeScreen();
    this.#input = { ...chartOf(snapshot), data: this.#data, screen: this.#screen, closed: this.#newlyClosed() };
    this.#subscription = calendar.actor.system.inspect((report) => this.#hear(report));
    calendar.addController(this);
  }

  /** What it holds so far. It shares its parts with the recorder. */
  get recording(): Recording {
    const input = { ...this.#input, context: plain(this.#input.context, { text: this.text }) };
    return { format: FORMAT, version: VERSION, text: this.text, input, steps: this.#kept.map(({ step }) => step) };
  }

  end(): void {
    this.#subscription.unsubscribe();
    this.calendar.removeController(this);
  }

  hostUpdated(): void {
    const screen = this.#writeScreen();
    const [difference, closed] = [differenceOf(this.#screen, screen), this.#newlyClosed()];
    const last = this.#isDrawn ? undefined : this.#kept.at(-1);
    this.#isDrawn = true;
    if (!difference && !closed.length) return;
    // A minute that passes is not worth a step.
    if (!last && !closed.length && !differenceOf({ ...this.#screen, now: screen.now! }, screen)) return;
    this.#screen = screen;
    const step = last?.step ?? { at: this.#now(), event: { type: SCREEN_STEP } };
    const allClosed = [...(step.closed ?? []), ...closed];
    Object.assign(step, difference && { screen: difference }, allClosed.length && { closed: allClosed });
    if (!last) this.#add(step, this.calendar.actor.getSnapshot());
  }

  #now(): number {
    return Math.round(performance.now() - this.#startedAt);
  }

  #hear(report: InspectionEvent): void {
    if (report.actorRef !== this.calendar.actor) return;
    if (report.type === '@xstate.microstep') this.#hasMoved ||= report._transitions.length > 0;
    if (report.type !== '@xstate.snapshot') return;
    const snapshot = report.snapshot as CalendarSnapshot;
    const { event } = report;
    const step: RecordedStep = {
      at: this.#now(),
      event: plainEvent(this.#hasMoved || this.text ? event : { type: event.type }, this.text),
    };
    if (!this.#hasMoved) step.isIgnored = true;
    // The chart makes its own changes to the store again when it is replayed.
    if (event.type === 'data.update' && snapshot.context.data!.store !== this.#store) this.#addData(step, snapshot);
    this.#store = snapshot.context.data!.store!;
    const closed = this.#newlyClosed();
    if (closed.length) step.closed = closed;
    // An event that changes nothing causes no render to wait for.
    if (snapshot !== this.#snapshot) this.#isDrawn = false;
    this.#snapshot = snapshot;
    this.#hasMoved = false;
    this.#add(step, snapshot);
  }

  #addData(step: RecordedStep, { context }: CalendarSnapshot): void {
    const store = context.data!.store!;
    if (store.closedDays !== this.#store.closedDays) this.#closedCount = 0;
    const data = this.#stores.write(store, step.event.cause === 'edited');
    step.data = differenceOf(this.#data, data) ?? { fields: {} };
    this.#data = data;
  }

  #newlyClosed(): string[] {
    const { closedDays } = this.#store;
    if (closedDays.size === this.#closedCount) return [];
    const fresh = [...closedDays].slice(this.#closedCount);
    this.#closedCount = closedDays.size;
    return fresh.map((day) => dateText(Math.floor(day)) + (Number.isInteger(day) ? '' : '+'));
  }

  #add(step: RecordedStep, snapshot: CalendarSnapshot): void {
    const isFull = this.#kept.push({ step, ...chartOf(snapshot) }) > MOST_STEPS;
    if (isFull) this.#dropOldest();
    this.onStep?.(step, isFull);
  }

  #dropOldest(): void {
    const { step, value, context } = this.#kept.shift()!;
    const { data, screen, closed } = this.#input;
    this.#input = {
      value,
      context,
      data: withDifference(data, step.data),
      screen: withDifference(screen, step.screen),
      closed: [...(renewsDays(step) ? [] : closed), ...(step.closed ?? [])],
    };
  }
}

/** Whether the step gives the store new day data, of which nothing is known yet. */
export const renewsDays = ({ event, data }: RecordedStep): boolean => !!data && event.cause === 'dayData';
