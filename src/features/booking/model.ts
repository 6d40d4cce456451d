import type { DayNumber, DayRange } from '../../core/date.js';
import type { DayData } from '../../core/day-data.js';
import type { PickRules, SelectionMode } from '../../core/selection.js';
import type { Messages } from '../../i18n/messages.js';

/** Where a selected day stands: `only` is a day by itself. */
export type Place = 'only' | 'start' | 'middle' | 'end';

export interface BookingDay {
  /** Without the fields that were not fit to show. */
  data: DayData;
  lunar: { text: string; name: string } | undefined;
  inBounds: boolean;
  disabled: boolean;
  /** Sold out, yet the range can end here, or does. */
  checkoutOnly: boolean;
  place: Place | undefined;
}

/** What the element knows and the booking templates draw. */
export interface Booking {
  mode: SelectionMode;
  rules: PickRules;
  /** Why the selection is not valid, as the key of a message. */
  problem: keyof Messages | undefined;
  /** The whole calendar is disabled. */
  disabled: boolean;
  /** Draws months as a date picker, without lines or room for entries. */
  isPicker: boolean;
  /** A range may end on a sold-out day. */
  checksOut: boolean;
  dayOf(day: DayNumber): BookingDay;
}

export function placeIn({ from, to }: DayRange, day: DayNumber): Place | undefined {
  if (day < from || day > to) return undefined;
  if (from === to) return 'only';
  return day === from ? 'start' : day === to ? 'end' : 'middle';
}
