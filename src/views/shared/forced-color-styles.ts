import { css } from 'lit';

// Forced colours take away backgrounds and shadows. These come last, so that they win over each view's own rules.
export const forcedColorStyles = css`
  @media (forced-colors: active) {
    .frame [data-today] .number,
    .frame [aria-pressed='true'] {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
      outline-color: HighlightText;
      outline-offset: -4px;
    }
    .dot,
    .swatch,
    .timed::before {
      forced-color-adjust: none;
      box-shadow: inset 0 0 0 1px CanvasText;
    }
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
    [data-density='heatmap'] .busy::after {
      opacity: 1;
    }
    [data-density='dot'] .busy[data-today]::after {
      border-color: HighlightText;
    }
  }
`;
