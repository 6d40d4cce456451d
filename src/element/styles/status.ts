import { css } from 'lit';

export const statusStyles = css`
  .progress {
    position: relative;
    z-index: 1;
    margin-top: -2px;
    border-top: 2px solid var(--_accent);
    animation: pulse 0.7s infinite alternate;
  }
  @keyframes pulse {
    to {
      opacity: 0.2;
    }
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.25rem 1rem;
    border-bottom: var(--_rule);
    background: var(--_wash);
    overflow-wrap: anywhere;
  }
  .notice button {
    flex: none;
    margin-inline-start: auto;
  }
`;
