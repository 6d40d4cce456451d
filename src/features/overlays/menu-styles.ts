import { css } from 'lit';

export const menuStyles = css`
  .swatch {
    flex: none;
    width: 0.875rem;
    height: 0.875rem;
    margin: 0.25rem 0.125rem;
    border-radius: var(--border-radius-sm, 4px);
    background: var(--_solid);
    box-shadow: inset 0 0 0 1px var(--_line);
  }
  .details {
    display: grid;
    gap: var(--menu-item-margin-bottom, 0.75rem);
    padding: var(--menu-content-padding, 0 1rem 1rem);
    font-size: var(--menu-content-font-size, 0.875rem);
  }
  .dates {
    padding-inline-start: 1.875rem;
  }
  .dates small,
  .detail svg {
    color: var(--_muted);
    font-size: var(--menu-detail-label-font-size, 0.8125rem);
  }
  .detail {
    display: flex;
    gap: var(--menu-detail-gap, 0.75rem);
    padding: var(--menu-item-padding, 0);
    font-weight: var(--menu-item-font-weight, inherit);
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .detail svg {
    min-width: var(--menu-detail-label-min-width, 0);
  }
  [part='menu-export']:hover {
    opacity: var(--export-hover-opacity, 1);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.5rem;
    font-size: 0.8125rem;
  }
  .address a {
    display: block;
    min-height: 24px;
  }
  .detail a {
    color: color-mix(in srgb, var(--_accent) 40%, currentColor);
  }
`;
