import { css } from 'lit';

export const listStyles = css`
  #list .rows {
    padding: 0.25rem 0.5rem 0.5rem;
  }
  .row {
    width: 100%;
    min-height: calc(var(--_lane-height) + 4px);
    font-size: var(--entry-font-size, 0.8125rem);
  }
  .row bdi {
    margin-inline-end: auto;
  }
  .row.bar[data-continues-after]::after {
    margin: 0;
  }
`;
