import { css } from 'lit';
import { hoursStyles } from '../../kit/hours-styles.js';
import { resourceStyles } from '../../kit/resource-styles.js';

export const resourcesStyles = css`
  ${hoursStyles}${resourceStyles}
  .resource-grid {
    --_lanes-top: 2px;
    display: flex;
    flex-direction: column;
    --_covered: calc(var(--_head-rows) * 2.5rem + (var(--_lanes) + var(--_more-lanes)) * var(--_lane-height) + 8px);
    scroll-padding-top: var(--_covered);
    scroll-padding-inline-start: var(--_gutter);
  }
  .resource-grid > div {
    flex: none;
    width: calc(var(--_gutter) + var(--_columns) * var(--_column));
  }
  .resource-grid[data-fits] > div {
    width: auto;
  }
  .resource-grid > .head {
    padding: 0;
    overflow: visible;
    border-bottom: var(--_rule);
    touch-action: auto;
  }
  .resource-grid > [data-fills] {
    flex-grow: 1;
  }
  .resource-grid [role='row'] {
    display: flex;
  }
  .resource-grid [role='row'] > * {
    flex: none;
    width: var(--_column);
    min-width: 0;
  }
  .resource-grid[data-fits] [role='row'] > * {
    flex: 1 1 0;
  }
  .frame .resource-grid [role='row'] > :first-child {
    position: sticky;
    z-index: 4;
    inset-inline-start: 0;
    flex: none;
    align-self: stretch;
    width: var(--_gutter);
    background: var(--_opaque);
  }
  .resource-grid .week-number {
    align-content: center;
  }
  .resource-grid .other-hours {
    --_lanes: 1;
  }
  .resource-grid [role='row'] > .resource {
    width: calc(var(--_days) * var(--_column));
    border-inline-start: var(--sidebar-border, var(--_rule));
  }
  /* Over several days, a title stays in sight. */
  .resource-grid .resource > div {
    position: sticky;
    inset-inline: var(--_gutter) 0;
    display: flex;
    align-items: center;
    gap: 0.4rem;
    width: fit-content;
    max-width: 100%;
    height: 2.5rem;
    margin-inline: auto;
    padding-inline: 0.375rem;
    overflow: hidden;
  }
  .resource-grid .head .weekday > div {
    min-height: 2.5rem;
  }
  .resource-grid .now::before {
    display: none;
  }
  @media (forced-colors: active) {
    .resource-grid .gutter div + div::before {
      display: none;
    }
  }
  @media print {
    .resource-grid {
      height: calc(100vh - 14rem);
      break-inside: avoid;
    }
    .resource-grid > .columns {
      flex: 1;
      min-height: 0;
    }
    .resource-grid .gutter div {
      flex-shrink: 1;
      min-height: 0;
    }
  }
`;
