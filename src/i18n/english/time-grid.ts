import type { Messages } from '../messages.js';
import { english } from './base.js';

export const timeGridEnglish = Object.assign(english, {
  earlierDays: 'Earlier days',
  laterDays: 'Later days',
  allDayEntries: 'All-day events',
} satisfies Partial<Messages>);
