import { css } from 'lit';

// An entry is a pale wash of its colour under text that is mostly the calendar's own, so the text
// is readable whatever the colour.
export const entryStyles = css`
  .entry,
  .dot,
  .swatch,
  .tint {
    --_own: var(--_accent);
    --_solid: rgb(from var(--_own) r g b / 1);
  }
  .entry,
  .more {
    min-height: var(--_lane-height);
    padding: var(--entry-padding, 0 0.375rem);
    overflow: hidden;
    /* A clear border keeps neighbours apart and the whole box clickable. */
    border: 1px solid transparent;
    border-radius: var(--entry-border-radius, var(--border-radius-sm, 5px));
    background-clip: padding-box;
    font-family: var(--entry-font-family, inherit);
    font-size: var(--_entry-font, 0.75rem);
    line-height: var(--entry-line-height, 1.25);
    text-align: start;
    white-space: nowrap;
  }
  .entry {
    display: flex;
    align-items: var(--entry-align, center);
    gap: var(--entry-gap, 0.3rem);
  }
  .entry bdi {
    min-width: 0;
    padding-block: 0.15em;
    overflow: hidden;
    font-weight: var(--entry-title-weight, 500);
    text-overflow: ellipsis;
  }
  [part='repeat-mark'] {
    width: 0.85em;
    height: 0.85em;
    margin-inline-end: 0.25em;
    stroke-width: 2.75;
    vertical-align: -0.08em;
    opacity: 0.75;
  }
  .when {
    flex: none;
    font-family: var(--entry-time-font, var(--monospace-ui, inherit));
    font-size: var(--entry-time-font-size, 0.92em);
    opacity: var(--entry-time-opacity, 0.82);
  }
  .bar,
  .block {
    --_handle: var(--entry-handle-color, var(--_solid));
    border-inline-start: var(--entry-handle-width, 3px) solid var(--_handle);
    background-color: var(--entry-background-color, color-mix(in srgb, var(--_solid) 19%, var(--_background)));
    color: var(--entry-color, color-mix(in srgb, var(--_solid) 20%, currentColor));
  }
  .dot,
  .timed::before {
    content: '';
    flex: none;
    width: var(--entry-dot-size, 0.45rem);
    height: var(--entry-dot-size, 0.45rem);
    margin-inline-end: var(--entry-dot-margin, 0);
    border-radius: 50%;
    background: var(--_solid);
    /* Shows a dot that has the background's colour. */
    box-shadow: inset 0 0 0 1px color-mix(in srgb, currentColor 35%, transparent);
  }
  .timed {
    padding: var(--entry-month-padding, var(--entry-padding, 0 0.375rem));
    background-color: var(--entry-month-background, transparent);
    color: var(--entry-month-text-color, inherit);
  }
  /* Drawn in outline, as with a pencil. */
  [data-tentative] {
    font-style: italic;
  }
  [data-tentative]:is(.bar, .block) {
    border-color: var(--_handle);
    border-style: dashed;
    background-color: var(--_background);
  }
  .timed[data-tentative]::before {
    background: none;
    box-shadow: inset 0 0 0 1.5px var(--_solid);
  }
  .lane,
  .block {
    contain: strict;
  }
  .lane {
    position: absolute;
    z-index: 1;
    top: calc(var(--_lanes-top) + var(--_lane) * var(--_lane-height));
    inset-inline-start: 2px;
    /* Each further day adds its width and the line beside it. */
    width: calc(var(--_span, 1) * (100% + 1px) - 6px);
    height: var(--_lane-height);
  }
  /* A time that would crowd out the heading wraps out of sight. */
  .lane.timed.clocked {
    flex-wrap: wrap;
    align-content: start;
  }
  .lane.timed.clocked bdi {
    flex: auto;
    max-width: calc(
      100% - var(--entry-dot-size, 0.45rem) - var(--entry-dot-margin, 0px) - var(--entry-gap, 0.3rem) - 1px
    );
    padding: 0;
    line-height: calc(var(--_lane-height) - 2px);
  }
  /* A heading that fills its line stays on the entry's own side, whichever way its script runs. */
  .lane.clocked bdi,
  .roomy bdi {
    text-align: left;
  }
  [dir='rtl'] :is(.lane.clocked, .roomy) bdi {
    text-align: right;
  }
  .bar[data-continues-before] {
    border-inline-start-width: 0;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .bar[data-continues-after] {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  /* These marks turn round by themselves in right-to-left text. */
  .bar[data-continues-before]::before {
    content: '‹';
  }
  .bar[data-continues-after]::after {
    content: '›';
    margin-inline-start: auto;
  }
  .backdrop {
    position: absolute;
    inset: 0;
    overflow: hidden;
    pointer-events: none;
  }
  .shut {
    background: var(--closed-background, color-mix(in srgb, currentColor 6.5%, transparent));
  }
  .tint {
    padding: 0.125rem 0.375rem;
    background: color-mix(in srgb, var(--_solid) 11%, transparent);
    color: var(--_muted);
    font-size: 0.6875rem;
    font-style: italic;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .more {
    color: var(--_muted);
    font-weight: 600;
    text-overflow: ellipsis;
  }
  @media (hover: hover) {
    .entry:hover {
      background-color: var(--entry-highlight-color, color-mix(in srgb, var(--_solid) 26%, var(--_background)));
      box-shadow: var(--shadow-hv, none);
    }
  }
  .row {
    width: 100%;
    min-height: calc(var(--_lane-height) + 4px);
    font-size: var(--_entry-font, 0.8125rem);
  }
  .row bdi {
    margin-inline-end: auto;
  }
`;
