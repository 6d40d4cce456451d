import type { Draft, EditFields } from '../../../../machines/edit-types.js';
import { ownerOf, type CalendarEntry, type Item } from '../../../core/entry.js';
import { updateStore } from '../../../kit/data.js';
import type { Host } from '../../../kit/host.js';
import type { StoredItem } from '../../../store/entry-list.js';
import { withoutFailures } from '../../../store/history.js';
import { isSame } from '../../../store/patch.js';
import { trackOf } from '../../../store/store.js';
import { keyOf } from '../../../store/tracks.js';
import type { Outcome } from '../saver.js';

/** What a form sent. A new entry has no `item`. */
export interface Submission {
  item: Item | undefined;
  fields: EditFields;
}

interface Save extends Submission {
  key: number;
  draft?: Draft;
  hasFailed: boolean;
  /** What the entry was when a listener refused. Such a host may go on to change it itself. */
  refusedAt?: { entry: CalendarEntry | undefined };
}

const MOST_KEPT = 100;

const isSameOccurrence = ({ item: own }: Save, item: Item): boolean =>
  !!own && (!item.series || own.start === item.start);

/** Keeps what was typed until it has been saved, so that the form can offer it again after a failure. */
export class Unsaved {
  #saves: Save[] = [];

  constructor(private readonly host: Host) {}

  /** A submission carries the earlier ones about the same entry, as its change does. */
  add({ item, fields }: Submission, { change, draft }: Outcome): void {
    const key = draft.ref?.key ?? change.key;
    const earlier = item && this.#remove((save) => save.key === key && isSameOccurrence(save, item));
    this.#saves = this.#saves.slice(-MOST_KEPT);
    this.#saves.push({
      item: earlier?.item ?? item,
      fields: { ...earlier?.fields, ...fields },
      key,
      draft,
      hasFailed: false,
    });
  }

  settle({ draft, change, result }: Outcome): void {
    const save = this.#saves.find((other) => other.draft === draft);
    if (save && result === 'refused') save.refusedAt = { entry: save.item && ownerOf(save.item) };
    if (save && (result === 'failed' || result === 'refused')) save.hasFailed = true;
    else if (result === 'saved')
      this.#remove((other) => other === save || (draft.action === 'retry' && other.key === change.key));
  }

  /** Keeps what was being typed into a form that had to close. */
  keep({ item, fields }: Submission, key: number): void {
    this.#saves = [...this.#saves.slice(-MOST_KEPT), { item, fields, key, hasFailed: true }];
  }

  /** Hands over, once, what failed to be saved for an entry, or without `item` for a new one. */
  take(item?: StoredItem): EditFields | undefined {
    const { host } = this;
    const save = this.#remove((other) => {
      const { current } = trackOf(host.scene.store, other.key) ?? {};
      if (!other.hasFailed || (other.refusedAt && !isSame(other.refusedAt.entry, current))) return false;
      return item ? this.#isAbout(other, item) : !other.item && !current;
    });
    // Trying again would create it a second time.
    if (save && !item)
      updateStore(host, 'form', (store) => withoutFailures(store, ({ edits }) => edits[0]!.key === save.key));
    return save?.fields;
  }

  clear(): void {
    this.#saves = [];
  }

  #isAbout(save: Save, item: StoredItem): boolean {
    return isSameOccurrence(save, item) && save.key === keyOf(this.host.scene.store, item);
  }

  #remove(test: (save: Save) => boolean): Save | undefined {
    const at = this.#saves.findIndex(test);
    return at < 0 ? undefined : this.#saves.splice(at, 1)[0];
  }
}
