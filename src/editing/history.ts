import type { Change, Ledger } from './ledger.js';
import { patched } from './track.js';

const MAX_STEPS = 100;

interface Step extends Change {
  undone: boolean;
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

  constructor(private readonly ledger: Ledger) {}

  get tracks() {
    return this.#steps.map(({ track }) => track);
  }

  edit(change: Change): Attempt {
    const record = () => {
      const step = { ...change, undone: false };
      this.#steps = [...this.#steps.filter(({ undone }) => !undone), step].slice(-MAX_STEPS);
      return () => this.#forget(step);
    };
    return { change, record };
  }

  undo(): Attempt | undefined {
    return this.#first(this.#steps.filter(({ undone }) => !undone).reverse());
  }

  redo(): Attempt | undefined {
    return this.#first(this.#steps.filter(({ undone }) => undone));
  }

  #first(steps: Step[]): Attempt | undefined {
    for (const step of steps) {
      const { track, undone } = step;
      const [from, to] = undone ? [step.previous, step.entry] : [step.entry, step.previous];
      const current = this.ledger.current(track);
      if (!current !== !from || (!from && !to)) continue;
      const record = () => {
        step.undone = !undone;
        return () => void (step.undone = undone);
      };
      return { change: { track, previous: current, entry: current && to ? patched(current, from!, to) : to }, record };
    }
    return undefined;
  }

  /** A later edit of the same entry carries the refused one with it, so undoing that goes back before both. */
  #forget(step: Step): void {
    const at = this.#steps.indexOf(step);
    if (at < 0) return;
    const later = this.#steps.slice(at + 1).find(({ track }) => track === step.track);
    if (later) later.previous = step.previous;
    this.#steps.splice(at, 1);
  }
}
