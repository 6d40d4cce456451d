import type { Draft, EditFields } from '../../../../machines/edit-types.js';
import type { Item } from '../../../core/entry.js';
import type { Host } from '../../../kit/host.js';
import type { StoredItem } from '../../../store/entry-list.js';
import { keyOf } from '../../../store/tracks.js';
import type { Outcome } from '../editor.js';

/** What a form sent. A new entry has no `item`. */
export interface Submission {
  item: Item | undefined;
  fields: EditFields;
}

interface Save extends Submission {
  key: number;
  draft: Draft;
  hasFailed: boolean;
}

const isSameOccurrence = ({ item: own }: Save, item: Item): boolean =>
  !!own && (!item.series || own.start === item.start);

/** Keeps what was typed until it has been saved, so that the form can offer it again after a failure. */
export class Unsaved {
  #saves: Save[] = [];

  constructor(private readonly host: Host) {}

  /** A submission carries the earlier ones about the same entry, as its change does. */
  add({ item, fields }: Submission, { change: { key }, draft }: Outcome): void {
    const earlier = item && this.#remove((save) => save.key === key && isSameOccurrence(save, item));
    this.#saves.push({
      item: earlier?.item ?? item,
      fields: { ...earlier?.fields, ...fields },
      key,
      draft,
      hasFailed: false,
    });
  }

  settle({ draft, result }: Outcome): void {
    const save = this.#saves.find((other) => other.draft === draft);
    if (save && result === 'failed') save.hasFailed = true;
    else if (result !== 'saving') this.#remove((other) => other === save);
  }

  /** Hands over, once, what failed to be saved for an entry, or without `item` for a new one. */
  take(item?: StoredItem): EditFields | undefined {
    return this.#remove((save) => save.hasFailed && (item ? this.#isAbout(save, item) : !save.item))?.fields;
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
