import { css } from 'lit';

export const panelStyles = css`
  .panel {
    flex: 0 1 12rem;
    max-height: 26%;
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
  .heading {
    margin: 0.5rem 0.75rem 0;
    font-size: 0.75rem;
    font-weight: 600;
  }
  del {
    color: var(--_muted);
    text-decoration: none;
  }
  ins {
    background: var(--_hot-tint);
    color: var(--_on-hot-tint);
    text-decoration: none;
  }
  .changes,
  .context {
    padding-block: 0.25rem 0.125rem;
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
  .panel:has(.log) {
    display: flex;
    flex-direction: column;
  }
  #filter {
    flex: none;
    height: 1.75rem;
    padding: 0 0.75rem;
    border: 0;
    border-bottom: 1px solid var(--_line);
    background: none;
    color: inherit;
    font: inherit;
  }
  ::placeholder {
    color: var(--_muted);
  }
  .rows {
    flex: 1 1 0;
    overflow: hidden auto;
    overflow-anchor: none;
  }
  .log {
    position: relative;
    margin: 0 0.25rem;
    padding: 0;
    list-style: none;
  }
  .log li {
    position: absolute;
    display: flex;
    inset-inline: 0;
    height: 24px;
  }
  .log .inner {
    margin-left: 0.75rem;
    border-left: 2px solid var(--_edge);
  }
  .log button {
    min-height: 0;
    border: 0;
    font: var(--_code);
    white-space: nowrap;
  }
  .row {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.5rem;
    overflow: hidden;
    text-align: start;
  }
  .fold {
    color: var(--_accent);
  }
  .fold::before {
    content: '▸' / '';
  }
  .fold[aria-expanded='true']::before {
    content: '▾' / '';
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
