import type { Draft, EditFields } from '../../../../machines/edit-types.js';
import type { Item } from '../../../core/entry.js';
import type { Track } from '../../../editing/track.js';
import type { Editor, Outcome } from '../editor.js';

/** What a form sent. A new entry has no `item`. */
export interface Submission {
  item: Item | undefined;
  fields: EditFields;
}

interface Save extends Submission {
  track: Track;
  draft: Draft;
  hasFailed: boolean;
}

const isSameOccurrence = ({ item: own }: Save, item: Item): boolean =>
  !!own && (!item.series || own.start === item.start);

/** Keeps what was typed until it has been saved, so that the form can offer it again after a failure. */
export class Unsaved {
  #saves: Save[] = [];

  constructor(private readonly editor: Editor) {}

  /** A submission carries the earlier ones about the same entry, as its change does. */
  add({ item, fields }: Submission, { track, draft }: Outcome): void {
    const earlier = item && this.#remove((save) => save.track === track && isSameOccurrence(save, item));
    this.#saves.push({
      item: earlier?.item ?? item,
      fields: { ...earlier?.fields, ...fields },
      track,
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
  take(item?: Item): EditFields | undefined {
    return this.#remove((save) => save.hasFailed && (item ? this.#isAbout(save, item) : !save.item))?.fields;
  }

  clear(): void {
    this.#saves = [];
  }

  #isAbout(save: Save, item: Item): boolean {
    return isSameOccurrence(save, item) && this.editor.follows(save.track, item);
  }

  #remove(test: (save: Save) => boolean): Save | undefined {
    const at = this.#saves.findIndex(test);
    return at < 0 ? undefined : this.#saves.splice(at, 1)[0];
  }
}
