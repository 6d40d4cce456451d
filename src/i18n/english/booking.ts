import type { Messages } from '../messages.js';
import { english } from './base.js';

export const bookingEnglish = Object.assign(english, {
  soldOut: 'Sold out',
  remaining: { one: '{n} left', other: '{n} left' },
  workday: 'Working day',
  workdayShort: 'Work',
  checkoutOnly: 'Check-out only',
  chooseEnd: 'Choose the second date.',
  nights: { one: '{n} night', other: '{n} nights' },
  daysSelected: { one: '{n} day selected', other: '{n} days selected' },
  clearSelection: 'Clear',
} satisfies Partial<Messages>);
