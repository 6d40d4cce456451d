import type { Messages } from '../messages.js';
import { english } from './base.js';

export const agendaEnglish = Object.assign(english, {
  search: 'Search',
  clearSearch: 'Clear search',
  noEntries: 'No events',
} satisfies Partial<Messages>);
