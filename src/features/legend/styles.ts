import { css } from 'lit';

export const legendStyles = css`
  .legend {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.25rem;
    /* Half a row shows that there are more. */
    max-height: 5.5rem;
    padding: 0.25rem 0.5rem;
    overflow: hidden auto;
    border-bottom: var(--_rule);
    font-size: 0.8125rem;
    scrollbar-width: thin;
  }
  /* On a phone, a failure takes a row of its own. */
  .legend:has([data-failed]) {
    max-height: 7.5rem;
  }
  .member {
    display: flex;
    align-items: center;
    gap: 0.25rem;
    max-width: 100%;
  }
  .member[data-failed] {
    flex: none;
    padding-inline-end: 2px;
    border-radius: var(--_radius);
    background: color-mix(in srgb, #d93636 10%, transparent);
  }
  .legend .toggle {
    --_mark: var(--_own, var(--_accent));
    gap: 0.375rem;
    max-width: 14rem;
    padding-inline: 0.5rem;
  }
  .toggle bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [data-failed] .toggle {
    flex: none;
    max-width: 35cqi;
  }
  .toggle[aria-pressed='false'] {
    color: var(--_muted);
  }
  .tick {
    display: grid;
    flex: none;
    width: 1rem;
    height: 1rem;
    border: 2px solid var(--_mark);
    border-radius: 4px;
    color: transparent;
  }
  .tick svg {
    width: 100%;
    height: 100%;
    stroke-width: 4;
  }
  [aria-pressed='true'] > .tick {
    background: var(--_mark);
    color: hwb(from color(from var(--_mark) xyz-d65 var(--_light) var(--_light) var(--_light) / 1) 0 w b);
  }
  [data-loading] > .tick {
    animation: pulse 0.7s infinite alternate;
  }
  .member [role='alert'] {
    font-size: 0.75rem;
    line-height: 1.15;
  }
  .member .text {
    flex: none;
    min-height: 1.75rem;
    padding-inline: 0.5rem;
  }
  @media (forced-colors: active) {
    .tick {
      forced-color-adjust: none;
    }
  }
  @media print {
    .legend {
      max-height: none;
    }
    .frame .legend .toggle[aria-pressed='true'] {
      display: inline-flex;
    }
  }
`;
