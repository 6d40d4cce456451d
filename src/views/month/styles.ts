import { css } from 'lit';

export const monthStyles = css`
  .month {
    --_lanes-top: calc(var(--_lane-height) + 4px);
    display: flex;
    flex-direction: column;
    touch-action: pan-y pinch-zoom;
  }
  .month > div {
    display: grid;
    grid-template-columns: repeat(var(--_week-days), minmax(0, 1fr));
  }
  .month.numbered > div {
    grid-template-columns: 1.75rem repeat(var(--_week-days), minmax(0, 1fr));
  }
  .month .weekdays {
    flex: none;
    height: var(--_weekday-height);
    align-items: center;
  }
  .month .weekday {
    padding: var(--context-padding, 0);
    text-align: var(--context-text-align, center);
  }
  .month .week {
    flex: 1 0 calc(2 * var(--_lane-height) + 6px);
    border-top: var(--_rule);
  }
  .month .week > * {
    border-inline-start: var(--_rule);
  }
  /* Kept, so that all cells are equally wide inside. */
  .month .week > :first-child {
    border-color: transparent;
  }
  .month .week-number {
    padding-top: 0.45rem;
  }
  .day[data-weekend]:is(.month *, .column) {
    background-color: var(--weekend-background, color-mix(in srgb, currentColor 2.2%, transparent));
  }
  .month .number {
    margin: 3px auto var(--indicator-margin-bottom, 0);
    padding-inline: var(--indicator-padding, 0);
    font-size: 0.8125rem;
    font-weight: 550;
  }
  .month [data-outside] .number {
    color: var(--_muted);
    font-weight: 350;
  }
  .month .tint {
    align-content: end;
    text-align: end;
  }
  .month:not(.dotted) .tint:has(~ .lane) bdi,
  .month .tint + .tint bdi {
    display: none;
  }
  .month .backdrop ~ .number,
  .month .backdrop ~ * .number {
    position: relative;
  }
  /* Every letter counts here. */
  .chips .lane {
    inset-inline-start: 0;
    gap: 1px;
    width: calc(var(--_span, 1) * (100% + 1px) - 1px);
    padding: var(--entry-padding, 0 0 0 2px);
    border-inline-start-width: var(--entry-handle-width, 2px);
    font-size: var(--_entry-font, 0.6875rem);
  }
  [dir='rtl'] .chips .lane {
    padding: var(--entry-padding, 0 2px 0 0);
  }
  .chips .lane bdi {
    text-overflow: clip;
  }
  .chips .more {
    text-align: center;
  }
  .chips [part='repeat-mark'] {
    margin-inline-end: 1px;
  }
  .dots {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0 2px;
    padding-top: 3px;
  }
  .dots .more {
    min-width: 24px;
    max-width: 100%;
    padding: 0;
    font-size: 0.6875rem;
    text-align: center;
  }
  .dotted .week {
    flex-basis: 4.25rem;
  }
  .dotted .more {
    flex: 100%;
  }
  @media print {
    .month {
      display: block;
    }
    .week {
      min-height: 6rem;
      break-inside: avoid;
    }
    /* The lanes were counted for the screen's height, so here they make their own room. */
    .month .day:has(.lane) {
      display: grid;
      grid-template-columns: 100%;
    }
    .month .day * {
      grid-area: 1 / 1;
    }
    .month .lane {
      position: relative;
      top: 0;
      margin-top: calc(var(--_lanes-top) + var(--_lane) * var(--_lane-height));
      row-gap: 0;
      font-size: 0.625rem;
    }
    /* Paper has no menu, so a time that wraps gets a line of its own. */
    .month .lane * {
      line-height: 1.15 !important;
    }
  }
`;
