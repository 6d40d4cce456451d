import { css } from 'lit';

export const panelStyles = css`
  .panel {
    flex: 0 1 13.5rem;
    max-height: 35%;
    overflow: hidden auto;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: 0.1875rem 0.625rem;
    margin: 0;
    padding: 0.5rem 0.75rem;
    font-size: 0.75rem;
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .context {
    font: var(--_code);
  }
  .events dd {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1875rem;
  }
  .events button {
    min-height: 1.5rem;
    padding: 0 0.375rem;
  }
  .log {
    margin: 0;
    padding: 0.25rem;
    list-style: none;
  }
  .log button {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    width: 100%;
    min-height: 1.5rem;
    overflow: hidden;
    border: 0;
    font: var(--_code);
    text-align: start;
    white-space: nowrap;
  }
  .log [aria-current] {
    background: var(--_tint);
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
  .number {
    min-width: 3ch;
    text-align: end;
  }
`;
