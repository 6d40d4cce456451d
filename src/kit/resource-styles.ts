import { css } from 'lit';

export const resourceStyles = css`
  .scroller:is(.timeline, .resource-grid) {
    /* A theme's background may be clear, and a fixed head has to cover what scrolls beneath it. */
    --_opaque: linear-gradient(var(--_background) 0 0) Canvas;
    overflow: auto;
    overflow-anchor: none;
  }
  [data-fixed='top'] {
    position: sticky;
    z-index: 5;
    top: 0;
    background: var(--_opaque);
  }
  .resource {
    font-size: 0.8125rem;
    font-weight: 500;
  }
  .resource bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .resource .custom {
    min-width: 0;
  }
  [data-resource-id=''] {
    color: var(--_muted);
    font-style: italic;
  }
  :is(.timeline, .resource-grid) [data-weekend] {
    background-color: var(--weekend-background, transparent);
  }
  :is(.timeline, .resource-grid) [data-disabled] {
    background-color: var(--_wash);
  }
  :is(.timeline, .resource-grid) [data-selected] {
    background-color: var(--range-background, color-mix(in srgb, var(--_accent) 14%, transparent));
  }
  @media print {
    .frame .scroller:is(.timeline, .resource-grid) {
      overflow: visible;
    }
    [data-fixed='top'] {
      position: static;
      break-after: avoid;
    }
  }
`;
