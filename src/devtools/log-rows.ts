// Which rows the log has: what folds into one, and what a filter keeps.
import { isIgnored, nameOf, payloadOf, type Step } from './steps.js';

export interface Row {
  /** The indices of its steps. A fold has several. */
  indices: number[];
  /** A fold's first step, filtered out or not, by which it stays unfolded while it grows. */
  fold?: { name: string; head: Step; isOpen: boolean };
  isInner?: boolean;
}

const GESTURE = /\.edit\.(creating|moving|resizing)$/;
const RUNS = ['data.update', 'screen'];

const beginsGesture = ({ transitions }: Step): boolean => transitions.some(({ to }) => to && GESTURE.test(to));
const endsGesture = ({ transitions }: Step): boolean => transitions.some(({ from, to }) => to && GESTURE.test(from));

/** The last step that folds with this one. */
function endOfFold(steps: readonly Step[], first: number): number {
  const type = steps[first]!.event?.type ?? '';
  let last = first;
  if (beginsGesture(steps[first]!)) while (last + 1 < steps.length && !endsGesture(steps[last]!)) last++;
  else if (RUNS.includes(type)) while (steps[last + 1]?.event?.type === type) last++;
  return last;
}

const texts = new WeakMap<Step, string>();

function textOf(step: Step): string {
  if (!texts.has(step)) {
    const states = step.transitions.flatMap(({ from, to }) => [from, to]);
    const words = [nameOf(step), payloadOf(step), isIgnored(step) ? 'ignored' : '', ...states];
    texts.set(step, words.join(' ').toLowerCase());
  }
  return texts.get(step)!;
}

/** A step must have each word of the filter, and none that begins with a minus. */
export function rowsOf(steps: readonly Step[], filter: string, isOpen: (head: Step) => boolean): Row[] {
  const words = filter.toLowerCase().match(/-?[^\s-]\S*/g) ?? [];
  const matches = (step: Step): boolean =>
    words.every((word) => (word[0] === '-' ? !textOf(step).includes(word.slice(1)) : textOf(step).includes(word)));
  const rows: Row[] = [];
  for (let next = 0; next < steps.length;) {
    const [head, last] = [steps[next]!, endOfFold(steps, next)];
    const indices: number[] = [];
    let name = nameOf(head);
    for (; next <= last; next++) {
      if (steps[next]!.event?.type === 'drag.start') name = 'drag';
      if (matches(steps[next]!)) indices.push(next);
    }
    if (!indices.length) continue;
    const fold = indices.length > 1 ? { name, head, isOpen: isOpen(head) } : undefined;
    rows.push({ indices, fold });
    if (fold?.isOpen) for (const index of indices) rows.push({ indices: [index], isInner: true });
  }
  return rows;
}

/** What a fold holds, in a few words. */
export function summaryOf(steps: readonly Step[], { indices, fold }: Row): string {
  const inner = indices.map((index) => steps[index]!);
  if (beginsGesture(fold!.head)) return `${nameOf(inner[0]!)} → ${nameOf(inner.at(-1)!)}`;
  return [...new Set(inner.map(payloadOf))].filter(Boolean).join(', ');
}
