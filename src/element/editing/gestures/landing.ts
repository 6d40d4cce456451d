import { clamp, isWithin, toDate, type DayNumber } from '../../../core/date.js';
import type { CalendarEntry, Item } from '../../../core/entry.js';
import { Controller } from '../../controller.js';
import type { Runtime } from '../../runtime.js';
import type { Editor } from '../editor.js';
import { drafted, isSameItem, isSameSpan } from './draft.js';

interface Expected {
  original: Item | undefined;
  /** The latest draft. */
  item: Item;
  /** The active day when the gesture began. */
  home: DayNumber;
  /** What the host was given, unless it refused. */
  saved?: CalendarEntry;
}

/** When a gesture by keyboard ends, puts focus on its entry: where it landed, or else where it was. */
export class Landing extends Controller {
  #expected: Expected | undefined;

  constructor(
    runtime: Runtime,
    private readonly editor: Editor,
  ) {
    super(runtime);
    editor.outcomeListeners.add(({ entry, result }) => {
      // An earlier save may end in the middle of this gesture.
      if (!this.#expected || runtime.snapshot.hasTag('editing')) return;
      if (result === 'saving' || result === 'saved') this.#expected.saved ??= entry;
    });
  }

  expect(): void {
    const draft = drafted(this.runtime, this.editor);
    this.#expected = draft && { ...draft, home: this.runtime.activeDay };
  }

  forget(): void {
    this.#expected = undefined;
  }

  override hostUpdated(): void {
    const { runtime } = this;
    const { snapshot } = runtime;
    const expected = this.#expected;
    if (!expected) return;
    // The menu and its form look after focus themselves.
    if (snapshot.matches({ menu: 'open' }) || snapshot.matches({ edit: 'revising' })) return this.forget();
    if (snapshot.hasTag('editing')) return void Object.assign(expected, drafted(runtime, this.editor));
    const { saved, home } = expected;
    if (!saved && !isWithin(home, runtime.range)) {
      // This comes back after the render that it causes.
      runtime.send({ type: 'nav.goto', date: toDate(home), nearest: true });
      if (isWithin(home, runtime.range)) return;
    }
    this.forget();
    this.#focus(expected);
  }

  #focus({ saved, original, item }: Expected): void {
    const { runtime } = this;
    const pieces = runtime.all('.view .entry');
    const own = pieces.filter((piece) => saved && (piece.item!.series ?? piece.item!.entry) === saved);
    // A host may have put a copy in its place, and a split series is a new entry.
    const piece = saved
      ? (own.find((one) => isSameSpan(one.item!, item)) ??
        pieces.find((one) => isSameItem(one.item!, item)) ??
        pieces.find((one) => isSameSpan(one.item!, item) && one.item!.entry.heading === item.entry.heading) ??
        own[0])
      : original && pieces.find((one) => isSameItem(one.item!, original));
    // An entry may be a dot, or be behind "+N more".
    const place = saved ? item : original;
    const cell = place && runtime.focus.cellOf(clamp(runtime.activeDay, place.firstDay, place.lastDay));
    runtime.focus.restore(piece ?? cell);
  }
}
