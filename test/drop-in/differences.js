// Every way in which the cases tell the two apart; docs/migration.md explains them. A difference is known when `fact`
// matches its name and `holds` accepts Kalendus's value and ours.
import { isDeepStrictEqual as same } from 'node:util';

const exactly =
  (...values) =>
  (...found) =>
    same(found, values);
const oneOf =
  (...pairs) =>
  (...found) =>
    pairs.some((pair) => same(found, pair));
const onlyOurs = (theirs) => theirs === undefined;
const isEntry = (value) => typeof value?.heading === 'string' && !!value.date;
const march = (day) => ({ year: 2026, month: 3, day });

const GESTURES = 'switchdate|switchview|jumptoday|expand|peek-navigate|open-menu';
const [FOCUS, CLOSE] = ['clear-other-selections', 'menu-close'];

export const DIFFERENCES = [
  {
    why: "The class has a name, and Luxon's Interval is gone",
    fact: /^module \/ exports \/ names$/,
    holds: exactly(['Interval', 'default'], ['LmsCalendar', 'default']),
  },
  {
    why: "dir stays 'auto'",
    fact: /^(defaults \/ \w+ \/ dir|locale \/ Arabic( later)? \/ (dir|attribute))$/,
    holds: oneOf(['ltr', 'auto'], ['rtl', 'auto']),
  },
  {
    why: 'The direction follows a later change of locale',
    fact: /Arabic later \/ daysRunLeft$/,
    holds: exactly(false, true),
  },
  {
    why: 'firstDayOfWeek is reflected',
    fact: /(attributes \/ first-day-of-week|firstDayOfWeek assigned \/ attribute)$/,
    holds: oneOf([undefined, '1'], [null, '0']),
  },
  { why: 'activeDate has an attribute', fact: /the attribute of activeDate$/, holds: exactly(march(2), march(3)) },
  {
    why: 'A value outside the documented ones changes nothing',
    fact: /^other values \/ firstDayOfWeek 9$/,
    holds: oneOf(['week', 'month'], [9, 1]),
  },
  {
    why: 'localeReady resolves for a language without a translation',
    fact: /localeReady without a translation$/,
    holds: exactly('pending', [{ value: 'undefined', heard: [] }]),
  },
  { why: 'Gestures can be cancelled', fact: new RegExp(`/ (${GESTURES}) / cancelable$`), holds: exactly(false, true) },
  {
    why: 'A listener runs before the gesture takes effect',
    fact: /\/ (switchdate|jumptoday|expand|peek-navigate) \/ activeDate$/,
    holds: (theirs, ours) => !!theirs?.day && !!ours?.day,
  },
  {
    why: 'The next and previous month keep the day',
    fact: /^month \/ (next|previous by key) \/ then \/ activeDate$/,
    holds: (theirs, ours) => theirs.day === 1 && same(ours, { ...theirs, day: 11 }),
  },
  {
    why: 'Space opens a day',
    fact: /^month \/ Space on a day \/ (order|then \/ view|expand \/ .*)$/,
    holds: (theirs, ours) => onlyOurs(theirs) || oneOf([[], ['expand']], ['month', 'day'])(theirs, ours),
  },
  {
    why: 'exceptEntry is the entry, not its element',
    fact: /detail \/ exceptEntry$/,
    holds: (theirs, ours) => theirs === 'an element' && isEntry(ours),
  },
  {
    why: 'open-menu carries the entry',
    fact: /open-menu \/ detail \/ entry$/,
    holds: (theirs, ours) => onlyOurs(theirs) && isEntry(ours),
  },
  {
    why: "open-menu's date has no time fields",
    fact: /open-menu \/ detail \/ date$/,
    holds: (theirs, ours) => same(theirs, { ...ours, hour: 0, minute: 0, second: 0, millisecond: 0 }),
  },
  {
    why: "open-menu's content has no stand-in text",
    fact: /open-menu \/ detail \/ content$/,
    holds: exactly('No Content', ''),
  },
  {
    why: 'displayTime is worded differently',
    fact: /open-menu \/ detail \/ displayTime$/,
    // Browsers differ in the spaces that they put into times.
    holds: (...texts) =>
      oneOf(
        ['9:00 AM – 10:30 AM', '9:00 – 10:30 AM'],
        ['12:00 PM – 1:00 PM', '12:00 – 1:00 PM'],
        ['No Time', 'All day'],
        ['All Day', 'All day'],
        ['All Day', 'Mar 14, 2026, 12:00 AM – Mar 15, 2026, 12:00 AM'],
        ['9:00 AM – 5:00 PM', 'Mar 24, 2026, 9:00 AM – Mar 26, 2026, 5:00 PM'],
      )(...texts.map((text) => text?.replace(/[\u2066\u2069]/g, '').replace(/\s/g, ' '))),
  },
  {
    why: 'menu-close comes before focus returns',
    fact: /(close|Escape) \/ order$/,
    holds: exactly([FOCUS, CLOSE], [CLOSE, FOCUS]),
  },
  {
    why: 'A click outside fires menu-close',
    fact: /a click outside \/ (order|menu-close \/ \w+)$/,
    holds: (theirs, ours) => onlyOurs(theirs) || exactly([FOCUS], [CLOSE, FOCUS])(theirs, ours),
  },
  {
    why: 'A new date closes the menu',
    fact: /a new date \/ (order|then \/ menuIsOpen|menu-close \/ \w+)$/,
    holds: (theirs, ours) => onlyOurs(theirs) || oneOf([[], [CLOSE]], [true, false])(theirs, ours),
  },
  {
    why: 'Stopping open-menu as it bubbles keeps the menu shut',
    fact: /open-menu bubbling \/ then \/ menuIsOpen$/,
    holds: exactly(true, false),
  },
  { why: 'An impossible date is left out', fact: /on 30 February shows$/, holds: exactly(true, false) },
];
