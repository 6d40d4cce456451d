import { css } from 'lit';

export const listStyles = css`
  #list .rows {
    padding: 0.25rem 0.5rem 0.5rem;
  }
  .row.bar[data-continues-after]::after {
    margin: 0;
  }
`;
