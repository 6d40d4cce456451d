import type { CalendarSnapshot } from '../../../machines/calendar.js';
import type { Draft } from '../../../machines/edit-types.js';
import { readDay } from '../../core/date.js';
import { messageOf } from '../../core/describe.js';
import { isSeries, type CalendarEntry, type Item } from '../../core/entry.js';
import { toItem } from '../../core/entry-index.js';
import { readSpan } from '../../core/entry-span.js';
import { createdEntry, editedEntry } from '../../editing/edit-entry.js';
import { History, type Attempt } from '../../editing/history.js';
import { Ledger, type Change } from '../../editing/ledger.js';
import { Track, type Entries } from '../../editing/track.js';
import { warn } from '../../views/shared/host-input.js';
import { allows } from '../events.js';
import type { Runtime } from '../runtime.js';

const FEED_LISTS = ['fromFile', 'fromSource'] as const;
const LISTS = ['entries', ...FEED_LISTS];
const NONE: Entries = [];

const ownerOf = (item: Item): CalendarEntry => item.series ?? item.entry;

/** What the user is told about. `entry` is the new version, or the one that was deleted. */
export interface Outcome {
  action: Draft['action'];
  draft: Draft;
  /** Whether `saving` was told before. */
  wasPending: boolean;
  entry: CalendarEntry;
  track: Track;
  isDeleted: boolean;
  result: 'refused' | 'saving' | 'saved' | 'failed';
}

/** Carries out the drafts that the chart commits: asks the host, and keeps the pending changes and the history. */
export class Editor {
  readonly #ledger: Ledger = new Ledger({
    read: (name) => this.#read(name),
    write: (name, entries) => this.#write(name, entries),
  });
  readonly #history = new History(this.#ledger);
  readonly #saves = new Set<Promise<void>>();
  /** The entry as it was when the gesture began. Ids may shift under it, and the list may be replaced. */
  #held: { item: Item; track: Track } | undefined;
  readonly outcomeListeners = new Set<(outcome: Outcome) => void>();

  constructor(private readonly runtime: Runtime) {}

  /** `entries` and the two feeds' lists, with the pending changes. */
  get shown(): Entries[] {
    return LISTS.map((name) => this.#ledger.shown(name));
  }

  get isSaving(): boolean {
    return this.#saves.size > 0;
  }

  can(step: 'undo' | 'redo'): boolean {
    return this.runtime.options.editable && !!this.#history[step]();
  }

  clearHistory(): void {
    this.#history.clear();
  }

  follows(track: Track, item: Item): boolean {
    return this.#ledger.current(track) === ownerOf(item);
  }

  /** An entry of the host's may opt out; one from a feed has to opt in. */
  isEditable(item: Item): boolean {
    const { editable } = item.entry;
    return this.runtime.options.editable && (editable === undefined ? this.#listOf(item) === 'entries' : !!editable);
  }

  isPending(item: Item): boolean {
    return this.#ledger.pending.some(({ track }) => track.knows(ownerOf(item)));
  }

  /** What a draft is about, as it is now; undefined once it is gone. */
  itemOf({ entryId, date }: Draft): Item | undefined {
    const { runtime } = this;
    if (!this.#held) return entryId === undefined ? undefined : runtime.entries.find(entryId, date && readDay(date));
    const { item, track } = this.#held;
    const current = this.#ledger.current(track);
    if (!current || isSeries(current) !== !!item.series) return undefined;
    if (item.series) return { ...item, series: current };
    const span = readSpan(current, runtime.zone);
    return typeof span === 'string' ? undefined : toItem(current, item.id, span);
  }

  allows(draft: Draft): boolean {
    const item = this.itemOf(draft);
    return draft.action === 'create' || (!!item && this.isEditable(item));
  }

  changed(snapshot: CalendarSnapshot): void {
    const item = snapshot.hasTag('editing') && !this.#held && this.itemOf(snapshot.context.draft!);
    if (item) this.#held = { item, track: this.#trackOf(item) };
    else if (!snapshot.hasTag('editing')) this.#held = undefined;
  }

  /** Ends a gesture whose entry the host has taken away. */
  dropIfGone(): void {
    const { snapshot } = this.runtime;
    if (snapshot.hasTag('editing') && !this.allows(snapshot.context.draft!)) this.runtime.send({ type: 'edit.cancel' });
  }

  async save(draft: Draft | null): Promise<void> {
    try {
      const attempt = draft && this.#attemptOf(draft);
      if (attempt) this.#try(attempt, draft);
    } catch (error) {
      this.#fail(error);
    }
    while (this.isSaving) await Promise.all(this.#saves);
  }

  #attemptOf(draft: Draft): Attempt | undefined {
    const { options, zone, locale } = this.runtime;
    if (draft.action === 'undo' || draft.action === 'redo') return this.#history[draft.action]();
    if (draft.action === 'create') {
      const entry = createdEntry(
        { heading: locale.format.text('newEntry'), ...draft },
        options.entries[0],
        options.timeZone,
      );
      return this.#history.edit({ track: new Track('entries'), previous: undefined, entry });
    }
    const item = this.itemOf(draft)!;
    const previous = ownerOf(item);
    const entry = editedEntry(item, draft, zone);
    return entry === previous
      ? undefined
      : this.#history.edit({ track: this.#held?.track ?? this.#trackOf(item), previous, entry });
  }

  #try({ change, record }: Attempt, draft: Draft): void {
    const { host } = this.runtime;
    const tell = (result: Outcome['result'], wasPending = false): void => {
      const entry = (change.entry ?? change.previous)!;
      const outcome = {
        action: draft.action,
        draft,
        wasPending,
        result,
        entry,
        track: change.track,
        isDeleted: !change.entry,
      };
      for (const listener of this.outcomeListeners) listener(outcome);
      host.requestUpdate();
    };
    // Opened first, because a listener may apply the change to `entries` itself.
    const close = this.#ledger.open(change);
    const waits = this.#ask(change);
    if (!waits) {
      close(false);
      return tell('refused');
    }
    const takeBack = record();
    const wasPending = waits.length > 0;
    const fail = (error: unknown): void => {
      close(false);
      takeBack();
      tell('failed', wasPending);
      this.#fail(error);
    };
    const accept = (): void => {
      try {
        close(true);
      } catch (error) {
        return fail(error);
      }
      tell('saved', wasPending);
    };
    if (!wasPending) return accept();
    const save: Promise<void> = Promise.all(waits).then(
      () => {
        this.#saves.delete(save);
        accept();
      },
      (error: unknown) => {
        this.#saves.delete(save);
        fail(error);
      },
    );
    this.#saves.add(save);
    tell('saving');
  }

  /** What the host wants awaited, or undefined when it refuses. */
  #ask({ entry, previous }: Change): unknown[] | undefined {
    const waits: unknown[] = [];
    let isDispatching = true;
    const waitUntil = (promise: unknown): void => {
      if (isDispatching) waits.push(promise);
      else warn('waitUntil must be called before the listener returns; this edit has already counted');
    };
    const name = entry ? (previous ? 'entry-change' : 'entry-create') : 'entry-delete';
    const detail = { entry: (entry ?? previous)!, ...(entry && previous && { previous }), waitUntil };
    const isAllowed = allows(this.runtime.host, name, detail);
    isDispatching = false;
    return isAllowed ? waits : undefined;
  }

  #fail(error: unknown): void {
    const message = messageOf(error);
    warn(`an edit was not saved: ${message}`);
    this.runtime.send({ type: 'edit.failed', message });
  }

  #trackOf(item: Item): Track {
    const entry = ownerOf(item);
    const list = this.#listOf(item);
    const shown = this.#ledger.shown(list);
    const tracks = new Set([...this.#ledger.pending.map(({ track }) => track), ...this.#history.tracks]);
    const isSame = (track: Track): boolean =>
      track.list === list && (track.knows(entry) || shown[track.findIn(shown)] === entry);
    const track = [...tracks].find(isSame) ?? new Track(list);
    track.remember(entry, shown);
    return track;
  }

  #listOf(item: Item): string {
    return FEED_LISTS.find((name) => this.#ledger.shown(name).includes(ownerOf(item))) ?? 'entries';
  }

  #read(name: string): Entries {
    const { options, source } = this.runtime;
    return name === 'entries' ? options.entries : (source.feed?.[name as (typeof FEED_LISTS)[number]] ?? NONE);
  }

  #write(name: string, entries: Entries): void {
    const { host, source } = this.runtime;
    // The feed's cached answers are out of date now.
    if (name !== 'entries') source.feed!.forget();
    const before = this.#read(name);
    Object.assign(name === 'entries' ? host : source.feed!, { [name]: entries });
    // A list past the limit is refused with no more than a warning.
    if (this.#read(name) === before) throw new Error(`${name} did not take the new list`);
  }
}
