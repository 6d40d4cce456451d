import { css } from 'lit';

/** Several months, and rows that make room for notes. */
export const sheetStyles = css`
  .ruled {
    --_row: calc(2 * var(--_lane-height) + 6px);
  }
  .ruled.dotted {
    --_row: 4.25rem;
  }
  .month:is(.ruled, .picker) .week {
    flex-basis: auto;
  }
  .ruled .day {
    min-height: calc(var(--_row) - 1px + var(--_lines, 0) * var(--_note));
  }

  .months {
    display: grid;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
    grid-auto-rows: minmax(min-content, 1fr);
    scroll-padding-top: 2.75rem;
  }
  .months:not(.abreast) {
    display: block;
  }
  .sheet {
    display: flex;
    flex-direction: column;
    padding: 0 4px 0.75rem;
  }
  .abreast .sheet {
    padding-inline: 16px;
  }
  .sheet-name {
    position: sticky;
    z-index: 3;
    top: 0;
    padding: 0.75rem 0.5rem 0.375rem;
    background: var(--_background);
    font-size: 1rem;
    font-weight: var(--month-label-font-weight, 600);
    text-align: center;
  }

  .abreast .month {
    display: grid;
    flex: 1;
    grid-template: var(--_weekday-height) var(--_tracks) / minmax(0, 1fr);
  }
  .sheet .ruled:not(.dotted) {
    --_row: calc(4.3 * var(--_lane-height));
  }

  /* The columns were counted for the screen's width. */
  @media print {
    .months.abreast {
      grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
      grid-auto-rows: auto;
    }
    .months.abreast:has(.lane) {
      display: block;
    }
    .sheet {
      break-inside: avoid;
    }
    .sheet-name {
      position: static;
      background: none;
    }
    .sheet .week {
      min-height: auto;
    }
  }
`;
