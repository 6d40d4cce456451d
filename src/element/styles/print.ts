import { css } from 'lit';

// What all views share on paper. Each brings its own rules.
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
    .view {
      display: block;
    }
    .frame .scroller {
      overflow: visible;
      background: none;
      box-shadow: none;
    }
  }
`;
