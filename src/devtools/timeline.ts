import type { AnyEventObject, InspectionEvent, Subscription } from 'xstate';
import type { CalendarSnapshot } from '../../machines/calendar.js';
import { SCREEN_STEP, type Recording } from '../replay/format.js';
import type { Opened } from '../replay/open.js';
import { Player, type Position } from '../replay/player.js';
import { Recorder, projectorOf } from '../replay/recorder.js';
import { oldSnapshots, type OldStep } from '../replay/version-1.js';
import { movesOf, readChart, type ChartState, type Move } from './chart.js';
import { frameOf } from './frames.js';
import type { Inspectable } from './target.js';
import { movesAlong, returnTo } from './travel.js';

const PLAY_INTERVAL_MS = 700;

export interface Step {
  /** Milliseconds since its recording began. */
  at: number;
  /** Null for the position in which a recording begins. */
  event: AnyEventObject | null;
  transitions: Move[];
}

/** Events that nobody asks for: a load that ends, or the element telling the chart about its surroundings. */
const isAmbient = ({ type }: AnyEventObject): boolean =>
  /^(xstate|settings|clock|data|code|notice|save|verdict)\./.test(type) ||
  ['source.load', 'source.cancel', SCREEN_STEP].includes(type);

/** The history of one calendar, after the steps of a file if one is open, and the place in it that the calendar shows. */
export class Timeline {
  readonly chart: ChartState;
  steps: Step[] = [];
  cursor = 0;
  /** What the user should know about the last thing they did. */
  notice: { text: string; isProblem: boolean } | undefined;
  #file: { opened: Opened; steps: Step[]; snapshots: CalendarSnapshot[] } | undefined;
  /** With text, to show the past, and without, to export it. None runs while a file of version 1 leads the calendar. */
  #recorders: [Recorder, Recorder] | undefined;
  /** The live history's positions, as far as they have been asked for. */
  #positions: Position[] = [];
  #player = new Player();
  #moves: Move[] = [];
  #timer: ReturnType<typeof setInterval> | undefined;
  #journeys = 0;
  readonly #subscription: Subscription;

  constructor(
    readonly calendar: Inspectable,
    private readonly onChange: () => void,
  ) {
    this.chart = readChart(calendar.actor.logic.root);
    this.#subscription = calendar.actor.system.inspect((event) => this.#hear(event));
    this.#record();
  }

  get isAtEnd(): boolean {
    return this.cursor === this.steps.length - 1;
  }

  get isPlaying(): boolean {
    return this.#timer !== undefined;
  }

  /** Where the live history begins. */
  get #liveStart(): number {
    return this.#file?.steps.length ?? 0;
  }

  /** The open file while the cursor is in it, and otherwise the live history. Undefined for a file of version 1. */
  recording(withText: boolean): Recording | undefined {
    const opened = this.cursor < this.#liveStart ? this.#file!.opened : undefined;
    if (opened) return opened.version === 2 ? opened.recording : undefined;
    return this.#recorders![withText ? 0 : 1].recording;
  }

  snapshotAt(index: number): CalendarSnapshot {
    if (index < this.#liveStart) return this.#file!.snapshots[index]!;
    return index === this.steps.length - 1 ? this.calendar.actor.getSnapshot() : this.#positionAt(index)!.snapshot;
  }

  dispose(): void {
    this.pause();
    this.#subscription.unsubscribe();
    this.#stopRecording();
    projectorOf(this.calendar)!.show();
  }

  tell(text: string | undefined, isProblem = false): void {
    this.notice = text ? { text, isProblem } : undefined;
    this.onChange();
  }

  goTo(index: number): void {
    if (!this.steps[index]) return;
    this.cursor = index;
    const projector = projectorOf(this.calendar)!;
    const opened = this.#file?.opened;
    const position = this.isAtEnd && index >= this.#liveStart ? undefined : this.#positionAt(index);
    projector.show(position && frameOf(position, projector.capture().options));
    if (opened?.version === 1 && index < this.#liveStart) this.#lead(opened.steps[index]!);
    else this.tell(undefined);
  }

  /** Goes through the steps from here on, or from the start when there are none left. */
  play(goTo: (index: number) => void): void {
    if (this.isAtEnd) goTo(0);
    this.#timer ??= setInterval(() => {
      goTo(this.cursor + 1);
      if (this.isAtEnd) this.pause();
    }, PLAY_INTERVAL_MS);
    this.onChange();
  }

  pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.onChange();
  }

  /** Takes a file as the history, and shows its first step. The live calendar follows as the last step. */
  load(opened: Opened): void {
    this.pause();
    this.#stopRecording();
    if (opened.version === 1) this.#file = { opened, steps: opened.steps, snapshots: oldSnapshots(opened.steps) };
    else {
      const { recording, positions } = opened;
      const steps = movesAlong(positions).map((transitions, index) => {
        const { at = 0, event = null } = recording.steps[index - 1] ?? {};
        return { at, event, transitions };
      });
      this.#file = { opened, steps, snapshots: positions.map(({ snapshot }) => snapshot) };
    }
    this.steps = [...this.#file.steps];
    if (opened.version === 2) this.#record();
    this.goTo(0);
  }

  /** A file of version 1 holds no entries, so it moves the live calendar itself. */
  #lead(step: OldStep): void {
    this.#journeys++;
    this.tell(returnTo(this.calendar, step), true);
    const arrive = () => void this.#journeys--;
    this.calendar.updateComplete.then(arrive, arrive);
  }

  #positionAt(index: number): Position | undefined {
    const opened = this.#file?.opened;
    if (index < this.#liveStart) return opened?.version === 2 ? opened.positions[index] : undefined;
    const positions = this.#positions;
    const wanted = index - this.#liveStart;
    if (!positions[wanted]) {
      const { input, steps } = this.#recorders![0].recording;
      if (!positions.length) positions.push(this.#player.start(input));
      while (positions.length <= wanted)
        positions.push(this.#player.next(positions.at(-1)!, steps[positions.length - 1]!));
    }
    return positions[wanted];
  }

  #record(): void {
    const recorder = new Recorder(this.calendar, true);
    this.#recorders = [recorder, new Recorder(this.calendar, false)];
    this.#positions = [];
    this.#moves = [];
    this.steps = [...this.steps, { at: 0, event: null, transitions: [] }];
    recorder.onStep = ({ at, event }, hasDropped) =>
      this.#add({ at, event, transitions: this.#moves.splice(0) }, hasDropped);
  }

  #stopRecording(): void {
    for (const recorder of this.#recorders ?? []) recorder.end();
    this.#recorders = undefined;
  }

  #hear(report: InspectionEvent): void {
    if (report.actorRef !== this.calendar.actor) return;
    if (report.type === '@xstate.microstep') this.#moves.push(...report._transitions.flatMap(movesOf));
    if (report.type !== '@xstate.snapshot' || this.#recorders || this.#journeys || isAmbient(report.event)) return;
    // Not while the inspectors are being told, or the recorders would hear this step too.
    queueMicrotask(() => {
      if (this.#recorders) return;
      this.#record();
      this.goTo(this.steps.length - 1);
    });
  }

  /** A new step always goes at the end, so that looking back never costs any history. */
  #add(step: Step, hasDropped: boolean): void {
    const liveStart = this.#liveStart;
    const wasLive = this.isAtEnd;
    this.steps = [...this.steps, step];
    if (hasDropped) {
      this.steps.splice(liveStart, 2, { ...this.steps[liveStart + 1]!, event: null, transitions: [] });
      this.#positions.shift();
      if (this.cursor > liveStart) this.cursor--;
    }
    // What comes by itself does not take the user away from the step that they are looking at.
    if (wasLive) this.cursor = this.steps.length - 1;
    else if (!isAmbient(step.event!) && !this.#journeys) {
      this.pause();
      this.goTo(this.steps.length - 1);
    }
    if (!isAmbient(step.event!)) this.notice = undefined;
    this.onChange();
  }
}
