import { memo } from '../../core/memo.js';
import { updateStore } from '../../kit/data.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { readBy } from '../../store/store.js';
import { dateFormatOf } from './formats.js';

export function start({ live: host }: Host): FeatureParts {
  const applied = memo<void>();
  function hostUpdate(): void {
    // Compared one by one, because a framework makes a new list at every render.
    const formats = [host.scene.options.dateFormat ?? []].flat();
    applied(formats, () => {
      const dateFormat = formats.length ? dateFormatOf(formats) : undefined;
      updateStore(host, 'dateFormat', (store) => readBy(store, { dateFormat }));
    });
  }
  hostUpdate();
  host.element.addController({ hostUpdate });
  return {};
}
