import { css } from 'lit';

/** The date picker's look of a month. */
export const pickerStyles = css`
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
  @media print {
    .picker .week {
      min-height: auto;
    }
  }
`;
