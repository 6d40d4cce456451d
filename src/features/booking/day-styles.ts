import { css } from 'lit';

/** What days carry, and the room that each view gives it. */
export const dayStyles = css`
  .frame {
    --_holiday: var(--holiday-color, color-mix(in srgb, light-dark(#c62828, #ff8a80) 85%, currentColor));
  }
  .face {
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    min-width: 0;
    max-width: 100%;
  }
  .custom {
    display: block;
    overflow: hidden;
    text-align: center;
  }
  .day-note {
    flex: none;
    max-width: 100%;
    overflow: hidden;
    color: var(--_ink, var(--_muted));
    font-size: 0.6875rem;
    font-weight: 400;
    line-height: var(--_note);
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .day-note:not(.price, .lunar) {
    font-size: 0.625rem;
  }
  .day-note.wraps {
    display: -webkit-box;
    max-width: calc(100% - 2px);
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    white-space: normal;
    hyphens: auto;
  }
  .day-note.price {
    color: var(--_ink, var(--price-color, inherit));
    font-variant-numeric: tabular-nums;
  }
  .day-note.holiday {
    color: var(--_ink, var(--_holiday));
    font-weight: 500;
  }
  .day-note:is(.checkout, .label, .workday) {
    color: var(--_ink, inherit);
    font-weight: 600;
  }
  .face .day-note.badge {
    position: absolute;
    top: 0;
    inset-inline-start: min(50% + 0.75rem, 100% - 0.875rem);
    padding: 1px;
    border: 1px solid;
    border-radius: 3px;
    font-size: 0.625rem;
    font-weight: 400;
    line-height: 1;
  }

  .month .day {
    --_lanes-top: calc(var(--_lane-height) + 4px + var(--_lines, 0) * var(--_note));
  }
  .ruled .face {
    height: calc(var(--_lanes-top) - 1px);
  }
  .month .number {
    flex: none;
  }

  /* Notes go beneath, and every day's name and number stay on one line. */
  .head:has(.day-note, .custom) .weekday > div {
    align-content: start;
    height: 100%;
    padding-block: 0.5rem 0.25rem;
  }
  .head .face:not(.custom) {
    display: contents;
  }
  .head .face .day-note {
    position: static;
    flex: 100%;
    border: 0;
  }
  .agenda .date {
    width: auto;
    padding: 0;
    border-radius: var(--_radius);
  }
  .agenda .date:has(.day-note) {
    flex-wrap: wrap;
  }
  .agenda .face:not(.custom) {
    display: contents;
  }
  .agenda .face .day-note {
    position: static;
    order: 1;
    width: 100%;
    border: 0;
    text-align: start;
  }
  @container calendar (width < 36rem) {
    .agenda .face .day-note {
      text-align: center;
    }
  }
`;
