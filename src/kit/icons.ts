import { html, type TemplateResult } from 'lit';

const PATHS = {
  previous: 'm14.5 6-6 6 6 6',
  next: 'm9.5 6 6 6-6 6',
  down: 'm6 9.5 6 6 6-6',
  search: 'M11 4a7 7 0 1 0 .01 0M16 16l4 4',
  close: 'm6 6 12 12M18 6 6 18',
};

export const REPEAT_PATH = 'M4 11V9a3 3 0 0 1 3-3h13m-3-3 3 3-3 3m3 4v2a3 3 0 0 1-3 3H4m3 3-3-3 3-3';

export const drawing = (name: string, path: string): TemplateResult =>
  html`<svg class=${name} viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

export const icon = (name: keyof typeof PATHS): TemplateResult => drawing(name, PATHS[name]);
