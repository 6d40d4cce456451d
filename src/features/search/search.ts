import { html, nothing } from 'lit';
import type { DayRange } from '../../core/date.js';
import { countByDay } from '../../core/lane-layout.js';
import { memo } from '../../core/memo.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { icon } from '../../kit/icons.js';
import type { Scene } from '../../kit/scene.js';
import { matcherOf } from './matcher.js';

/** Tells the users of a view without a search field why entries are missing. */
const searchNotice = ({ format, snapshot }: Scene) =>
  html`<div part="search-notice" class="notice">
    ${icon('search')}<span class="unseen">${format.text('search')}</span><bdi>${snapshot.context.query}</bdi>
    <button class="button" data-action="clearSearch" aria-label=${format.text('clearSearch')}>${icon('close')}</button>
  </div>`;

export function start(host: Host): FeatureParts {
  const matcher = memo<ReturnType<typeof matcherOf>>();
  return {
    extend(scene) {
      const { query, shownLocale } = scene.snapshot.context;
      const matches = matcher([query, shownLocale], () => matcherOf(query, shownLocale));
      const itemsIn = (range: DayRange) => scene.itemsIn(range).filter(({ entry }) => matches(entry));
      const countsIn = (range: DayRange) => countByDay(itemsIn(range), range);
      return { ...scene, itemsIn, countsIn, inputs: [...scene.inputs, matches] };
    },
    slots: {
      notice: (scene) =>
        scene.snapshot.context.query.trim() && host.view?.layout !== 'list' ? searchNotice(scene) : nothing,
    },
    actions: { clearSearch: () => host.send({ type: 'search.set', query: '' }) },
  };
}
