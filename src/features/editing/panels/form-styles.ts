import { css } from 'lit';

export const formStyles = css`
  .editor {
    width: 23rem;
    max-height: min(42rem, 100% - 16px);
    /* Keeps a field that takes focus from under the buttons. */
    scroll-padding-bottom: 5rem;
  }
  .problem,
  .editor {
    --_wrong: light-dark(#b3261e, #ffb4ab);
  }
  .editor :is(input, textarea, select) {
    min-width: 0;
    margin: 0;
    color: inherit;
    font: inherit;
    accent-color: var(--_accent);
  }
  .editor option {
    background: Canvas;
    color: CanvasText;
  }
  .editor ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  .editor .overlay-head {
    align-items: center;
  }
  .editor [name='heading'] {
    flex: 1;
    width: 0;
    padding: 0.25rem 0;
    border: 0;
    border-bottom: 1px solid var(--_muted);
    border-radius: 0;
    background: none;
    font-size: 1.125rem;
    font-weight: 500;
  }
  .editor [name='heading']:focus {
    border-color: var(--_accent);
    outline-color: transparent;
    box-shadow: 0 1px var(--_accent);
  }
  .fields {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 0.5rem 0.75rem;
    padding: 0.75rem 1rem 0;
  }
  .fields > :is(.field, .actions, .options, .problem, .weekday-choice) {
    grid-column: 1 / -1;
  }
  .fields .label {
    max-width: 7rem;
    color: var(--_muted);
    overflow-wrap: anywhere;
  }
  .summary {
    grid-column: -2;
    margin-top: -0.25rem;
    color: var(--_muted);
    font-size: 0.75rem;
  }
  .moment [type='number'][name^='repeat'] {
    flex: 0 0 4.5rem;
  }
  .weekday-choice {
    display: flex;
    justify-content: space-between;
  }
  .weekday-choice label {
    position: relative;
  }
  .weekday-choice input {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .weekday-choice span {
    display: grid;
    place-items: center;
    width: 2.25rem;
    height: 2.25rem;
    border: var(--_rule);
    border-radius: 50%;
  }
  .weekday-choice :checked + span {
    background: rgb(from var(--_accent) r g b / 1);
    color: var(--_on-accent);
    font-weight: 650;
  }
  .weekday-choice :focus-visible + span {
    outline: 2px solid CanvasText;
    outline-offset: 2px;
  }
  @media (forced-colors: active) {
    .weekday-choice :checked + span {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
    }
  }
  .moment {
    display: flex;
    gap: 0.375rem;
  }
  .moment:has(.date-choice) {
    flex-wrap: wrap;
  }
  .date-choice {
    display: flex;
    flex: 100%;
    gap: 0.25rem;
    min-width: 0;
  }
  .date-choice .field {
    padding-inline: 0.125rem;
  }
  .date-choice [data-part='day'] {
    flex: none;
  }
  .resource-choice {
    flex-direction: column;
    min-width: 0;
  }
  .field {
    flex: auto;
    min-height: 2.25rem;
    padding: 0.375rem 0.5rem;
    border: var(--_rule);
    border-radius: var(--_radius);
    background: var(--_wash);
    resize: none;
  }
  .field[aria-invalid] {
    border-color: var(--_wrong);
  }
  .problem {
    color: var(--_wrong);
    font-size: 0.8125rem;
  }
  .options,
  .options label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    min-height: 2rem;
  }
  .options label,
  .options input {
    cursor: pointer;
  }
  .options [type='checkbox'] {
    width: 1rem;
    height: 1rem;
  }
  /* The swatch shows any CSS colour and the accent, which the input over it cannot. */
  .color .swatch {
    position: relative;
    width: 1.5rem;
    height: 1.5rem;
    border-radius: 50%;
    forced-color-adjust: none;
  }
  .color input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: 0;
    opacity: 0;
  }
  .color .swatch:has(:focus-visible) {
    outline: 2px solid;
    outline-offset: 2px;
  }
  /* They stay in sight, with the reason for a refusal, while a long form scrolls. */
  .fields .actions {
    position: sticky;
    bottom: 0;
    margin-inline: -1rem;
    padding: 0.25rem 1rem 1rem;
    background: var(--_surface);
  }
  .actions .problem {
    flex: 100%;
  }
  .fields .delete {
    margin-inline-end: auto;
  }
  @media (width < 24rem), (pointer: coarse) {
    .fields {
      grid-template-columns: minmax(0, 1fr);
      row-gap: 0.25rem;
    }
    .fields .label {
      max-width: none;
    }
    .summary {
      margin-top: 0;
    }
  }
  /* iOS zooms in on a field with smaller text. */
  @media (pointer: coarse) {
    .editor .field {
      padding-inline: 0.25rem;
      font-size: 1rem;
    }
  }
`;
