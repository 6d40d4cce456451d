import { isSoldOut } from '../../core/day-data.js';
import type { Formatter } from '../../i18n/formatter.js';
import { intl } from '../../i18n/intl.js';
import type { Scene } from '../../kit/scene.js';
import type { BookingDay } from './model.js';

/** One thing that a day shows beside its number. */
export interface Note {
  /** Its part name, after `day-`. */
  kind: 'lunar' | 'price' | 'remaining' | 'sold-out' | 'checkout' | 'holiday' | 'label' | 'workday';
  text: string;
  /** The same in full, where the text is a short form. */
  full?: string;
  /** It sits beside the number, and takes no line. */
  isBadge?: boolean;
  /** It needs two lines. */
  wraps?: boolean;
}

/** In pixels. Below this width of a cell, prices are compact. */
const NARROW_CELL = 60;
const DIGIT_WIDTH = 6.4;
const LETTER_WIDTH = 5.2;
const WIDE_LETTER = /[\u2e80-\ud7ff]/g;

const lengthOf = (text: string): number => text.replace(/\p{Cf}|\p{M}/gu, '').replace(WIDE_LETTER, '..').length;

/** A price is never cut off: it loses its currency sign, or turns compact. Only a sign such as K may stand for rounding. */
function priceNote(price: number, { locale }: Formatter, currency: string | undefined, width: number): Note {
  const money = currency ? ({ style: 'currency', currency } as const) : {};
  const exact = { ...money, ...(Number.isInteger(price) && { minimumFractionDigits: 0 }) };
  const partsOf = (options: Intl.NumberFormatOptions) => intl('NumberFormat', locale, options).formatToParts(price);
  const textOf = (parts: Intl.NumberFormatPart[]): string =>
    parts
      .map(({ value }) => value)
      .join('')
      .trim();
  const fits = (text: string) => lengthOf(text) * DIGIT_WIDTH <= width;
  const full = textOf(partsOf(exact));
  if (width >= NARROW_CELL && fits(full)) return { kind: 'price', text: full };
  const compact = partsOf({ ...money, notation: 'compact', currencyDisplay: 'narrowSymbol' });
  const short = compact.some(({ type }) => type === 'compact')
    ? compact
    : partsOf({ ...exact, currencyDisplay: 'narrowSymbol' });
  return {
    kind: 'price',
    text: textOf(fits(textOf(short)) ? short : short.filter(({ type }) => type !== 'currency')),
    full,
  };
}

/** What a day shows in a cell of this width, from the top. */
export function notesOf(
  { format, options }: Scene,
  { data, lunar, inBounds, checkoutOnly }: BookingDay,
  width: number,
): Note[] {
  const { holiday, label, workday } = data;
  // Nothing is on offer outside the bounds.
  const offer = inBounds ? data : {};
  const { price, remaining } = offer;
  const notes: Note[] = [];
  const add = (kind: Note['kind'], text: string, full?: string) =>
    notes.push({ kind, text, full, wraps: lengthOf(text) * LETTER_WIDTH > width - 2 });
  // A holiday that is named after the day's festival or solar term takes its line.
  const isFestival = !!holiday && !!lunar && (holiday.includes(lunar.text) || lunar.text.includes(holiday));
  if (lunar) add(isFestival ? 'holiday' : 'lunar', isFestival ? holiday : lunar.text, lunar.name);
  // The price of a night that nobody stays would mislead.
  if (price !== undefined && !checkoutOnly) notes.push(priceNote(price, format, options.currency, width));
  if (checkoutOnly) add('checkout', format.text('checkoutOnly'));
  else if (isSoldOut(offer)) add('sold-out', format.text('soldOut'));
  else if (remaining !== undefined) add('remaining', format.text('remaining', remaining));
  if (holiday && !isFestival) add('holiday', holiday);
  if (label) add('label', label);
  if (workday) {
    const text = format.text('workdayShort');
    notes.push({ kind: 'workday', text, full: format.text('workday'), isBadge: text.length === 1 });
  }
  return notes;
}

export const linesOf = (notes: Note[]): number =>
  notes.reduce((lines, { isBadge, wraps }) => lines + (isBadge ? 0 : wraps ? 2 : 1), 0);

/** For a name that need not repeat what is shown. */
export const spoken = ({ kind, text, full }: Note): string =>
  !full || full.includes(text) || kind === 'price' || kind === 'workday' ? (full ?? text) : `${text}, ${full}`;

/** For a name that holds the shown text in order (WCAG 2.5.3). What it adds stands in brackets. */
export const shownAndSpoken = ({ text, full }: Note): string => (full && full !== text ? `${text} (${full})` : text);
