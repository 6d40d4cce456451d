import { css } from 'lit';
import { formStyles } from './form-styles.js';

export const panelStyles = css`
  ${formStyles}
  .button.primary {
    border-color: transparent;
    background: rgb(from var(--_accent) r g b / 1);
    color: var(--_on-accent);
  }
  .button.primary:focus-visible {
    outline-offset: 1px;
  }
  .create {
    gap: 0.25rem;
    margin-inline-start: 0.75rem;
    white-space: nowrap;
  }
  .create svg {
    margin-inline: -0.25rem 0;
  }
  @container calendar (width < 60rem) {
    .button.create {
      margin-inline-start: 0.125rem;
      padding: 0;
    }
    .create svg {
      margin: 0;
    }
    .create span {
      display: none;
    }
  }
  .scopes {
    display: grid;
    gap: 0.375rem;
    padding: 0.5rem 1rem 0.75rem;
  }
  .scopes .text {
    justify-content: start;
    min-height: 2.5rem;
    text-align: start;
  }
  .scopes :last-child {
    justify-self: end;
    padding-inline: 0.75rem;
  }

  /* They float, so that nothing moves under a pointer when one comes or goes. */
  .toast-area {
    position: absolute;
    z-index: 2;
    inset: 0 0.75rem 1rem;
    display: grid;
    grid-template-columns: minmax(0, auto);
    place-content: stretch center;
    align-items: end;
    pointer-events: none;
  }
  /* The calendar may end below the window. */
  .toasts {
    position: sticky;
    bottom: 1rem;
    display: grid;
    grid-template-columns: minmax(0, auto);
    gap: 0.5rem;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    max-width: 32rem;
    padding-block: 0.375rem;
    padding-inline: 1rem 0.375rem;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: light-dark(#26282c, #3d4046);
    color: #fff;
    box-shadow: var(--shadow-lg, 0 4px 16px #0004);
    pointer-events: auto;
    --_hover: #ffffff1f;
  }
  .toast :focus-visible {
    outline-color: #fff;
  }
  .toast span {
    flex: 1;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  .toast bdi {
    display: block;
    width: fit-content;
    max-height: 4lh;
    font-size: 0.8125rem;
  }
  .toast.failure {
    background: #a4231c;
  }
  @container calendar (width < 28rem) {
    .toast.failure {
      flex-wrap: wrap;
      justify-content: end;
      row-gap: 0.25rem;
    }
    .toast.failure span {
      flex-basis: 100%;
    }
  }
  .undo span {
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .toast .button {
    flex: none;
  }
  .toast :is([data-action='undo'], [data-action='retryEdit']) {
    padding-inline: 0.75rem;
    font-weight: 650;
  }
  .toast [data-action='retryEdit'] {
    margin-inline-end: -0.5rem;
    border: 1px solid #fff8;
  }
  .undo .button {
    color: #c2d6ff;
  }

  /* Stripes, because fading the entry would make its text hard to read. */
  .entry[data-saving] {
    background-image: repeating-linear-gradient(
      -45deg,
      color-mix(in srgb, var(--_solid) 20%, transparent) 0 5px,
      transparent 5px 10px
    );
    cursor: progress;
  }
  @media (hover: hover) {
    .button.primary:enabled:hover {
      background: rgb(from var(--_accent) r g b / 1);
      box-shadow: 0 1px 4px #0006;
    }
  }
  @media (forced-colors) {
    .entry[data-saving] {
      border-style: dashed;
    }
  }
  @media print {
    .toasts {
      display: none;
    }
  }
`;
