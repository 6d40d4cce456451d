import { css } from 'lit';

export const headerStyles = css`
  .header {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-items: center;
    gap: 0.5rem 1rem;
    min-height: var(--header-height, 3.75rem);
    padding-inline: var(--header-info-padding-inline-start, 1rem) var(--header-buttons-padding-inline-end, 0.75rem);
    border-bottom: var(--_rule);
    color: var(--header-text-color, inherit);
  }
  .heading {
    display: block;
    width: fit-content;
    max-width: 100%;
    overflow: hidden;
    color: var(--header-text-color, var(--_muted));
    font-size: 0.75rem;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  #title {
    font-size: 1.25rem;
    font-weight: var(--month-label-font-weight, 650);
    line-height: 1.2;
  }
  #title button {
    min-height: 24px;
    margin-inline-start: -0.25rem;
    padding-inline: 0.25rem;
    border-radius: calc(var(--_radius) - 2px);
    text-align: inherit;
  }
  #title small {
    display: block;
    color: var(--header-text-color, var(--_muted));
    font-size: 0.75rem;
    font-weight: 450;
  }
  .titles {
    padding-block: 0.25rem;
  }
  .steps {
    display: flex;
    gap: 2px;
  }
  .views {
    display: flex;
    padding: 2px;
    border-radius: var(--_radius);
    background: var(--context-bg, var(--_wash));
  }
  .views button {
    flex: auto;
    min-width: 24px;
    min-height: 1.75rem;
    padding-inline: var(--button-padding, 0.75rem);
    overflow: hidden;
    border-radius: calc(var(--_radius) - 2px);
    font-size: 0.8125rem;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .views [aria-pressed='true'] {
    background: var(--active-indicator-bg, light-dark(var(--_background), #ffffff26));
    box-shadow: var(--active-indicator-shadow, var(--shadow-sm, 0 0 0 1px #0000000f, 0 1px 2px #0002));
    font-weight: 650;
  }
  .crowded .views {
    flex-wrap: wrap;
  }
  @container calendar (width >= 48rem) {
    .crowded {
      grid-template-columns: minmax(15rem, 1fr) auto auto;
      padding-block: 0.5rem;
    }
  }
  @container calendar (width < 48rem) {
    .header {
      grid-template-columns: minmax(0, 1fr) auto;
      column-gap: 0.25rem;
      min-height: var(--header-height-mobile, var(--header-height, 0));
      padding: 0.5rem;
    }
    .titles {
      padding-block: 0;
      padding-inline-start: 0.25rem;
    }
    #title {
      font-size: 1rem;
    }
    .views {
      grid-column: 1 / -1;
    }
    .views button {
      min-height: 2rem;
      padding-inline: 0.125rem;
    }
    .crowded .views button {
      padding-inline: 0.75rem;
    }
  }
  @container calendar (width < 22rem) {
    #title {
      font-size: 0.875rem;
    }
  }
`;
