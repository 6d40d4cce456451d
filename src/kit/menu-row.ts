import { html, nothing, type TemplateResult } from 'lit';
import { drawing } from './icons.js';

/** A line of the menu beside an icon, unless it has nothing to show. */
export const detailRow = (path: string, content: unknown): unknown =>
  content ? html`<div class="detail">${drawing('', path)}${content}</div>` : nothing;

/** The address must be known to be safe. */
export const webLink = (address: string, text: string): TemplateResult =>
  html`<a href=${address} target="_blank" rel="noopener noreferrer">${text}</a>`;
