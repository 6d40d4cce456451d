import { css } from 'lit';

// What all views share on paper, and the month. Each lazy view brings its own rules.
export const printStyles = css`
  @media print {
    :host {
      display: block;
      contain: none;
      height: auto !important;
      color-scheme: light !important;
      /* Dots, hour lines and selections are backgrounds. */
      print-color-adjust: exact;
    }
    .frame {
      display: block;
      position: relative;
      container-type: inline-size;
      overflow: visible;
      box-shadow: none;
    }
    :host::before,
    .views,
    .frame .button {
      display: none;
    }
    .header {
      break-after: avoid;
    }
    .view,
    .month {
      display: block;
    }
    .frame .scroller {
      overflow: visible;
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
