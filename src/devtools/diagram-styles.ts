import { css } from 'lit';

export const diagramStyles = css`
  .chart {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 0;
    overflow: hidden auto;
  }
  .regions,
  .children {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.125rem 0.1875rem;
    margin: 0;
    padding: 0.25rem 0.5rem 0;
    font-size: 0.6875rem;
  }
  .regions button {
    min-height: 1.5rem;
    padding: 0 0.3125rem;
    border-color: var(--_line);
  }
  .regions b {
    color: var(--_accent);
  }
  .regions [aria-expanded='true'] {
    border-color: var(--_accent);
    background: var(--_tint);
  }
  .regions .lit {
    border-color: var(--_hot);
    box-shadow: inset 0 -2px var(--_hot);
  }
  .children {
    padding-bottom: 0.25rem;
  }
  .child {
    padding: 0 0.375rem;
    border-radius: 1rem;
    background: var(--_accent);
    color: var(--_paper);
    overflow-wrap: anywhere;
  }
  .child:not(.running),
  .refusal {
    background: var(--_hot-tint);
    color: var(--_on-hot-tint);
  }
  .refusal {
    margin: 0;
    padding: 0.25rem 0.5rem;
    font-size: 0.75rem;
  }
  .diagram {
    flex: 1 1 0;
    min-height: 6rem;
    padding: 6px;
    overflow: auto;
    container-type: inline-size;
    scrollbar-gutter: stable;
    background: var(--_well);
  }
  .drawings {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 6px;
  }
  .drawing {
    /* At 100%, a drawing shrinks to fit the panel, but never past reading. */
    --_fitted: calc(clamp(var(--_width) * 0.8, 100cqw - 10px, var(--_width)) * var(--_zoom));
    flex: 1 0 auto;
    width: max(var(--_fitted) + 10px, 12rem);
    padding: 4px;
    border: 1px solid var(--_line);
    border-radius: 9px;
    background: var(--_paper);
    forced-color-adjust: none;
  }
  .drawing svg {
    display: block;
    width: var(--_fitted);
    margin: auto;
    font-family: Arial, Helvetica, sans-serif;
  }
  .notes {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 4px;
    margin: 0 4px 4px;
    color: var(--_ink);
  }
  .notes .label {
    padding: 0 2px;
    border-radius: 3px;
    color: var(--_muted);
    font:
      calc(11px * var(--_zoom)) / 1.3 Arial,
      Helvetica,
      sans-serif;
  }
  .legend {
    margin: 6px 0 0;
    font-size: 0.6875rem;
    text-align: center;
  }
  .state rect {
    fill: var(--_well);
    stroke: var(--_stroke);
  }
  .state :is(text, circle) {
    fill: var(--_ink);
    font-size: 12px;
    font-weight: 600;
  }
  .group rect,
  .cluster rect,
  .any rect {
    fill: var(--_paper);
  }
  .cluster rect {
    stroke-dasharray: 4 3;
  }
  .any text {
    font-style: italic;
    font-weight: 400;
  }
  .group.active rect {
    stroke: var(--_accent);
    stroke-width: 2;
  }
  .leaf.active rect {
    fill: var(--_accent);
    stroke: var(--_accent);
  }
  .arrow {
    fill: var(--_stroke);
    stroke: var(--_stroke);
    stroke-linejoin: round;
  }
  .arrow .shaft {
    fill: none;
  }
  .arrow.taken {
    fill: var(--_hot);
    stroke: var(--_hot);
    stroke-width: 2;
  }
  .label rect {
    fill: transparent;
  }
  .inline rect {
    fill: var(--_paper);
  }
  .label text {
    fill: var(--_muted);
    font-size: 11px;
  }
  .leaf.active :is(text, circle),
  .on-lit text {
    fill: var(--_paper);
  }
  .label:is(.taken, .refused) rect,
  .notes :is(.taken, .refused) {
    background: var(--_hot-tint);
    color: var(--_on-hot-tint);
    fill: var(--_hot-tint);
  }
  .label:is(.taken, .refused) text {
    fill: var(--_on-hot-tint);
  }
  .refused text,
  .notes .refused {
    text-decoration: line-through;
  }
`;
