import { css } from 'lit';

export const yearStyles = css`
  .year {
    --_columns: var(--year-grid-columns, 4);
    /* Three rows of months, of six weeks each, share the height that names and gaps leave. */
    --_cell: var(--year-cell-size, clamp(1.5rem, (100cqh - 17.25rem) / 18, 2.25rem));
    --_dot: var(--year-dot-color, var(--indicator-color, var(--_accent)));
    display: grid;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
    gap: 0.75rem 2rem;
    padding: 0.75rem 1.25rem;
  }
  @container calendar (width < 64rem) {
    .year {
      --_columns: var(--year-grid-columns, 3);
    }
  }
  @container calendar (width < 48rem) {
    .year {
      --_columns: var(--year-grid-columns-tablet, 2);
    }
  }
  @container calendar (width < 32rem) {
    .year {
      --_columns: var(--year-grid-columns-mobile, 1);
      --_cell: var(--year-cell-size, 2.25rem);
    }
  }
  /* Cells inherit their height. Container units in each would keep the browser from sharing their styles. */
  .mini > [role='grid'] {
    line-height: var(--_cell);
  }
  .month-name {
    min-height: 1.75rem;
    padding-inline: 0.375rem;
    border-radius: var(--_radius);
    font-size: var(--year-month-label-font-size, 0.9375rem);
    font-weight: var(--month-label-font-weight, 600);
  }
  .month-name:hover {
    color: var(--year-month-label-hover-color, inherit);
  }
  /* Flex rows of plain blocks: as grids, a year takes three times as long to lay out. */
  .mini [role='row'] {
    display: flex;
  }
  .mini [role='row'] > * {
    flex: 1 1 0;
    min-width: 0;
  }
  .mini [role='row'] > :first-child {
    flex: 0 0 var(--year-cw-width, 1.75rem);
  }
  .mini .number {
    display: inline;
  }
  .mini [data-today] .number {
    display: inline-block;
    line-height: 1.5rem;
  }
  .year.twofold {
    --_cell: var(--year-cell-size, 2.5rem);
    --_dot-drop: 0.95rem;
  }
  .mini .numbers {
    flex-direction: column;
    align-items: center;
    line-height: 0.75rem;
  }
  .frame .mini .numbers .number {
    height: 1.25rem;
    min-width: 1.25rem;
    line-height: 1.25rem;
  }
  .twofold[data-density='dot'] .busy[data-today]::after {
    margin-top: 1px;
    border-color: var(--_dot);
  }
  .mini .weekday {
    font-size: 0.6875rem;
    font-weight: var(--year-weekday-font-weight, 500);
    line-height: 1.5rem;
  }
  .mini .week-number {
    display: block;
    width: 100%;
    line-height: inherit;
    border-inline-end: var(--_rule);
    color: var(--year-cw-color, var(--_muted));
    font-size: var(--year-cw-font-size, 0.625rem);
    font-weight: 400;
  }
  .mini .week-number:hover {
    background: var(--cw-hover-bg, var(--_hover));
    color: var(--cw-hover-color, inherit);
  }
  .mini .day {
    position: static;
    font-variant-numeric: tabular-nums;
    height: 1lh;
    text-align: center;
    border-radius: var(--year-day-cell-border-radius, var(--border-radius-sm, 5px));
    font-size: var(--year-day-font-size, 0.75rem);
  }
  .mini .day:hover {
    background-color: var(--_hover);
  }
  .mini [data-today]:hover {
    opacity: var(--current-day-hover-opacity, 1);
  }
  .mini .busy {
    font-weight: 600;
  }
  /* A border image needs no box of its own, and outlasts a host's background. Today's goes above its disc. */
  [data-density='dot'] .busy:not([data-today]) {
    border-image: radial-gradient(
        circle at 50% calc(50% + var(--_dot-drop, 0.6rem)),
        var(--_dot) 1.75px,
        transparent 2.5px
      )
      0 fill;
  }
  [data-density='dot'] .busy[data-today]::after {
    content: '';
    position: relative;
    display: block;
    width: 0;
    margin: calc(0.7rem - 4px - var(--_cell) / 2) auto 0;
    border: 2px solid var(--current-dot-bg, var(--_on-today));
    border-radius: 50%;
  }
  [data-density='count'] .day {
    height: calc(var(--_cell) + 0.75rem);
    line-height: 1.5rem;
  }
  .mini small {
    display: block;
    width: fit-content;
    margin-inline: auto;
    line-height: 1.2;
    padding-inline: 0.3em;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_accent) 18%, var(--_background));
    font-size: 0.625rem;
  }
  /* The line under a day grows with its heat, for those who cannot tell the shades apart. */
  [data-density='heatmap'] .busy {
    --_tint: color-mix(in srgb, var(--_accent) calc(var(--_heat) * 12%), var(--_background));
    border: 1px solid transparent;
    height: var(--_cell);
    line-height: calc(var(--_cell) - 2px);
    background: padding-box var(--_shade);
  }
  [data-density='heatmap'] .busy::after {
    content: '';
    display: block;
    margin: -3px auto 0;
    width: calc(var(--_heat) * 16%);
    border-top: 2px solid;
    opacity: 0.45;
  }
  .heat-1 {
    --_heat: 1;
    --_shade: var(--year-heatmap-1, var(--_tint));
  }
  .heat-2 {
    --_heat: 2;
    --_shade: var(--year-heatmap-2, var(--_tint));
  }
  .heat-3 {
    --_heat: 3;
    --_shade: var(--year-heatmap-3, var(--_tint));
  }
  .heat-4 {
    --_heat: 4;
    --_shade: var(--year-heatmap-4, var(--_tint));
  }
  [data-density='heatmap'] .heat-4 {
    color: var(--year-heatmap-4-text, inherit);
  }
  @media (forced-colors: active) {
    .year {
      --_dot: CanvasText;
    }
    [data-density='heatmap'] .busy::after {
      opacity: 1;
    }
    [data-density='dot'] .busy[data-today]::after {
      border-color: HighlightText;
    }
  }
  @media print {
    .year {
      --_columns: 3;
      --_cell: 1.5rem;
      gap: 0.25rem 1.5rem;
      padding-block: 0.5rem;
    }
    .mini {
      break-inside: avoid;
    }
  }
  @media print and (orientation: landscape) {
    .year {
      --_columns: 4;
    }
  }
`;
