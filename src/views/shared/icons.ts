import { html, type TemplateResult } from 'lit';

const PATHS = {
  previous: 'm14.5 6-6 6 6 6',
  next: 'm9.5 6 6 6-6 6',
  down: 'm6 9.5 6 6 6-6',
  close: 'm6 6 12 12M18 6 6 18',
  place: 'M12 21s-7-6-7-11a7 7 0 0 1 14 0c0 5-7 11-7 11m0-13a2 2 0 1 0 .01 0',
  link: 'M14 5h5v5m0-5-8 8m7 1v5H5V6h5',
  text: 'M5 7h14M5 12h14M5 17h8',
};

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg class=${name} viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
