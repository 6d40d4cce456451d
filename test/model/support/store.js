// The store that the chart is given while paths are generated, made from what the regions' `data` describes.
import { answered } from '../../../src/store/answers.ts';
import { UNNAMED, listOf, withCalendars } from '../../../src/store/store.ts';
import { withNewTrack } from '../../../src/store/tracks.ts';

const ENTRIES = { id: UNNAMED.entries, kind: 'list', editable: true };
const SOURCE = { id: UNNAMED.source, kind: 'ranges', editable: false };

/** Steps and failures have their real numbers, but all stand for an edit of the first entry, which never goes. */
export const givingStore = ({ entries, hasSource, calendars = [], undo = [], redo = [], failed = [] }) => ({
  type: 'data.update',
  cause: 'the oracle',
  update(before) {
    const named = calendars.map((settings) => ({ kind: 'ranges', ...settings }));
    let store = withCalendars(before, [ENTRIES, ...(hasSource ? [SOURCE] : []), ...named]);
    store = answered(store, ENTRIES.id, { list: listOf(store, ENTRIES.id, entries), askedAt: 0 });
    if (!store.tracks.length) [store] = withNewTrack(store, ENTRIES.id, 0);
    const edit = { key: 1, previous: entries[0], entry: entries[0] };
    const step = (number, isUndone) => ({ ...edit, number, group: number, isUndone });
    return {
      ...store,
      steps: [...undo.map((one) => step(one, false)), ...redo.map((one) => step(one, true))],
      failures: failed.map(({ number, message }) => ({ groups: [number], edits: [edit], message })),
    };
  },
});
