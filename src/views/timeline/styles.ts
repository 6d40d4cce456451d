import { css } from 'lit';
import { resourceStyles } from '../../kit/resource-styles.js';

export const timelineStyles = css`
  ${resourceStyles}
  .timeline {
    --_lanes-top: 5px;
    scroll-padding-top: var(--_tiers);
    scroll-padding-inline-start: var(--_heads);
  }
  .timeline > div {
    width: calc(var(--_heads) + var(--_line-width));
    min-width: 100%;
  }
  .timeline [role='row'] {
    display: flex;
    border-bottom: var(--_rule);
  }
  .timeline > [role='row'] {
    height: var(--_tiers);
  }
  .timeline [role='rowgroup'] {
    position: relative;
    display: flex;
    min-height: calc(100% - var(--_tiers));
  }
  /* The days pass behind the heads below the last row too. */
  .timeline:has(> * > .resource) [role='rowgroup']::after {
    content: '';
  }
  .timeline [role='rowgroup'] > [role='row'] {
    position: absolute;
    inset-inline: 0;
  }
  /* A line without resources has the whole view to draw in. */
  .timeline [role='rowgroup'] > [role='row']:not(:has(.resource)) {
    min-height: 100%;
    border: 0;
  }
  .timeline .resource,
  .timeline [role='rowgroup']::after {
    box-sizing: border-box;
    position: sticky;
    z-index: 4;
    inset-inline-start: 0;
    flex: none;
    width: var(--_heads);
    border-inline-end: var(--_rule);
    background: var(--_opaque);
  }
  .timeline .resource > div {
    position: sticky;
    top: var(--_tiers);
    display: flex;
    align-items: center;
    gap: 0.4rem;
    height: calc(var(--_lane-height) + 10px);
    padding-inline: min(0.75rem + var(--_depth, 0) * 1rem, 40%) 0.375rem;
    overflow: hidden;
  }
  .timeline [role='columnheader'].resource > div {
    position: static;
    height: 100%;
    color: var(--_muted);
  }
  .timeline .group {
    font-weight: 650;
  }
  .timeline .resource .button {
    min-width: 24px;
    min-height: 24px;
    margin-inline: -0.5rem -0.25rem;
  }
  .timeline [aria-expanded='false'] > svg {
    rotate: -90deg;
  }
  [dir='rtl'] .timeline [aria-expanded='false'] > svg {
    rotate: 90deg;
  }
  .tiers,
  .track {
    position: relative;
    flex: 1;
    cursor: default;
  }
  .tier {
    position: relative;
    height: 50%;
    white-space: nowrap;
  }
  .tier > div {
    position: absolute;
    inset-block: 0;
    display: flex;
    align-items: center;
    gap: 2px;
    overflow: clip;
    border-inline-end: var(--_rule);
  }
  .upper div > span {
    position: sticky;
    inset-inline-start: var(--_heads);
    padding-inline: 0.5rem;
    font-size: 0.8125rem;
    font-weight: 600;
  }
  .lower {
    border-top: var(--_rule);
    color: var(--hour-indicator-color, var(--_muted));
    font-size: var(--hour-indicator-font-size, 0.6875rem);
  }
  .lower > div {
    justify-content: center;
  }
  .lower[data-slot='hours'] > div {
    justify-content: start;
    padding-inline-start: 3px;
  }
  .lower small {
    font-size: 0.85em;
  }
  .upper [data-today] > span,
  .lower [data-today] {
    border-radius: var(--border-radius-sm, 5px);
    background: var(--_today);
    color: var(--current-day-color, var(--_on-today));
  }
  .behind,
  .behind > div,
  .cursor {
    position: absolute;
    inset-block: 0;
    pointer-events: none;
  }
  .behind {
    inset-inline: var(--_heads) 0;
  }
  .behind > :not([part='now']) {
    border-inline-end: var(--_rule);
  }
  [data-slot='hours'] .behind > [data-date] {
    background-image: linear-gradient(to left, rgb(from var(--_line) r g b / calc(alpha * 0.45)) 1px, transparent 0);
    background-origin: border-box;
    background-size: calc(100% / var(--_slots)) 100%;
  }
  [dir='rtl'] .behind > [data-date] {
    scale: -1 1;
    border-inline: 0;
    border-right: var(--_rule);
  }
  .behind > [part='now'] {
    z-index: 2;
    border-inline-start: 2px solid var(--now-color, #e5484d);
  }
  .track:focus-visible {
    outline: 0;
    background: none;
  }
  .track:focus-visible .cursor {
    min-width: 6px;
    outline: 2px solid var(--entry-focus-color, color-mix(in srgb, var(--_accent) 65%, currentColor));
    outline-offset: -2px;
    background: var(--focus-bg, var(--_wash));
  }
  .track .backdrop {
    inset-inline-end: auto;
  }
  .track .entry {
    gap: 2px;
    padding-inline: 0.2rem 0;
    overflow: clip;
  }
  .track .entry:not(.long) bdi {
    text-overflow: clip;
  }
  .track .long bdi {
    position: sticky;
    inset-inline-start: calc(var(--_heads) + 0.375rem);
  }
  /* Its times have to be read, however short it is. */
  .track .preview {
    contain: none;
    overflow: visible;
    scroll-margin-inline: 4rem;
  }
  .track .preview > .when {
    position: absolute;
    inset-inline-start: calc(100% + 6px);
    max-width: none;
    padding: 0.125rem 0.375rem;
    border-radius: inherit;
    background: var(--_opaque);
    box-shadow: 0 1px 4px #0004;
  }
  @media print {
    .timeline > div {
      width: auto;
    }
    .timeline [role='rowgroup'] {
      display: block;
      padding: 0 !important;
    }
    .timeline [role='rowgroup'] > [role='row'] {
      position: static;
      break-inside: avoid;
    }
    .timeline :is(.resource, .resource > div, .upper span, .long bdi) {
      position: static;
    }
    .timeline [role='rowgroup']::after,
    .behind > [part='now'] {
      display: none;
    }
  }
`;
