import { css } from 'lit';

export const diagramStyles = css`
  .diagram {
    flex: 1 1 0;
    min-height: 6rem;
    padding: 10px;
    overflow: hidden auto;
    scrollbar-gutter: stable;
    background: var(--_well);
  }
  .drawings {
    column-gap: 8px;
  }
  .drawing {
    display: block;
    width: 100%;
    margin-bottom: 6px;
    overflow: visible;
    break-inside: avoid;
    forced-color-adjust: none;
  }
  .legend {
    margin: 6px 0 0;
    font-size: 0.6875rem;
    text-align: center;
  }
  .state rect {
    fill: var(--_paper);
    stroke: var(--_edge);
  }
  .state text {
    font:
      600 12px system-ui,
      sans-serif;
    fill: var(--_ink);
  }
  .region rect {
    stroke: var(--_line);
  }
  .leaf rect,
  .group rect {
    fill: var(--_well);
  }
  .group.active rect {
    fill: var(--_tint);
    stroke: var(--_accent);
    stroke-width: 1.5;
  }
  .leaf.active rect {
    fill: var(--_accent);
    stroke: var(--_accent);
  }
  .leaf.active text,
  .label.on-lit text {
    fill: var(--_paper);
  }
  .initial {
    fill: var(--_muted);
    stroke: var(--_muted);
  }
  .arrow {
    fill: var(--_stroke);
    stroke: var(--_stroke);
    stroke-linejoin: round;
  }
  .arrow .shaft {
    fill: none;
  }
  .arrow circle {
    fill: var(--_paper);
  }
  .arrow.taken {
    fill: var(--_hot);
    stroke: var(--_hot);
    stroke-width: 2;
  }
  .label rect {
    fill: transparent;
  }
  .label text {
    font:
      10.5px system-ui,
      sans-serif;
    fill: var(--_muted);
  }
  .label.taken rect {
    fill: var(--_hot-tint);
  }
  .label.taken text {
    fill: var(--_on-hot-tint);
  }
  @media (prefers-reduced-motion: no-preference) {
    .state > * {
      transition: fill 120ms;
    }
  }
`;
