import { updateStore } from '../../kit/data.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { expand } from '../../recurrence/series-index.js';
import { readBy } from '../../store/store.js';

export function start({ live: host }: Host): FeatureParts {
  updateStore(host, 'series', (store) => readBy(store, { expand }));
  return {};
}
