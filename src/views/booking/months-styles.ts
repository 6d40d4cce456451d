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
    padding-inline: 12px;
  }
  .sheet-name {
    padding: 0.75rem 0.5rem 0.375rem;
    background: var(--_background);
    font-size: 1rem;
    font-weight: var(--month-label-font-weight, 600);
    text-align: center;
  }
  .months:not(.abreast) .sheet-name {
    position: sticky;
    z-index: 3;
    top: 0;
  }
  .abreast .month {
    display: grid;
    flex: 1;
    grid-template: var(--_weekday-height) repeat(var(--_weeks), minmax(var(--_row), var(--_tallest, 1fr))) / minmax(
        0,
        1fr
      );
  }
  .sheet .ruled {
    --_row: calc(4.3 * var(--_lane-height) + var(--_most) * var(--_note));
  }
  .sheet .ruled.dotted {
    --_row: calc(4.25rem + var(--_most) * var(--_note));
  }
  .sheet .ruled .week {
    flex-basis: var(--_row);
  }

  .picker {
    --_row: calc(2.75rem + var(--_most) * var(--_note));
    --_tallest: max(var(--_row), 5.5rem);
  }
  .picker.scroller {
    padding: 0 4px 4px;
  }
  .month.picker .week {
    flex: 1 0 auto;
    border: 0;
  }
  .abreast .picker:has(.custom) {
    --_row: min-content;
    --_tallest: 1fr;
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
    min-height: 2.75rem;
    margin-block: 1px;
    padding-block: 0.3rem;
    border-radius: var(--_radius);
    background-color: transparent;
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
`;
