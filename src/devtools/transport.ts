import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { nameOf } from './steps.js';
import type { Timeline } from './timeline.js';

const ICONS = {
  back: 'M10 3.5 5.5 8l4.5 4.5',
  forward: 'M6 3.5 10.5 8 6 12.5',
  latest: 'M4 3.5 8.5 8 4 12.5M12 3.5v9',
  play: 'M5 3.5v9L12.5 8z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  minus: 'M3.5 8h9',
  plus: 'M3.5 8h9M8 3.5v9',
  grow: 'M9.5 3H13v3.5M6.5 13H3V9.5M13 3 9.5 6.5M3 13l3.5-3.5',
  shrink: 'M13 6.5H9.5V3M3 9.5h3.5V13M13.5 2.5l-4 4M2.5 13.5l4-4',
};

export const iconButton = (
  icon: keyof typeof ICONS,
  label: string,
  possible: boolean,
  act: () => void,
): TemplateResult =>
  html`<button
    class="icon"
    aria-label=${label}
    title=${label}
    aria-disabled=${!possible}
    @click=${() => possible && act()}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[icon]}></path></svg>
  </button>`;

/** The controls for moving through history. */
export function renderTransport(timeline: Timeline, goTo: (index: number) => void, play: () => void): TemplateResult {
  const { steps, cursor, isAtEnd, isPlaying } = timeline;
  return html`<div class="transport" role="group" aria-label="History">
    ${iconButton('back', 'Step back', cursor > 0, () => goTo(cursor - 1))}
    ${isPlaying ? iconButton('pause', 'Pause', true, () => timeline.pause()) : iconButton('play', 'Play', steps.length > 1, play)}
    ${iconButton('forward', 'Step forward', !isAtEnd, () => goTo(cursor + 1))}
    ${iconButton('latest', 'Latest step', !isAtEnd, () => goTo(steps.length - 1))}
    <input
      type="range"
      aria-label="Step"
      aria-valuetext=${`${cursor + 1} of ${steps.length}: ${nameOf(steps[cursor]!)}`}
      min="0"
      max=${steps.length - 1}
      .value=${live(String(cursor))}
      @input=${({ target }: Event) => goTo((target as HTMLInputElement).valueAsNumber)}
    />
    <span class="quiet count">${cursor + 1} / ${steps.length}</span>
  </div>`;
}
