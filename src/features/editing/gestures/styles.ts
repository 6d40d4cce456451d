import { css } from 'lit';

export const gestureStyles = css`
  /* A long press must not select text or open the system's callout. */
  .view[data-editable] :is(.month, .time-grid),
  .entry[data-editable] {
    -webkit-touch-callout: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .lane[data-edge],
  .view[data-drag='across'] {
    cursor: ew-resize;
  }
  .block[data-edge],
  .view[data-drag='down'] {
    cursor: ns-resize;
  }
  .view[data-drag='move'] {
    cursor: grabbing;
  }
  /* The grips are backgrounds, because an entry's pseudo-elements are taken and its inside may be the host's. */
  @media (hover: hover) {
    .entry[data-editable]:is(.block, .lane):hover {
      --_grip: linear-gradient(color-mix(in srgb, currentColor 55%, transparent) 0 0);
      background-image: var(--_first-grip, var(--_grip)), var(--_last-grip, var(--_grip));
      background-repeat: no-repeat;
    }
    .block[data-editable]:hover {
      background-position:
        center top 1px,
        center bottom 1px;
      background-size: min(1.25rem, 50%) 2px;
    }
    .lane[data-editable]:hover {
      background-position:
        left 2px center,
        right 2px center;
      background-size: 2px 50%;
    }
    [dir='rtl'] .lane[data-editable]:hover {
      background-position:
        right 2px center,
        left 2px center;
    }
    .entry[data-continues-before] {
      --_first-grip: none;
    }
    .entry[data-continues-after] {
      --_last-grip: none;
    }
  }
  .entry[data-dimmed] {
    opacity: 0.4;
  }

  .preview {
    --_own: var(--_accent);
    --_solid: rgb(from var(--_own) r g b / 1);
    z-index: 3;
    display: flex;
    align-items: center;
    gap: 0 0.3rem;
    padding: 0 0.375rem;
    overflow: hidden;
    border: 2px solid color-mix(in srgb, var(--_solid) 80%, currentColor);
    border-radius: var(--entry-border-radius, var(--border-radius-sm, 5px));
    background-color: color-mix(in srgb, var(--_solid) 26%, var(--_background));
    color: inherit;
    box-shadow: 0 2px 8px #0004;
    font-family: var(--entry-font-family, inherit);
    font-size: var(--_entry-font, 0.75rem);
    line-height: 1.25;
    white-space: nowrap;
    pointer-events: none;
    scroll-margin-block: 1rem;
  }
  .preview > * {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .preview .when {
    font-weight: 650;
    opacity: 1;
  }
  .preview.block {
    inset-inline-start: 1px;
    width: calc(100% - 6px);
    height: var(--_length);
    /* Room for its times, even at the end of the day. */
    --_least: 1.5em;
    top: min(var(--_start), 100% - var(--_least));
    min-height: var(--_least);
    padding-inline: 0.25rem;
  }
  .preview.block .when {
    white-space: normal;
  }
  .preview.afloat {
    position: absolute;
    inset: auto 1rem 1rem;
    flex-wrap: wrap;
    width: fit-content;
    margin-inline: auto;
    padding: 0.5rem 0.75rem;
    white-space: normal;
  }
  .preview[data-refused] {
    --_wrong: light-dark(#b3261e, #ffb4ab);
    border: 2px dashed var(--_wrong);
    background-color: color-mix(in srgb, var(--_wrong) 14%, var(--_background));
  }
  .view[data-drag]:has([data-refused]) {
    cursor: not-allowed;
  }
  .preview > .refusal,
  .ghost {
    position: fixed;
    inset: auto;
    width: max-content;
    max-width: min(18rem, 100% - 16px);
    margin: 0;
    padding: 0.25rem 0.5rem;
    border: 1px solid transparent;
    border-radius: var(--border-radius-sm, 5px);
    background: #a4231c;
    color: #fff;
    font-size: 0.8125rem;
    white-space: normal;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .ghost {
    background: #26282c;
    translate: -50% -130%;
  }
  @media (forced-colors: active) {
    .preview {
      border-color: Highlight;
    }
  }
`;
