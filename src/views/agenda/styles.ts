import { css } from 'lit';

export const agendaStyles = css`
  div.search {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
    padding: 0.5rem 1rem;
    border-bottom: var(--_rule);
    color: var(--_muted);
    font-size: 0.8125rem;
    white-space: nowrap;
  }
  .search label {
    display: flex;
    flex: 0 1 22rem;
    align-items: center;
    min-width: 0;
    padding-inline-start: 0.5rem;
    border-radius: var(--_radius);
    outline: 1px solid transparent;
    background: var(--_wash);
  }
  .search label:focus-within {
    outline: 2px solid var(--entry-focus-color, var(--_accent));
  }
  .search input {
    width: 100%;
    height: 2.125rem;
    padding-inline: 0.5rem;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text-color, CanvasText);
    /* Below this size iOS zooms in on a focused field. */
    font: 1rem var(--system-ui, system-ui, sans-serif);
  }
  .search input::placeholder {
    color: var(--_muted);
    font-size: 0.875rem;
  }
  .agenda {
    --_row: 2.25rem;
    /* The scroll controller anchors, since not every browser does. */
    overflow-anchor: none;
  }
  .agenda .section {
    display: grid;
    grid-template-columns: 6rem minmax(0, 1fr);
    align-items: start;
    padding: 0.375rem 1rem;
    border-bottom: var(--_rule);
  }
  .agenda .section > :last-child {
    content-visibility: auto;
    contain-intrinsic-block-size: calc(var(--_rows) * var(--_row));
  }
  .agenda .date {
    position: sticky;
    top: 0.375rem;
    display: flex;
    align-items: center;
    gap: 0 0.5rem;
    min-height: var(--_row);
  }
  .agenda .number {
    min-width: 1.875rem;
    height: 1.875rem;
    font-size: 1.0625rem;
    font-weight: 600;
  }
  .agenda .date > span:last-child,
  .agenda .note,
  .agenda p {
    color: var(--_muted);
    font-size: 0.8125rem;
  }
  .agenda .row {
    min-height: var(--_row);
    gap: 0 0.75rem;
    font-size: var(--_entry-font, 0.875rem);
  }
  .agenda .row bdi {
    margin: 0;
  }
  .agenda .when {
    order: -1;
    width: max(11em, 19ch);
  }
  .agenda .row::before {
    order: -2;
  }
  .agenda .row .note {
    flex-shrink: 100;
    font-weight: 400;
  }
  .agenda p {
    margin: 3rem 1rem;
    font-size: 1rem;
    text-align: center;
  }
  @container calendar (width < 36rem) {
    div.search {
      padding-inline: 0.5rem 0.75rem;
    }
    .agenda {
      --_row: 3rem;
    }
    .agenda .section {
      grid-template-columns: 3rem minmax(0, 1fr);
      padding-inline: 0.375rem;
    }
    .agenda .date {
      flex-direction: column;
    }
    .agenda .row:has(> .when) {
      display: grid;
      grid-template-columns: auto auto minmax(0, 1fr);
      align-content: center;
      column-gap: 0.5rem;
    }
    .agenda .row > bdi:first-child {
      grid-area: 1 / 2 / auto / -1;
      justify-self: start;
      max-width: 100%;
    }
    .agenda .when {
      grid-area: 2 / 2;
      width: auto;
    }
    .agenda .note {
      grid-area: 2 / 3;
      justify-self: start;
      max-width: 100%;
    }
  }
  @media print {
    /* A query stays, because it explains why entries are missing. */
    .search:has(:placeholder-shown) {
      display: none;
    }
    .agenda {
      --_row: 1.625rem;
    }
    .agenda .section > :last-child {
      content-visibility: visible;
    }
    .agenda .date {
      position: static;
    }
    .agenda .date,
    .agenda .row {
      break-inside: avoid;
    }
    .agenda .row bdi {
      white-space: normal;
      overflow-wrap: anywhere;
    }
    /* A short day stays whole. A long one would leave a page half empty. */
    .agenda .section:not(:has(.row:nth-child(9))) {
      break-inside: avoid;
    }
  }
`;
