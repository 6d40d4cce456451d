import { updateStore } from '../../kit/data.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { SeriesIndex } from '../../recurrence/series-index.js';
import type { Reading } from '../../store/entry-list.js';
import { readBy } from '../../store/store.js';

const expand: Reading['expand'] = (index, zone, dateFormat) =>
  new SeriesIndex(index.entries, index.seriesRows, zone, (row) => index.idAt(row), dateFormat);

export function start(host: Host): FeatureParts {
  updateStore(host, 'series', (store) => readBy(store, { expand }));
  return {};
}
