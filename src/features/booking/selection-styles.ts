import { css } from 'lit';

// A day's ::before is its mark: filled at the ends, a lined band between them, dashed in a preview.
export const selectionStyles = css`
  .frame {
    --_chosen: var(--selected-background, rgb(from var(--_accent) r g b / 1));
    --_on-chosen: var(--selected-color, var(--_on-accent));
    --_band: var(--range-background, color-mix(in srgb, var(--_chosen) 11%, var(--_background)));
    --_band-line: color-mix(in srgb, var(--_chosen) 45%, var(--_background));
  }
  .day[data-disabled],
  .date[aria-disabled],
  .head .weekday > div:has(.closed) {
    cursor: not-allowed;
  }
  .face.closed {
    --_ink: var(--disabled-color, color-mix(in srgb, var(--text-color, CanvasText) 60%, var(--_background)));
    color: var(--_ink);
  }
  .frame .closed:not(.only, .start, .end) .number,
  .face:has(.sold-out) .price,
  .closed.custom {
    font-weight: 350;
    text-decoration: line-through;
  }
  .day[data-disabled] .face.closed:not(.only, .start, .end) {
    opacity: 0.75;
  }
  .column[data-disabled] {
    background-image: repeating-linear-gradient(135deg, var(--_line) 0 1px, transparent 0 8px);
    background-size: auto;
  }

  .frame .view .day:is([data-selected], [data-preview]),
  .section:is([data-selected], [data-preview]) {
    background-color: var(--_band);
  }
  .day:is([data-selected], [data-preview])::before {
    content: '';
    position: absolute;
    inset: 0;
    border-block: 1px solid var(--_band-line);
    border-radius: inherit;
    pointer-events: none;
  }
  .day[data-preview]:not([data-selected])::before {
    border-block: 1px dashed var(--_chosen);
  }
  .day[data-preview]:is([data-preview='start'], [data-preview='end']):not([data-selected])::before {
    border: 2px solid var(--_chosen);
  }
  .section[data-selected] {
    position: relative;
  }
  .section[data-selected]::before {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    border-inline-start: 3px solid var(--_chosen);
  }
  .head .weekday > div:has(.only, .start, .middle, .end) {
    position: relative;
    background-color: var(--_band);
    &::after {
      content: '';
      position: absolute;
      inset: auto 0 0;
      border-top: 2px solid var(--_chosen);
    }
  }

  /* Where entries share the day, only its number is filled. */
  .frame .face:is(.only, .start, .end):not(.picker *, .mini *) .number {
    border-radius: var(--border-radius-sm, 5px);
    background: var(--_chosen);
    color: var(--_on-chosen);
  }
  .ruled .day[data-selected]:not([data-place='middle'])::before {
    border: 2px solid var(--_chosen);
  }
  .frame .view :is(.picker, .mini) .day[data-selected]:not([data-place='middle']) {
    background: var(--_chosen);
    color: var(--_on-chosen);
    outline-color: var(--_on-chosen);
    outline-offset: -4px;
    &::before {
      content: none;
    }
    &::after {
      color: inherit;
    }
    .face {
      --_ink: var(--_on-chosen);
    }
    .number,
    small {
      background: none;
      color: inherit;
    }
  }
  .frame .view :is(.picker, .mini) .day {
    &:is([data-place='start'], [data-place='middle'], [data-preview='start'], [data-preview='middle']) {
      border-start-end-radius: 0;
      border-end-end-radius: 0;
    }
    &:is([data-place='end'], [data-place='middle'], [data-preview='end'], [data-preview='middle']) {
      border-start-start-radius: 0;
      border-end-start-radius: 0;
    }
  }
  @media (hover: hover) {
    .picker .day:not([data-disabled], [data-preview]):hover {
      box-shadow: inset 0 0 0 2px var(--_chosen);
    }
  }
  /* The length of the previewed range. The empty alternative keeps it out of the day's name. */
  .picker [data-nights]::after {
    content: attr(data-nights) / '';
    position: absolute;
    z-index: 4;
    bottom: calc(100% - 0.4rem);
    left: 50%;
    padding: 0.1rem 0.4rem;
    translate: -50%;
    border-radius: 1rem;
    background: var(--text-color, CanvasText);
    color: var(--_background);
    font-size: 0.6875rem;
    font-weight: 600;
    white-space: nowrap;
    pointer-events: none;
  }

  .selection {
    display: flex;
    grid-row: 5;
    align-items: center;
    gap: 0.75rem;
    height: 3.25rem;
    padding-inline: 1rem;
    border-top: var(--_rule);
  }
  .selection > div {
    flex: 1;
    max-height: 100%;
    overflow: hidden;
  }
  .selection b {
    font-weight: 600;
  }
  .selection b:not(:empty) {
    margin-inline-end: 0.5rem;
  }
  .selection span {
    color: var(--_muted);
  }
  @container calendar (width < 48rem) {
    .selection {
      height: 3.75rem;
      padding-inline: 0.75rem;
    }
    .selection b {
      display: block;
    }
    .selection span {
      display: block;
      font-size: 0.8125rem;
      line-height: 1.2;
    }
  }

  .frame[aria-disabled] {
    cursor: not-allowed;
  }
  .frame[aria-disabled] > * {
    opacity: 0.55;
    pointer-events: none;
  }
  /* A box that scrolls would be a tab stop. */
  .frame[aria-disabled] :is(.scroller, .time-grid) {
    overflow: hidden;
  }

  @media (forced-colors: active) {
    .frame {
      --_chosen: Highlight;
      --_on-chosen: HighlightText;
      --_band: Canvas;
    }
    .day[data-selected]::before {
      border-block: 3px solid Highlight;
    }
    .face.closed {
      --_ink: GrayText;
    }
    .frame .picker [data-today] .number {
      forced-color-adjust: inherit;
    }
    :is(.picker, .mini) .day[data-selected]:not([data-place='middle']),
    .face:is(.only, .start, .end) .number,
    .picker [data-nights]::after {
      forced-color-adjust: none;
    }
  }
`;
