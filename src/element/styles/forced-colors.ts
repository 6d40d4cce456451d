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
    .backdrop {
      forced-color-adjust: none;
      background: color-mix(in srgb, GrayText 22%, transparent);
      color: CanvasText;
    }
    .dot,
    .swatch,
    .timed::before {
      forced-color-adjust: none;
      box-shadow: inset 0 0 0 1px CanvasText;
    }
  }
`;
