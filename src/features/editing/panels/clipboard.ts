import { DAY_MINUTES } from '../../../core/date.js';
import { aimAt, updateStore } from '../../../kit/data.js';
import type { Cell, Host } from '../../../kit/host.js';
import { UNASSIGNED } from '../../../kit/resources.js';
import type { StoredItem } from '../../../store/entry-list.js';
import { follow, itemOf, occurrenceOf, type EntryRef } from '../../../store/shown.js';
import { tracked } from '../../../store/tracks.js';
import { reassigned } from '../resources.js';
import { shifted, timesOf } from '../times.js';

/** Ctrl+C and Ctrl+V, within one calendar. The store follows the entry, so it can be pasted on a page that lacks it. */
export class Clipboard {
  #ref: EntryRef | undefined;
  #resource: string | undefined;

  constructor(private readonly host: Host) {}

  copy(drawn: StoredItem, resourceId: string | undefined): void {
    const item = follow(this.host.scene.store, drawn);
    if (!item) return;
    this.#resource = resourceId;
    this.#ref = { key: tracked(this.host.scene.store, item)[1], ...occurrenceOf(item) };
    updateStore(this.host, 'track', (store) => tracked(store, item)[0]);
  }

  /** At the same time of day. False when there is nothing to paste. */
  paste({ day, resourceId }: Cell): boolean {
    const { host } = this;
    const item = this.#ref && itemOf(host.scene.store, this.#ref);
    const opening = item && ({ type: 'edit.copy', ...aimAt(host, item)! } as const);
    if (!opening || !host.scene.snapshot.can(opening)) return false;
    const times = timesOf(shifted(item, (day - item.firstDay) * DAY_MINUTES));
    const assignment = reassigned(host.scene.options, item, this.#resource ?? UNASSIGNED, resourceId);
    const commit = { type: 'edit.commit', ...times, ...assignment } as const;
    host.send(opening);
    host.send(host.scene.snapshot.can(commit) ? commit : { type: 'edit.cancel' });
    return true;
  }
}
