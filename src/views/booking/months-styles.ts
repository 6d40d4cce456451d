import { css } from 'lit';

/** Several months, and the date picker's look of a month. */
export const monthsStyles = css`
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

  .picker {
    --_row: 2.25rem;
  }
  .picker.scroller {
    padding: 0 4px 4px;
  }
  .month.picker .week {
    border: 0;
  }
  /* In a tall calendar the days stay close to square. */
  .abreast .picker:not(:has(.custom)) {
    max-height: calc(var(--_weekday-height) + var(--_weeks) * 4rem + var(--_all-lines) * var(--_note));
  }
  .month.picker .week > * {
    border: 0;
  }
  .month.picker .week-number {
    align-self: center;
    padding: 0;
  }
  .month.picker .day {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    margin-block: 1px;
    padding-block: 0.3rem;
    border-radius: var(--_radius);
    background-color: transparent;
  }
  .picker.scroller .day,
  .months:not(.abreast) .picker .day {
    min-height: 2.75rem;
  }
  .picker .face:not(.custom) {
    height: calc(1.5rem + var(--_lines) * var(--_note));
  }
  .picker .number {
    margin: 0;
    font-size: 0.9375rem;
  }
  .picker .dots {
    display: none;
  }
  /* A ring, since a filled day is a selected one here. */
  .frame .picker [data-today] .number {
    outline: 1.5px solid var(--_ink, var(--_accent));
    outline-offset: -1px;
    background: none;
    color: inherit;
    font-size: 0.875rem;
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
    .picker .week,
    .sheet .week {
      min-height: auto;
    }
  }
`;
