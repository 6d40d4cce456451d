import { clamp, isWithin, toDate, type DayNumber } from '../../../core/date.js';
import type { Item } from '../../../core/entry.js';
import { Controller } from '../../../kit/controller.js';
import type { Host } from '../../../kit/host.js';
import type { Saver } from '../saver.js';
import { showsForm } from '../../../kit/data.js';
import { cellOf, piecesOf, restoreFocus } from '../../../kit/focus.js';
import { resourceAround } from '../../../kit/resources.js';
import type { StoredItem } from '../../../store/entry-list.js';
import { keyOf } from '../../../store/tracks.js';
import { isSameSpan } from '../times.js';
import { drafted } from './draft.js';

interface Expected {
  original: StoredItem | undefined;
  /** The latest draft. */
  item: Item;
  /** The active day when the gesture began. */
  home: DayNumber;
  resourceId: string | null;
  /** The key of the entry that was saved, unless the host refused. */
  saved?: number;
}

/** When a gesture by keyboard ends, puts focus on its entry: where it landed, or else where it was. */
export class Landing extends Controller {
  #expected: Expected | undefined;

  constructor(host: Host, saver: Saver) {
    super(host);
    saver.outcomeListeners.add(({ change, result }) => {
      // An earlier save may end in the middle of this gesture.
      if (!this.#expected || host.scene.snapshot.hasTag('editing')) return;
      if (result === 'saving' || result === 'saved') this.#expected.saved ??= change.key;
    });
  }

  expect(): void {
    const draft = drafted(this.host);
    const { activeDay, snapshot } = this.host.scene;
    this.#expected = draft && { ...draft, home: activeDay, resourceId: snapshot.context.activeResource };
  }

  forget(): void {
    this.#expected = undefined;
  }

  override hostUpdated(): void {
    const { host } = this;
    const { snapshot } = host.scene;
    const expected = this.#expected;
    if (!expected) return;
    // The menu and its form look after focus themselves.
    if (snapshot.matches({ menu: 'open' }) || showsForm(snapshot)) return this.forget();
    if (snapshot.hasTag('editing')) return void Object.assign(expected, drafted(host));
    const { saved, home } = expected;
    const { resourceId } = expected;
    if (!saved && resourceId !== null && resourceId !== snapshot.context.activeResource)
      return host.send({ type: 'resource.goto', resourceId });
    if (!saved && !isWithin(home, host.scene.range)) {
      // This comes back after the render that it causes.
      host.send({ type: 'nav.goto', date: toDate(home), nearest: true });
      if (isWithin(home, host.scene.range)) return;
    }
    this.forget();
    this.#focus(expected);
  }

  #focus({ saved, original, item }: Expected): void {
    const { host } = this;
    const { activeResource } = host.scene.snapshot.context;
    const isActive = (piece: Element): number => Number(resourceAround(piece) === activeResource);
    const pieces = host.all('.view .entry').sort((a, b) => isActive(b) - isActive(a));
    const own = pieces.filter((piece) => keyOf(host.scene.store, piece.item!) === saved);
    const piece = saved
      ? (own.find((one) => isSameSpan(one.item!, item)) ?? own[0])
      : original && piecesOf(host, pieces, original)[0];
    // An entry may be a dot, or be behind "+N more".
    const place = saved ? item : original;
    const cell = place && cellOf(host, clamp(host.scene.activeDay, place.firstDay, place.lastDay));
    restoreFocus(host, piece ?? cell);
  }
}
