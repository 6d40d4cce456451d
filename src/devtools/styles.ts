import { css } from 'lit';

export const inspectorStyles = css`
  :host {
    display: block;
    height: 48rem;
    min-width: 0;
  }
  :host([hidden]) {
    display: none;
  }
  * {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  .frame {
    --_paper: light-dark(#fff, #16181d);
    --_well: light-dark(#f4f5f8, #1f2229);
    --_ink: light-dark(#1a1d24, #e9ebf0);
    --_muted: light-dark(#555c6b, #a9b0be);
    --_stroke: light-dark(#858c9b, #7c8494);
    --_edge: light-dark(#c9ced8, #434957);
    --_line: light-dark(#e0e3e9, #30343e);
    --_accent: light-dark(#2459d6, #8ab0ff);
    --_tint: light-dark(#eaf0fe, #1d2942);
    --_hot: light-dark(#c75a00, #ffb454);
    --_hot-tint: light-dark(#ffe3b8, #55350a);
    --_on-hot-tint: light-dark(#6b3000, #ffe0b0);
    --_code: 0.75rem/1.4 ui-monospace, monospace;
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: 12px;
    background: var(--_paper);
    color: var(--_ink);
    font:
      0.8125rem/1.35 system-ui,
      sans-serif;
    direction: ltr;
    text-align: start;
  }
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    border: 0;
  }
  dialog .frame {
    border: 0;
    border-radius: 0;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  b {
    font-weight: 600;
  }
  .quiet,
  dt {
    color: var(--_muted);
  }
  button {
    min-height: 1.75rem;
    padding: 0 0.5rem;
    border: 1px solid var(--_edge);
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button[aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
  button:not([aria-disabled='true']):hover {
    background: var(--_tint);
  }
  .bar,
  .transport {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    padding: 0.5rem 0.75rem;
    border-bottom: 1px solid var(--_line);
  }
  .bar {
    gap: 0.25rem;
    padding: 0.25rem 0.5rem 0;
    border: 0;
  }
  .files {
    flex-wrap: wrap;
    padding: 0 0.5rem 0.375rem;
    border-bottom: 1px solid var(--_line);
    font-size: 0.75rem;
  }
  .files > * {
    min-height: 1.5rem;
  }
  label {
    display: flex;
    align-items: center;
    accent-color: var(--_accent);
  }
  .mode,
  .ignored {
    padding: 0.0625rem 0.4375rem;
    border-radius: 1rem;
    background: light-dark(#dcf5e3, #14361f);
    color: light-dark(#14602e, #8fe0a8);
    font:
      600 0.6875rem/1.4 system-ui,
      sans-serif;
  }
  .past,
  .ignored {
    background: var(--_hot-tint);
    color: var(--_on-hot-tint);
  }
  .last,
  .payload {
    flex: 1;
    overflow: hidden;
    font: var(--_code);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .last {
    color: var(--_on-hot-tint);
  }
  .notice {
    margin: 0;
    padding: 0.5rem 0.75rem;
    background: var(--_tint);
    overflow-wrap: anywhere;
  }
  .problem {
    background: light-dark(#fde8e8, #451a1a);
    color: light-dark(#8f1616, #ffc2c2);
  }
  .waiting {
    margin: auto;
    padding: 1.5rem;
    color: var(--_muted);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .transport {
    gap: 0.125rem;
    padding: 0.25rem 0.75rem 0.25rem 0.375rem;
    border-top: 1px solid var(--_line);
  }
  .icon {
    display: grid;
    flex: none;
    place-content: center;
    width: 1.875rem;
    padding: 0;
    border: 0;
  }
  .icon svg {
    width: 1rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [type='range'] {
    flex: 1;
    min-width: 0;
    height: 1.5rem;
    margin: 0 0.375rem;
    accent-color: var(--_accent);
  }
  .count {
    min-width: 4.5em;
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: nowrap;
  }
  [role='tablist'] {
    display: flex;
    padding: 0 0.25rem;
    border-bottom: 1px solid var(--_line);
  }
  [role='tab'] {
    min-height: 2rem;
    border: 0;
    border-radius: 0;
    color: var(--_muted);
    font-weight: 600;
  }
  [aria-selected='true'] {
    border-bottom: 2px solid;
    padding-top: 2px;
    color: var(--_accent);
  }
  @media (width >= 60rem) {
    dialog .frame {
      display: grid;
      grid-template: repeat(5, auto) minmax(0, 1fr) / minmax(0, 1fr) 25rem;
    }
    dialog .chart {
      grid-area: 1 / 1 / -1;
      border-right: 1px solid var(--_line);
    }
    dialog .frame .panel {
      max-height: none;
    }
  }
`;
