import { css } from 'lit';

// Public tokens are only ever read, with a fallback, so that the element or any ancestor can set
// them. Names that begin with `--_` are private.
export const sharedStyles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    contain: layout;
    box-sizing: border-box;
    width: var(--width, 100%);
    height: var(--height, 100%);
    min-width: 0;
    min-height: 14rem;
    color: var(--text-color, CanvasText);
    font: 400 0.875rem/1.35 var(--system-ui, system-ui, sans-serif);
    --_entry-font: var(--entry-font-size, var(--entry-font-size-lg));
    --_lane-height: max(24px, var(--entry-min-height, 2 * var(--_entry-font, 0.75rem)));
    --_hour: var(--hour-height, calc(var(--day-total-height, 1440 * var(--minute-height, 0.05rem)) / 24));
    --_weekday-height: var(--context-height, 2rem);
    --_gutter: var(--time-column-width, 3.75rem);
  }
  @media (width <= 768px) {
    :host {
      --_entry-font: var(--entry-font-size, var(--entry-font-size-md));
    }
  }
  @media (width <= 480px) {
    :host {
      --_entry-font: var(--entry-font-size, var(--entry-font-size-sm));
    }
  }
  /* Gives the element a size where its parent gives none, and lets it shrink. The frame then fills whatever results. */
  :host::before {
    content: '';
    display: grid;
    grid-template: 44rem / minmax(0, 56rem);
    overflow: hidden;
  }
  :host([hidden]) {
    display: none;
  }
  * {
    box-sizing: border-box;
  }
  .frame {
    --_background: var(--background-color, Canvas);
    --_accent: var(--_color, var(--primary-color, light-dark(#2459d6, #8ab0ff)));
    /* Black or white, whichever has more contrast with the accent's luminance. */
    --_light: clamp(0, (0.179 - y) * 1e4, 1);
    --_on-accent: hwb(from color(from var(--_accent) xyz-d65 var(--_light) var(--_light) var(--_light) / 1) 0 w b);
    --_today: var(--current-day-bg, var(--indicator-color, rgb(from var(--_accent) r g b / 1)));
    --_on-today: hwb(from color(from var(--_today) xyz-d65 var(--_light) var(--_light) var(--_light) / 1) 0 w b);
    --_line: var(--separator-light, color-mix(in srgb, currentColor 12%, transparent));
    --_rule: var(--separator-border, 1px solid var(--_line));
    --_muted: var(--separator-dark, color-mix(in srgb, currentColor 68%, var(--_background)));
    --_wash: color-mix(in srgb, currentColor 6%, transparent);
    --_edge: color-mix(in srgb, currentColor 38%, transparent);
    --_hover: var(--hover-bg, var(--_wash));
    --_note: calc(0.6 * var(--_lane-height));
    --_radius: var(--border-radius-md, 8px);
    display: grid;
    /* The header, the notices, and the view. */
    grid-template: auto auto 1fr / 100%;
    position: absolute;
    grid-area: 1 / 1 / 2 / 2;
    inset: 0;
    container: calendar / size;
    overflow: clip;
    border: var(--_rule);
    border-radius: var(--border-radius-lg, 12px);
    background: var(--_background);
    box-shadow: var(--shadow-md, none);
    text-align: start;
    -webkit-tap-highlight-color: transparent;
  }
  .view {
    display: flex;
    grid-row: 3;
    flex-direction: column;
    min-height: 0;
    isolation: isolate;
  }
  @media screen {
    .view[data-far] {
      content-visibility: auto;
    }
  }
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  [data-hides~='above'] {
    box-shadow: inset 0 10px 8px -10px var(--_edge);
  }
  [data-hides~='below'] {
    box-shadow: inset 0 -16px 12px -14px var(--_edge);
  }
  [data-hides~='above'][data-hides~='below'] {
    box-shadow:
      inset 0 10px 8px -10px var(--_edge),
      inset 0 -16px 12px -14px var(--_edge);
  }
  [data-hides~='beyond'] {
    background: linear-gradient(to right, transparent, var(--_edge) 200%) right / 14px 100% no-repeat;
  }
  [dir='rtl'] [data-hides~='beyond'] {
    background: linear-gradient(to left, transparent, var(--_edge) 200%) left / 14px 100% no-repeat;
  }
  .probe,
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  [role='columnheader'] {
    position: relative;
  }
  /* These are measured to learn what the tokens come to, in whatever unit they were given. */
  .probe {
    position: fixed;
    top: 0;
    left: 0;
    scale: 0;
  }
  .probe:nth-of-type(1) {
    width: var(--week-mobile-breakpoint, 768px);
    height: var(--_hour);
  }
  .probe:nth-of-type(2) {
    width: calc(var(--week-day-count, 7) * 1px);
    height: calc(var(--week-mobile-day-count, 3) * 1px);
  }
  .probe:nth-of-type(3) {
    width: var(--_gutter);
    height: var(--_lane-height);
  }
  .probe:nth-of-type(4) {
    height: var(--_weekday-height);
  }

  button {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  /* Entries are reused for other entries, and would all fade from colour to colour. */
  .header button {
    transition: background-color var(--transition-speed, 0.12s);
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  :focus-visible {
    outline: 2px solid var(--entry-focus-color, color-mix(in srgb, var(--_accent) 65%, currentColor));
    outline-offset: -2px;
  }
  svg {
    flex: none;
    width: 1.125rem;
    height: 1.125rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [dir='rtl'] :is(svg.previous, svg.next) {
    scale: -1 1;
  }
  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    min-width: 2rem;
    min-height: 2rem;
    border-radius: var(--button-border-radius, var(--_radius));
    font-weight: 500;
  }
  .button.text {
    padding-inline: var(--button-padding, 0.75rem);
    border: var(--_rule);
  }

  .weekday,
  .week-number {
    overflow: hidden;
    color: var(--_muted);
    font-size: var(--day-label-name-font-size, 0.75rem);
    font-weight: var(--day-label-font-weight, 500);
    text-align: center;
    white-space: nowrap;
  }
  .day {
    position: relative;
    min-width: 0;
    cursor: pointer;
  }
  .day > .contents {
    display: contents;
  }
  .day:focus-visible {
    background-color: var(--focus-bg, var(--_wash));
  }
  .number {
    display: block;
    align-content: center;
    text-align: center;
    width: fit-content;
    min-width: 1.5rem;
    height: 1.5rem;
    border-radius: var(--month-indicator-border-radius, 2rem);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .numbers {
    display: flex;
    align-items: baseline;
    justify-content: center;
    gap: 0 2px;
  }
  .frame .numbers .number {
    margin-inline: 0;
  }
  .second-date {
    color: var(--_muted);
    font-size: 0.625rem;
    font-weight: 400;
  }
  :is([data-selected], .heat-3, .heat-4, .tier [data-today]) .second-date {
    color: inherit;
  }
  .second-date[data-first] {
    font-weight: 700;
    text-decoration: underline;
  }
  .frame [data-today] .number {
    background: var(--_today);
    color: var(--current-day-color, var(--_on-today));
    font-weight: var(--current-day-font-weight, var(--indicator-font-weight, 650));
  }

  @media (hover: hover) {
    :is(.button:enabled, .more, .hoverable):hover {
      background-color: var(--_hover);
    }
  }
  @media (prefers-reduced-motion) {
    * {
      transition: none !important;
      animation: none !important;
    }
  }
`;
