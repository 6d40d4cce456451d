import { css } from 'lit';

export const formStyles = css`
  .editor {
    width: 23rem;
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
    padding: 0.75rem 1rem 1rem;
  }
  .fields > :is(.field, .actions, .options, .problem) {
    grid-column: 1 / -1;
  }
  .fields .label {
    color: var(--_muted);
  }
  .moment {
    display: flex;
    gap: 0.375rem;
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
  .fields .actions {
    margin-top: 0.25rem;
  }
  .fields .delete {
    margin-inline-end: auto;
  }
  @media (width < 24rem), (pointer: coarse) {
    .fields {
      grid-template-columns: minmax(0, 1fr);
      row-gap: 0.25rem;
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
