// What each token does, as something that can be measured.
import { expect } from 'chai';
import { TODAY, dayPart, mount, part, pieces, settle, visibleDates } from './calendar.js';
import { paint } from './contrast.js';
import { centreOf, click, mouse, press, setViewport } from './driver.js';

const COLOUR = 'rgb(10, 120, 30)';
const SHADOW = `${COLOUR} 1px 2px 3px 4px`;
const BORDER = `3px dotted ${COLOUR}`;

export const entries = [
  { id: 'bar', heading: 'Fair', location: 'Hall 2', start: TODAY, end: '2025-06-11' },
  { id: 'timed', heading: 'Talk', start: `${TODAY}T13:00`, end: `${TODAY}T15:00` },
  { id: 'short', heading: 'Call', start: '2025-06-12T13:00', end: '2025-06-12T13:30' },
  ...[3, 4].flatMap((day) => Array.from({ length: day }, () => ({ heading: 'Busy', start: `2025-03-0${day}` }))),
];

// Ways to find an element in a calendar.
const host = (calendar) => calendar;
const at = (selector) => (calendar) => calendar.shadowRoot.querySelector(selector);
const named = (name, filter) => (calendar) => part(calendar, name, filter);
const within = (find, selector) => (calendar) => find(calendar).querySelector(selector);
const day = (date) => (calendar) => dayPart(calendar, date);
const entry = (id) => (calendar) => pieces(calendar, id)[0];
const surface = at('.frame');
const bar = entry('bar');
const timed = entry('timed');
const time = within(timed, '.when');
const todayNumber = within(day(TODAY), 'time');
const pressedView = named('view-button', '[aria-pressed=true]');
const columnHead = at('.head .weekday > div');

// Ways to measure it.
const style = (find, property, pseudo) => (calendar) => getComputedStyle(find(calendar), pseudo)[property];
/** As `rgb()`, in whatever colour space it was computed. */
const colour = (find, property) => (calendar) => `rgb(${paint([[style(find, property)(calendar)]]).join(', ')})`;
const ink = (find) => colour(find, 'color');
const fill = (find) => colour(find, 'backgroundColor');
const size = (find, side) => (calendar) => `${Math.round(find(calendar).getBoundingClientRect()[side])}px`;
const dayCount = (calendar) => String(visibleDates(calendar).length);
const monthsInRow = (calendar) => String(style(at('.year'), 'gridTemplateColumns')(calendar).split(' ').length);
const yearDot = (calendar) => style(day('2025-06-11'), 'borderImageSource')(calendar).match(/rgb\(.*?\)/)?.[0];
const gutterWidth = (calendar) =>
  `${parseInt(size(named('day'), 'left')(calendar)) - parseInt(size(named('header'), 'left')(calendar))}px`;

// Scenes: the properties, the widths of the parent and the window, and what the user does first.
const resources = { resources: [{ id: 'room' }] };
const week = { view: 'week' };
const year = { view: 'year' };
const heatmap = { view: 'year', yearDensityMode: 'heatmap' };
const narrow = { width: 390 };
const withMenu = { prepare: (calendar) => click(bar(calendar)) };
const booking = {
  entries: [],
  selectionMode: 'range',
  value: '2025-06-16/2025-06-19',
  dayData: { '2025-06-24': { price: 90, holiday: 'Midsummer' }, '2025-06-25': { disabled: true } },
};

async function pointAt(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y } = centreOf(element);
  await mouse('move', x, y);
}
const over = (find) => ({ prepare: (calendar) => pointAt(find(calendar)) });
const overExport = {
  async prepare(calendar) {
    await click(bar(calendar));
    await pointAt(part(calendar, 'menu-export'));
  },
};
const pressingPeek = {
  async prepare(calendar) {
    await pointAt(part(calendar, 'peek-next'));
    await mouse('down');
  },
  finish: () => mouse('up'),
};
const byKeyboard = {
  async prepare(calendar) {
    dayPart(calendar, TODAY).focus();
    await press('ArrowRight');
  },
};

/** Each row: the token, its value, a measurement, and a scene, with `gives` where the result is not the value itself. */
export const ROWS = [
  ['--background-color', COLOUR, fill(surface)],
  ['--text-color', COLOUR, ink(named('title'))],
  ['--primary-color', COLOUR, fill(todayNumber)],
  ['--primary-color', COLOUR, colour(bar, 'borderLeftColor')],
  ['--separator-light', COLOUR, colour(at('.week'), 'borderTopColor')],
  ['--separator-mid', COLOUR, colour(at('.peek i:not([data-shown])'), 'borderTopColor'), { ...week, ...narrow }],
  ['--separator-dark', COLOUR, ink(named('weekday'))],
  ['--weekend-background', COLOUR, fill(named('weekend'))],
  ['--closed-background', COLOUR, fill(named('closed')), { businessHours: { daysOfWeek: [1] } }],
  ['--hover-bg', COLOUR, fill(named('today-button')), over(named('today-button'))],
  ['--focus-bg', COLOUR, fill(day('2025-06-11')), byKeyboard],
  ['--entry-focus-color', COLOUR, colour(day('2025-06-11'), 'outlineColor'), byKeyboard],

  ['--width', '900px', size(host, 'width')],
  ['--height', '500px', size(host, 'height')],
  ['--system-ui', 'cursive', style(named('title'), 'fontFamily')],
  ['--separator-border', BORDER, style(at('.week'), 'borderTop')],
  ['--border-radius-sm', '7px', style(bar, 'borderTopLeftRadius')],
  ['--border-radius-md', '3px', style(named('today-button'), 'borderTopLeftRadius')],
  ['--border-radius-lg', '21px', style(surface, 'borderTopLeftRadius')],
  ['--border-radius-lg', '21px', style(named('menu'), 'borderTopLeftRadius'), withMenu],
  ['--shadow-sm', SHADOW, style(pressedView, 'boxShadow')],
  ['--shadow-md', SHADOW, style(surface, 'boxShadow')],
  ['--shadow-lg', SHADOW, style(named('menu'), 'boxShadow'), withMenu],
  ['--shadow-hv', SHADOW, style(bar, 'boxShadow'), over(bar)],

  ['--header-height', '120px', size(named('header'), 'height')],
  ['--header-height', '120px', size(named('header'), 'height'), narrow],
  ['--header-height-mobile', '130px', size(named('header'), 'height'), narrow],
  ['--header-text-color', COLOUR, ink(named('title'))],
  ['--header-text-color', COLOUR, ink(named('heading'))],
  ['--header-info-padding-inline-start', '40px', style(named('header'), 'paddingLeft')],
  ['--header-buttons-padding-inline-end', '40px', style(named('header'), 'paddingRight')],
  ['--month-label-font-weight', '200', style(named('title'), 'fontWeight')],
  ['--button-padding', '21px', style(named('today-button'), 'paddingLeft')],
  ['--button-border-radius', '3px', style(named('today-button'), 'borderTopLeftRadius')],
  ['--context-bg', COLOUR, fill(named('view-switch'))],
  ['--active-indicator-bg', COLOUR, fill(pressedView)],
  ['--active-indicator-shadow', SHADOW, style(pressedView, 'boxShadow')],
  ['--transition-speed', '3s', style(named('today-button'), 'transitionDuration')],

  ['--indicator-color', COLOUR, fill(todayNumber)],
  ['--indicator-color', COLOUR, yearDot, year],
  ['--indicator-font-weight', '200', style(todayNumber, 'fontWeight')],
  ['--current-day-bg', COLOUR, fill(todayNumber)],
  ['--current-day-color', COLOUR, ink(todayNumber)],
  ['--current-day-font-weight', '200', style(todayNumber, 'fontWeight')],
  ['--month-indicator-border-radius', '3px', style(todayNumber, 'borderTopLeftRadius')],
  ['--now-color', COLOUR, colour(named('now'), 'borderTopColor'), week],

  ['--entry-background-color', COLOUR, fill(bar)],
  ['--entry-color', COLOUR, ink(bar)],
  ['--entry-highlight-color', COLOUR, fill(bar), over(bar)],
  ['--entry-handle-color', COLOUR, colour(timed, 'borderLeftColor'), week],
  ['--entry-handle-width', '8px', style(bar, 'borderLeftWidth')],
  ['--entry-handle-width', '8px', style(timed, 'borderLeftWidth'), week],
  ['--entry-border-radius', '7px', style(bar, 'borderTopLeftRadius')],
  ['--entry-padding', '1px 11px', style(bar, 'padding')],
  ['--entry-padding', '1px 11px', style(timed, 'padding')],
  ['--entry-padding', '1px 11px', style(timed, 'padding'), week],
  ['--entry-gap', '11px', style(timed, 'columnGap')],
  ['--entry-align', 'flex-end', style(bar, 'alignItems')],
  ['--entry-min-height', '30px', size(bar, 'height')],
  ['--entry-font-family', 'cursive', style(bar, 'fontFamily')],
  ['--entry-font-size', '17px', style(bar, 'fontSize')],
  ['--entry-font-size', '17px', style(timed, 'fontSize'), week],
  ['--entry-font-size', '17px', style(timed, 'fontSize'), { view: 'agenda' }],
  ['--entry-font-size-sm', '17px', style(timed, 'fontSize'), { ...week, ...narrow, window: 480 }],
  ['--entry-font-size-md', '17px', style(timed, 'fontSize'), { ...week, ...narrow, window: 768 }],
  ['--entry-font-size-lg', '17px', style(bar, 'fontSize')],
  ['--entry-line-height', '19px', style(bar, 'lineHeight')],
  ['--entry-line-height', '19px', style(timed, 'lineHeight'), week],
  ['--entry-title-weight', '200', style(within(bar, 'bdi'), 'fontWeight')],
  ['--entry-title-weight', '200', style(within(timed, 'bdi'), 'fontWeight'), week],
  ['--title-column-weight', '200', style(within(timed, 'bdi'), 'fontWeight'), week],
  ['--entry-title-wrap', 'nowrap', style(within(timed, 'bdi'), 'whiteSpace'), week],
  ['--entry-compact-show-time', 'none', style(within(entry('short'), '.when'), 'display'), week],
  ['--monospace-ui', 'cursive', style(time, 'fontFamily')],
  ['--entry-time-font', 'cursive', style(time, 'fontFamily')],
  ['--entry-time-font-size', '9px', style(time, 'fontSize')],
  ['--entry-time-opacity', '0.5', style(time, 'opacity')],
  ['--entry-dot-size', '11px', style(timed, 'width', '::before')],
  ['--entry-dot-size', '11px', size(timed, 'width'), { ...narrow, height: 480 }],
  ['--entry-dot-margin', '11px', style(timed, 'marginRight', '::before')],
  ['--entry-month-background', COLOUR, fill(timed)],
  ['--entry-month-text-color', COLOUR, ink(timed)],
  ['--entry-month-padding', '1px 11px', style(timed, 'padding')],

  ['--context-height', '50px', size(at('.weekdays'), 'height')],
  ['--context-padding', '1px 11px', style(named('weekday'), 'padding')],
  ['--context-text-align', 'end', style(named('weekday'), 'textAlign')],
  ['--day-label-name-font-size', '17px', style(named('weekday'), 'fontSize')],
  ['--day-label-font-weight', '200', style(named('weekday'), 'fontWeight')],
  ['--indicator-padding', '11px', style(todayNumber, 'paddingLeft')],
  ['--indicator-margin-bottom', '11px', style(todayNumber, 'marginBottom'), narrow],

  ['--minute-height', '2px', size(named('hour'), 'height'), { gives: '120px', ...week }],
  ['--minute-height', '2px', size(timed, 'height'), { gives: '240px', ...week }],
  ['--day-total-height', '2400px', size(named('day'), 'height'), week],
  ['--hour-height', '70px', size(named('hour'), 'height'), week],
  ['--view-container-height', '400px', size(at('.time-grid'), 'height'), week],
  ['--day-padding', '11px', style(at('.hours'), 'paddingLeft'), week],
  ['--sidebar-border', BORDER, style(named('day'), 'borderLeft'), week],
  ['--time-column-width', '100px', gutterWidth, week],
  ['--hour-indicator-color', COLOUR, ink(named('hour')), week],
  ['--hour-indicator-font-size', '17px', style(named('hour'), 'fontSize'), week],
  ['--hour-text-align', 'center', style(named('hour'), 'textAlign'), week],
  ['--indicator-top', '3px', style(at('[part=hour] + [part=hour] span'), 'top'), week],
  ['--day-all-day-font-size', '17px', style(at('.all-day span'), 'fontSize'), week],
  ['--day-header-height', '70px', size(columnHead, 'height'), week],
  ['--day-text-align', 'end', style(columnHead, 'justifyContent'), week],
  ['--day-label-gap', '11px', style(columnHead, 'columnGap'), week],
  ['--day-label-number-font-size', '19px', style(within(columnHead, 'time'), 'fontSize'), week],
  ['--day-label-number-font-weight', '200', style(within(columnHead, 'time'), 'fontWeight'), week],
  ['--week-mobile-breakpoint', '75rem', dayCount, { gives: '3', ...week }],
  ['--week-mobile-breakpoint', '300px', dayCount, { gives: '7', ...week, ...narrow }],
  ['--week-day-count', '5', dayCount, week],
  ['--week-mobile-day-count', '2', dayCount, { ...week, ...narrow }],
  ['--peek-active-bg', COLOUR, fill(named('peek-next')), { ...week, ...narrow, ...pressingPeek }],

  ['--timeline-slot-width', '50px', size(named('hour'), 'width'), { ...resources, view: 'timeline' }],
  ['--timeline-head-width', '250px', size(named('resource'), 'width'), { ...resources, view: 'timeline' }],
  ['--resource-column-width', '1200px', size(named('resource'), 'width'), { ...resources, view: 'resources' }],

  ['--year-grid-columns', '6', monthsInRow, year],
  ['--year-grid-columns-tablet', '3', monthsInRow, { ...year, width: 700 }],
  ['--year-grid-columns-mobile', '2', monthsInRow, { ...year, ...narrow }],
  ['--year-month-label-font-size', '19px', style(named('month-name'), 'fontSize'), year],
  ['--year-month-label-hover-color', COLOUR, ink(named('month-name')), { ...year, ...over(named('month-name')) }],
  ['--year-weekday-font-weight', '200', style(named('weekday'), 'fontWeight'), year],
  ['--year-cell-size', '40px', size(named('day'), 'height'), year],
  ['--year-day-font-size', '17px', style(named('day'), 'fontSize'), year],
  ['--year-day-cell-border-radius', '7px', style(named('day'), 'borderTopLeftRadius'), year],
  ['--year-dot-color', COLOUR, yearDot, year],
  ['--current-dot-bg', COLOUR, style(day(TODAY), 'borderTopColor', '::after'), year],
  ['--current-day-hover-opacity', '0.5', style(day(TODAY), 'opacity'), { ...year, ...over(day(TODAY)) }],
  ['--year-heatmap-1', COLOUR, fill(day('2025-06-11')), heatmap],
  ['--year-heatmap-2', COLOUR, fill(day(TODAY)), heatmap],
  ['--year-heatmap-3', COLOUR, fill(day('2025-03-03')), heatmap],
  ['--year-heatmap-4', COLOUR, fill(day('2025-03-04')), heatmap],
  ['--year-heatmap-4-text', COLOUR, ink(day('2025-03-04')), heatmap],
  ['--year-cw-width', '40px', size(named('week-number'), 'width'), year],
  ['--year-cw-font-size', '17px', style(named('week-number'), 'fontSize'), year],
  ['--year-cw-color', COLOUR, ink(named('week-number')), year],
  ['--cw-hover-color', COLOUR, ink(named('week-number')), { ...year, ...over(named('week-number')) }],
  ['--cw-hover-bg', COLOUR, fill(named('week-number')), { ...year, ...over(named('week-number')) }],

  ['--menu-min-width', '500px', size(named('menu'), 'width'), withMenu],
  ['--menu-max-width', '500px', style(named('menu'), 'maxWidth'), { gives: 'min(500px, 100% - 16px)', ...withMenu }],
  ['--menu-header-padding', '1px 11px', style(at('.overlay-head'), 'padding'), withMenu],
  ['--menu-title-font-size', '19px', style(at('h2'), 'fontSize'), withMenu],
  ['--menu-title-font-weight', '200', style(at('h2'), 'fontWeight'), withMenu],
  ['--menu-button-size', '50px', size(named('menu-close'), 'width'), withMenu],
  ['--menu-button-padding', '11px', style(named('menu-close'), 'padding'), withMenu],
  ['--menu-content-padding', '1px 11px', style(at('.details'), 'padding'), withMenu],
  ['--menu-content-font-size', '19px', style(at('.detail'), 'fontSize'), withMenu],
  ['--menu-item-margin-bottom', '21px', style(at('.details'), 'rowGap'), withMenu],
  ['--menu-item-padding', '1px 11px', style(at('.detail'), 'padding'), withMenu],
  ['--menu-item-font-weight', '200', style(at('.detail'), 'fontWeight'), withMenu],
  ['--menu-detail-gap', '21px', style(at('.detail'), 'columnGap'), withMenu],
  ['--menu-detail-label-min-width', '50px', size(at('.detail svg'), 'width'), withMenu],
  ['--menu-detail-label-font-size', '19px', style(at('.dates small'), 'fontSize'), withMenu],
  ['--export-hover-opacity', '0.5', style(named('menu-export'), 'opacity'), overExport],

  ['--selected-background', COLOUR, fill(named('range-start')), booking],
  ['--selected-color', COLOUR, ink(within(named('range-start'), 'time')), booking],
  ['--range-background', COLOUR, fill(day('2025-06-17')), booking],
  ['--price-color', COLOUR, ink(named('day-price')), booking],
  ['--holiday-color', COLOUR, ink(named('day-holiday')), booking],
  ['--disabled-color', COLOUR, ink(within(named('disabled'), 'time')), booking],
];

/** Sets a row's token on an ancestor and then on the element, and expects its effect each time. */
export async function expectEffect([token, value, measure, scene = {}]) {
  const { gives = value, width, height, window: windowWidth, prepare, finish, ...properties } = scene;
  if (windowWidth) await setViewport(windowWidth, 900);
  try {
    const calendar = await mount({ heading: 'Workshop', entries, ...properties }, { width, height });
    const measured = async () => {
      await settle(calendar);
      // A colour that is still fading would be measured halfway.
      for (const animation of calendar.shadowRoot.getAnimations()) animation.finish();
      return measure(calendar);
    };
    await prepare?.(calendar);
    expect(await measured(), `without ${token}`).not.to.equal(gives);
    calendar.parentElement.style.setProperty(token, value);
    expect(await measured(), `${token} on an ancestor`).to.equal(gives);
    calendar.parentElement.style.removeProperty(token);
    calendar.style.setProperty(token, value);
    expect(await measured(), `${token} on the element`).to.equal(gives);
  } finally {
    if (prepare) await mouse('move', 1270, 890);
    await finish?.();
    if (windowWidth) await setViewport(1280, 900);
  }
}
