import { css } from 'lit';

export const overlayStyles = css`
  .overlay {
    position: fixed;
    inset: auto;
    width: max-content;
    min-width: min(var(--menu-min-width, 17rem), 100% - 16px);
    max-width: min(var(--menu-max-width, 23rem), 100% - 16px);
    max-height: min(32rem, 100% - 16px);
    margin: 0;
    padding: 0;
    overflow: hidden auto;
    overscroll-behavior: contain;
    border: var(--_rule);
    border-radius: var(--border-radius-lg, 12px);
    outline: 0;
    /* On a dark page a shadow cannot be seen, so a lighter surface lifts it. */
    --_surface: linear-gradient(light-dark(transparent, #ffffff0f) 0 0), linear-gradient(var(--_background) 0 0) Canvas;
    background: var(--_surface);
    color: inherit;
    box-shadow: var(--shadow-lg, 0 2px 6px #00000014, 0 12px 36px #0003);
    scrollbar-width: thin;
  }
  .overlay-head {
    display: flex;
    align-items: start;
    gap: 0.75rem;
    padding: var(--menu-header-padding, 0.875rem 1rem 0.25rem);
  }
  .overlay-head h2 {
    flex: 1;
    margin: 0;
    font-size: var(--menu-title-font-size, 1rem);
    font-weight: var(--menu-title-font-weight, 600);
    overflow-wrap: anywhere;
  }
  .overlay-head .button {
    min-width: var(--menu-button-size, 2rem);
    min-height: var(--menu-button-size, 2rem);
    padding: var(--menu-button-padding, 0);
    margin-block: -0.3rem;
    margin-inline-end: -0.5rem;
  }
  @media print {
    .overlay {
      display: none;
    }
  }
`;
