import { css } from 'lit';
import { hoursStyles } from '../../kit/hours-styles.js';

export const timeGridStyles = css`
  ${hoursStyles}
  .time-grid {
    --_lanes-top: 2px;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    max-height: var(--view-container-height, none);
    /* Scrolls only when the calendar is so short that the head would leave no room for the hours. */
    overflow: hidden auto;
  }
  .hours {
    min-height: 4rem;
  }
  /* Both keep room for a scrollbar, so that their columns line up. */
  .head,
  .hours {
    padding-inline: var(--day-padding, 0);
    scrollbar-gutter: stable;
    scrollbar-width: thin;
    touch-action: pan-y pinch-zoom;
  }
  .head {
    flex: none;
    overflow: hidden;
    border-bottom: var(--_rule);
  }
  .time-grid [role='row'] {
    display: grid;
    grid-template-columns: var(--_gutter) repeat(var(--_days), minmax(0, 1fr));
  }
  .peek {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
    min-height: 2rem;
    border-bottom: var(--_rule);
  }
  .peek div {
    display: flex;
    grid-column: 2;
    align-items: center;
    justify-content: center;
    gap: 5px;
  }
  .peek .button {
    justify-content: start;
    padding-inline: 0.75rem 0.25rem;
    color: var(--_muted);
    font-size: 0.75rem;
    line-height: 1.1;
  }
  .peek .next {
    justify-content: end;
    padding-inline: 0.25rem 0.75rem;
  }
  .peek i {
    width: 6px;
    height: 6px;
    border: 1px solid var(--separator-mid, var(--_muted));
    border-radius: 3px;
  }
  .peek [data-shown] {
    width: 16px;
    border-color: transparent;
    background: var(--_accent);
  }
  .peek .button:enabled:active {
    background-color: var(--peek-active-bg, var(--_hover));
  }
  /* The day is scaled to one page, since a page break would cut through entries. */
  @media print {
    .frame:has(.time-grid) {
      display: flex;
      flex-direction: column;
      height: calc(100vh - 2rem);
      min-height: min-content;
      break-inside: avoid;
    }
    .view:has(.time-grid) {
      display: flex;
      flex: 1;
      min-height: auto;
    }
    .frame:has(.time-grid + .left-over) {
      height: auto;
      break-inside: auto;
    }
    .time-grid:has(+ .left-over) {
      flex: none;
      height: calc(100vh - 8rem);
    }
    .time-grid {
      max-height: none;
      overflow: visible;
    }
    .head,
    .hours {
      scrollbar-gutter: auto;
    }
    .hours {
      --_hour: calc(6000% / var(--_minutes));
      position: relative;
      min-height: 28rem;
    }
    .hours > div {
      position: absolute;
      inset: 0;
      grid-template-rows: 100%;
    }
    .peek {
      display: none;
    }
  }
`;
