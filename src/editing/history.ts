import type { Change, Ledger } from './ledger.js';
import { patched, type Track } from './track.js';

const MAX_STEPS = 100;

interface Step extends Change {
  number: number;
  undone: boolean;
}

/** An edit, undo or redo that has been recorded. */
interface Turn {
  isRefused: boolean;
  revert?: (() => void) | undefined;
}

/** A change to try, and what to call if it is refused. */
export interface Attempt {
  change: Change;
  /** Call it once the change is under way. It returns the function that takes the step back. */
  record(): () => void;
}

/** The latest edits. Steps that the host's own changes have made impossible are passed over. */
export class History {
  #steps: Step[] = [];
  #count = 0;
  /** The number of the last step that `clear` dropped. */
  #cleared = 0;
  readonly #forgotten = new WeakSet<Step>();
  readonly #turns = new WeakMap<Track, Turn[]>();

  constructor(private readonly ledger: Ledger) {}

  get tracks() {
    return this.#steps.map(({ track }) => track);
  }

  edit(change: Change): Attempt {
    const record = () => {
      const step = { ...change, number: ++this.#count, undone: false };
      this.#steps = [...this.#steps.filter(({ undone }) => !undone), step].slice(-MAX_STEPS);
      const refuse = this.#turn(step.track);
      return () => {
        this.#forget(step);
        refuse();
      };
    };
    return { change, record };
  }

  undo(): Attempt | undefined {
    return this.#first(this.#steps.filter(({ undone }) => !undone).reverse());
  }

  redo(): Attempt | undefined {
    return this.#first(this.#steps.filter(({ undone }) => undone));
  }

  clear(): void {
    this.#steps = [];
    this.#cleared = this.#count;
  }

  #first(steps: Step[]): Attempt | undefined {
    for (const step of steps) {
      const { track, undone } = step;
      const [from, to] = undone ? [step.previous, step.entry] : [step.entry, step.previous];
      const current = this.ledger.current(track);
      if (!current !== !from || (!from && !to)) continue;
      const record = () => {
        step.undone = !undone;
        return this.#turn(track, () => {
          step.undone = undone;
          // A new edit has dropped it as undone, which it turns out not to be.
          if (!undone && step.number > this.#cleared && !this.#steps.includes(step) && !this.#forgotten.has(step))
            this.#steps = [...this.#steps, step].sort((a, b) => a.number - b.number).slice(-MAX_STEPS);
        });
      };
      return { change: { track, previous: current, entry: current && to ? patched(current, from!, to) : to }, record };
    }
    return undefined;
  }

  /** A later turn of the same entry carries this one with it, so it is reverted only once those are refused too. */
  #turn(track: Track, revert?: () => void): () => void {
    const turn: Turn = { isRefused: false, revert };
    this.#turns.set(track, [...(this.#turns.get(track) ?? []), turn].slice(-MAX_STEPS));
    return () => {
      turn.isRefused = true;
      const turns = this.#turns.get(track)!;
      while (turns.at(-1)?.isRefused) turns.pop()!.revert?.();
    };
  }

  /** A later edit of the same entry carries the refused one with it, so undoing that goes back before both. */
  #forget(step: Step): void {
    this.#forgotten.add(step);
    const at = this.#steps.indexOf(step);
    if (at < 0) return;
    const later = this.#steps.slice(at + 1).find(({ track }) => track === step.track);
    if (later) later.previous = step.previous;
    this.#steps.splice(at, 1);
  }
}
