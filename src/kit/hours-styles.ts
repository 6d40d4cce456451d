import { css } from 'lit';

export const hoursStyles = css`
  .head .week-number {
    align-self: center;
  }
  .head .weekday > div {
    display: flex;
    flex-wrap: wrap;
    place-content: center var(--day-text-align, center);
    align-items: center;
    gap: 0 var(--day-label-gap, 0.35rem);
    min-height: var(--day-header-height, 2.75rem);
  }
  .head .hoverable {
    cursor: pointer;
  }
  .head .weekday {
    color: inherit;
  }
  .head .weekday > div > span:first-child {
    color: var(--_muted);
  }
  .head .number {
    min-width: 1.75rem;
    height: 1.75rem;
    font-size: var(--day-label-number-font-size, 1rem);
    font-weight: var(--day-label-number-font-weight, 600);
  }
  .all-day,
  .other-hours {
    min-height: calc(var(--_lanes, 1) * var(--_lane-height) + 5px);
    border-top: var(--_rule);
  }
  :is(.all-day, .other-hours) > [role='gridcell'],
  .column {
    position: relative;
    border-inline-start: var(--sidebar-border, var(--_rule));
  }
  :is(.all-day, .other-hours) > [role='rowheader'],
  .gutter {
    padding-inline-end: 0.4rem;
    color: var(--hour-indicator-color, var(--_muted));
    font-size: var(--hour-indicator-font-size, 0.6875rem);
    text-align: var(--hour-text-align, end);
  }
  :is(.all-day, .other-hours) > [role='rowheader'] {
    padding-top: 0.45rem;
    padding-inline-start: 4px;
    font-size: var(--day-all-day-font-size, 0.625rem);
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  .all-day .button {
    display: flex;
    margin-inline-start: auto;
  }
  .all-day [aria-expanded='true'] svg {
    scale: 1 -1;
  }
  [data-stretches] > div {
    min-height: 100%;
  }
  .gutter {
    display: flex;
    flex-direction: column;
  }
  .gutter div {
    flex: calc(60 * var(--_hours, 1)) 0 auto;
    height: calc(var(--_hour) * var(--_hours, 1));
    white-space: nowrap;
  }
  .gutter div + div span {
    position: relative;
    top: var(--indicator-top, -0.7em);
  }
  .zones,
  .two-zones {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: 4px;
  }
  .zones {
    padding-block: 0.3rem 0.2rem;
    font-weight: 600;
  }
  .two-zones [part='hour'] {
    color: var(--hour-indicator-color, var(--text-color, CanvasText));
  }
  .shifted {
    position: absolute;
    inset-inline-end: 2px;
    color: var(--_muted);
    font-size: 0.625rem;
    font-style: italic;
    pointer-events: none;
  }
  .column {
    --_labelled: linear-gradient(to top, var(--_line) 1px, transparent 0);
    background-image: var(--_labelled);
    background-size:
      100% calc(100% * var(--_label) / var(--_minutes)),
      100% calc(100% * var(--_slot) / var(--_minutes));
    cursor: default;
  }
  [data-fine] .column {
    background-image:
      var(--_labelled), linear-gradient(to top, rgb(from var(--_line) r g b / calc(alpha * 0.4)) 1px, transparent 0);
  }
  .block,
  .beside,
  .now {
    position: absolute;
  }
  .block {
    flex-wrap: wrap;
    align-content: start;
    /* A time that has no room beside the heading wraps out of sight. */
    row-gap: 1em;
    padding: var(--entry-padding, 0.1rem 0.25rem 0);
    border-top-width: 0;
    border-bottom-width: 2px;
  }
  .block:not(.tall) .when {
    display: var(--entry-compact-show-time, block);
  }
  .block.tall {
    row-gap: 0;
  }
  .block.tall bdi {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--_lines);
    padding-bottom: 0;
    font-weight: var(--title-column-weight, var(--entry-title-weight, 500));
    white-space: var(--entry-title-wrap, normal);
  }
  /* Or a first word that is too long would leave nothing but the repeat mark. */
  .block.one-line bdi {
    word-break: break-all;
  }
  /* A time that is too long wraps past this empty first item, out of sight, and is never cut. */
  .block.tall .when {
    display: flex;
    flex-wrap: wrap;
    width: 100%;
    height: 1lh;
    overflow: hidden;
  }
  .block.tall .when::before {
    content: '';
    height: 1lh;
  }
  .block.roomy {
    overflow: clip;
  }
  .block.roomy bdi {
    position: sticky;
    z-index: 1;
    top: var(--_covered, 0);
    width: 100%;
    background-color: inherit;
  }
  .block[data-continues-before] {
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .block[data-continues-after] {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  .beside {
    inset-inline-end: 0;
    min-width: 1.75rem;
    padding: 0;
    background-color: color-mix(in srgb, currentColor 10%, var(--_background));
    color: inherit;
    font-size: 0.6875rem;
    text-align: center;
  }
  .now {
    inset-inline: 0;
    margin-top: -1px;
    border-top: 2px solid;
    color: var(--now-color, #e5484d);
    pointer-events: none;
  }
  .now::before {
    content: '';
    position: absolute;
    top: -6px;
    inset-inline-start: -5px;
    border: 5px solid;
    border-radius: 50%;
  }
  @media (forced-colors: active) {
    .block {
      border-top-width: 1px;
    }
    .hours > div {
      position: relative;
    }
    .gutter div + div::before {
      content: '';
      display: block;
      position: absolute;
      inset-inline: var(--_gutter) 0;
      border-top: 1px dotted;
    }
  }
  @media print {
    .block,
    .beside {
      min-height: 0;
      padding-block: 0;
      font-size: clamp(0.5rem, 1.05vh, 0.6875rem);
      line-height: 1.1;
    }
    .block {
      border-bottom-width: 1px;
    }
    .block.tall .when {
      display: block;
      height: auto;
      white-space: normal;
    }
    .left-over {
      padding: 0.5rem;
      columns: 22rem;
    }
    .block.tall .when::before {
      display: none;
    }
    .left-over .row {
      flex-wrap: wrap;
      row-gap: 0;
      break-inside: avoid;
    }
    .view:has(.left-over) :is(.more, .other-hours),
    .now {
      display: none;
    }
  }
`;
