import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Formatter } from '../../../i18n/formatter.js';
import { icon } from '../../../kit/icons.js';

const SCOPES = { this: 'thisOne', following: 'thisAndFollowing', all: 'wholeSeries' } as const;

const glyph = (path: string) => html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

export const optionsOf = (choices: readonly (readonly [value: string, label: string])[], chosen: string): unknown =>
  choices.map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`);

export const refusalNote = (refusal: string | null): unknown =>
  refusal === null ? nothing : html`<div part="refusal" class="problem" role="alert"><bdi>${refusal}</bdi></div>`;

export const createButton = (format: Formatter, isDisabled: boolean): TemplateResult =>
  html`<button
    part="create-button"
    class="button text primary create"
    data-action="createEntry"
    data-anchors-menu
    aria-haspopup="dialog"
    aria-label=${format.text('newEntry')}
    ?disabled=${isDisabled}
  >
    ${glyph('M12 5v14M5 12h14')}<span>${format.text('newEntry')}</span>
  </button>`;

export const deleteButton = (format: Formatter): TemplateResult =>
  html`<button
    part="delete-button"
    type="button"
    class="button delete"
    data-action="deleteEntry"
    aria-label=${format.text('delete')}
    title=${format.text('delete')}
  >
    ${glyph('M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5m4-5v5')}
  </button>`;

export const menuButtons = (format: Formatter): TemplateResult =>
  html`<button
      part="duplicate-button"
      class="button"
      data-action="duplicateEntry"
      aria-label=${format.text('duplicate')}
      title=${format.text('duplicate')}
    >
      ${glyph('M9 9h11v11H9zM5 15H4V4h11v1')}
    </button>
    ${deleteButton(format)}
    <button part="edit-button" class="button text primary" data-action="reviseEntry">${format.text('edit')}</button>`;

/** Asks which occurrences of a series are meant. It takes the menu's place. */
export const scopeTemplate = (
  format: Formatter,
  isDelete: boolean,
  holdsChanges: boolean,
  refusal: string | null,
): TemplateResult =>
  html`<div
    part="menu scope-dialog"
    id="menu"
    class="overlay"
    popover="manual"
    role="dialog"
    aria-labelledby="menu-heading"
    tabindex="-1"
    ?data-holds-changes=${holdsChanges}
  >
    <div class="overlay-head">
      <h2 id="menu-heading">${format.text(isDelete ? 'deleteSeries' : 'changeSeries')}</h2>
    </div>
    <div class="scopes">
      ${Object.entries(SCOPES).map(
        ([scope, key]) =>
          html`<button part="scope-button" class="button text" data-action="chooseScope" value=${scope}>
            ${format.text(key)}
          </button>`,
      )}
      ${refusalNote(refusal)}
      <button part="cancel-button" class="button" data-action="cancelEdit">${format.text('cancel')}</button>
    </div>
  </div>`;

export const errorNotice = (format: Formatter, reason: string, canRetry: boolean): TemplateResult =>
  html`<div part="edit-error" class="toast failure" role="alert">
    <span>${format.text('notSaved')} <bdi>${reason}</bdi></span>
    ${canRetry ? html`<button part="retry-button" class="button" data-action="retryEdit">${format.text('retry')}</button>` : nothing}
    <button part="dismiss-button" class="button" data-action="dismissError" aria-label=${format.text('close')}>
      ${icon('close')}
    </button>
  </div>`;

export const undoToast = (format: Formatter, state: 'saving' | 'saved' | 'deleted', heading: string): TemplateResult =>
  html`<div part="toast" class="toast undo">
    <span>${format.text(state, 0, { heading: `\u2068${heading}\u2069` })}</span>
    <button part="undo-button" class="button" data-action="undo">${format.text('undo')}</button>
  </div>`;
