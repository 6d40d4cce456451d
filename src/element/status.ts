import { html, nothing } from 'lit';
import type { Scene } from '../kit/scene.js';
import { propertyOf } from '../store/store.js';

/** Shows that a feed is loading, or that a feed or some code did not load. */
export function statusTemplate({ format, snapshot }: Scene): unknown {
  if (snapshot.matches({ source: 'loading' })) {
    return html`<div part="progress" class="progress" role="progressbar" aria-label=${format.text('loading')}></div>`;
  }
  // A member of `calendars` tells of its own failure, in the legend.
  const hasFailed = snapshot.context.loadErrors.some(({ calendarId }) => propertyOf(calendarId));
  if (!hasFailed && !snapshot.matches({ code: 'failed' })) return nothing;
  return html`<div part="error" class="notice" role="alert">
    <span>${format.text('loadFailed')}</span>
    <button part="retry-button" class="button text" data-action="retry">${format.text('retry')}</button>
  </div>`;
}
