import { html, nothing } from 'lit';
import { repeatOf } from '../../core/repeat.js';
import { repeatText } from '../../i18n/repeat-text.js';
import { updateStore } from '../../kit/data.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { REPEAT_PATH } from '../../kit/icons.js';
import { detailRow } from '../../kit/menu-row.js';
import type { Scene } from '../../kit/scene.js';
import { expand } from '../../recurrence/series-index.js';
import { menuItemOf } from '../../store/context.js';
import { readBy } from '../../store/store.js';

function details({ snapshot, store, format, weekRule }: Scene): unknown {
  const { series, firstDay } = menuItemOf(snapshot.context)!;
  if (!series) return nothing;
  const repeat = repeatOf(series, store.reading);
  const text = repeat ? repeatText(repeat, format, weekRule.firstDay, firstDay) : format.text('customRepeat');
  return detailRow(REPEAT_PATH, html`<span part="repeat-text">${text}</span>`);
}

export function start({ live: host }: Host): FeatureParts {
  updateStore(host, 'series', (store) => readBy(store, { expand }));
  return { slots: { details } };
}
