import { expect } from 'chai';
import { TODAY, dayPart, mount, part, parts, pieces, settle, visibleDates } from './support/calendar.js';
import { click, emulateMedia, mouse } from './support/driver.js';

const COLOUR = 'rgb(10, 120, 30)';
const SHADOW = `${COLOUR} 1px 2px 3px 4px`;
const entries = [
  { id: 'bar', heading: 'Fair', start: TODAY, end: '2025-06-11' },
  { id: 'timed', heading: 'Talk', start: `${TODAY}T13:00`, end: `${TODAY}T15:00` },
];

// Ways to find an element in a calendar.
const host = (calendar) => calendar;
const surface = (calendar) => part(calendar, 'header').parentElement;
const named = (name, filter) => (calendar) => part(calendar, name, filter);
const bar = (calendar) => pieces(calendar, 'bar')[0];
const timed = (calendar) => pieces(calendar, 'timed')[0];
const todayNumber = (calendar) => dayPart(calendar, TODAY).querySelector('time');

// Ways to measure it.
const style = (find, property, pseudo) => (calendar) => getComputedStyle(find(calendar), pseudo)[property];
/** As `rgb()`, in whatever colour space it was computed. */
const colour = (find, property) => (calendar) => `rgb(${paint([[style(find, property)(calendar)]]).join(', ')})`;
const size = (find, side) => (calendar) => Math.round(find(calendar).getBoundingClientRect()[side]);
const dayCount = (calendar) => visibleDates(calendar).length;

// Scenes: the view, the parent's width, and what the user does first.
const week = { view: 'week' };
const narrow = { width: 390 };
const withMenu = { prepare: (calendar) => click(bar(calendar)) };
const hovering = {
  prepare(calendar) {
    const { left, top } = bar(calendar).getBoundingClientRect();
    return mouse('move', left + 20, top + 10);
  },
};

/** Each row: the token, its value, a measurement, the result if it is not the value itself, and a scene. */
const TOKENS = [
  ['--background-color', COLOUR, style(surface, 'backgroundColor')],
  ['--primary-color', COLOUR, colour(todayNumber, 'backgroundColor')],
  ['--primary-color', COLOUR, colour(bar, 'borderLeftColor')],
  ['--height', '500px', size(host, 'height'), { gives: 500 }],
  ['--width', '900px', size(host, 'width'), { gives: 900 }],
  ['--header-height', '120px', size(named('header'), 'height'), { gives: 120 }],
  ['--header-height', '120px', size(named('header'), 'height'), { gives: 120, ...narrow }],
  ['--header-text-color', COLOUR, style(named('title'), 'color')],
  ['--header-text-color', COLOUR, style(named('heading'), 'color')],
  ['--border-radius-sm', '9px', style(bar, 'borderTopLeftRadius')],
  ['--border-radius-md', '3px', style(named('today-button'), 'borderTopLeftRadius')],
  ['--border-radius-lg', '21px', style(surface, 'borderTopLeftRadius')],
  ['--border-radius-lg', '21px', style(named('menu'), 'borderTopLeftRadius'), withMenu],
  [
    '--time-column-width',
    '100px',
    (calendar) => size(named('day'), 'left')(calendar) - size(named('header'), 'left')(calendar),
    { gives: 100, ...week },
  ],
  ['--minute-height', '2px', size(named('hour'), 'height'), { gives: 120, ...week }],
  ['--minute-height', '2px', size(timed, 'height'), { gives: 240, ...week }],
  ['--entry-font-size', '17px', style(bar, 'fontSize')],
  ['--entry-font-size', '17px', style(timed, 'fontSize'), week],
  ['--entry-line-height', '19px', style(bar, 'lineHeight')],
  ['--entry-line-height', '19px', style(timed, 'lineHeight'), week],
  ['--entry-padding', '1px 11px', style(bar, 'padding')],
  ['--entry-padding', '1px 11px', style(timed, 'padding'), week],
  ['--entry-handle-width', '8px', style(bar, 'borderLeftWidth')],
  ['--entry-handle-width', '8px', style(timed, 'borderLeftWidth'), week],
  ['--entry-handle-color', COLOUR, style(timed, 'borderLeftColor'), week],
  ['--entry-dot-size', '11px', style(timed, 'width', '::before')],
  ['--entry-dot-size', '11px', size(timed, 'width'), { gives: 11, ...narrow }],
  ['--shadow-sm', SHADOW, style(named('view-button', '[aria-pressed=true]'), 'boxShadow')],
  ['--shadow-md', SHADOW, style(surface, 'boxShadow')],
  ['--shadow-lg', SHADOW, style(named('menu'), 'boxShadow'), withMenu],
  ['--shadow-hv', SHADOW, style(bar, 'boxShadow'), hovering],
  ['--week-day-count', '5', dayCount, { gives: 5, ...week }],
  ['--week-mobile-day-count', '2', dayCount, { gives: 2, ...week, ...narrow }],
  ['--week-mobile-breakpoint', '75rem', dayCount, { gives: 3, ...week }],
  ['--week-mobile-breakpoint', '300px', dayCount, { gives: 7, ...week, ...narrow }],
];

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The red, green and blue of colours painted over each other, each with its opacity. */
function paint(layers) {
  for (const [colour, opacity = 1] of [['white'], ...layers]) {
    canvas.globalAlpha = opacity;
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
  }
  return [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

/** As WCAG defines it. */
function luminance(layers) {
  const [red, green, blue] = paint(layers)
    .map((byte) => byte / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const backdrop = (element) =>
  element ? [...backdrop(element.parentElement), [getComputedStyle(element).backgroundColor]] : [];

function contrast(element) {
  const { color, opacity } = getComputedStyle(element);
  const behind = luminance(backdrop(element));
  const text = luminance([...backdrop(element), [color, Number(opacity)]]);
  return (Math.max(behind, text) + 0.05) / (Math.min(behind, text) + 0.05);
}

// Without transitions, a colour can be read as soon as it is set.
before(() => emulateMedia({ reducedMotion: 'reduce' }));
after(() => emulateMedia({ reducedMotion: null }));
afterEach(() => mouse('move', 1270, 890));

describe('tokens, set on an ancestor', () => {
  for (const [token, value, measure, { gives = value, view = 'month', width = 1100, prepare } = {}] of TOKENS) {
    it(`${token}: ${value} acts on the ${view} view at ${width} px`, async () => {
      const calendar = await mount({ heading: 'Workshop', view, entries }, { width });
      await prepare?.(calendar);
      await settle(calendar);
      expect(measure(calendar), 'without the token').not.to.equal(gives);
      calendar.parentElement.style.setProperty(token, value);
      await settle(calendar);
      expect(measure(calendar)).to.equal(gives);
    });
  }

  it('prefers the color property to --primary-color', async () => {
    const calendar = await mount({ color: COLOUR });
    calendar.parentElement.style.setProperty('--primary-color', 'red');
    expect(colour(todayNumber, 'backgroundColor')(calendar)).to.equal(COLOUR);
  });

  for (const [token, value] of [
    ['--entry-font-size', '20px'],
    ['--entry-line-height', '2.5'],
    ['--entry-padding', '8px'],
  ]) {
    it(`keeps a bar's text inside it with ${token}: ${value}`, async () => {
      const calendar = await mount({ entries }, { height: 1400 });
      calendar.parentElement.style.setProperty(token, value);
      await settle(calendar);
      const text = document.createRange();
      text.selectNodeContents(bar(calendar).querySelector('bdi'));
      const box = bar(calendar).getBoundingClientRect();
      expect(text.getBoundingClientRect().top).to.be.at.least(box.top);
      expect(text.getBoundingClientRect().bottom).to.be.at.most(box.bottom);
      expect(box.bottom).to.be.at.most(timed(calendar).getBoundingClientRect().top);
    });
  }
});

const EXTREME_COLOURS = [
  '#000',
  '#fff',
  '#777',
  '#f00',
  '#0f0',
  '#00f',
  '#ff0',
  '#0ff',
  '#f0f',
  'transparent',
  'rgb(255 255 0 / 0.1)',
  'currentColor',
  'oklch(0.9 0.4 140)',
  'color(display-p3 1 0 0)',
];

for (const scheme of ['light', 'dark']) {
  describe(`on a ${scheme} page`, () => {
    beforeEach(() => document.documentElement.style.setProperty('color-scheme', scheme));
    afterEach(() => document.documentElement.style.removeProperty('color-scheme'));

    it('follows the colour scheme', async () => {
      const calendar = await mount({ heading: 'Workshop' });
      const [least, most] = scheme === 'light' ? [0.9, 1] : [0, 0.05];
      expect(luminance(backdrop(surface(calendar)))).to.be.within(least, most);
      const outside = part(calendar, 'outside').querySelector('time');
      for (const text of [
        outside,
        ...['title', 'heading', 'weekday', 'view-button'].map((name) => part(calendar, name)),
      ])
        expect(contrast(text), text.textContent).to.be.at.least(4.5);
    });

    for (const view of ['month', 'week']) {
      it(`keeps 4.5:1 contrast on any entry colour in the ${view} view, also under the pointer`, async () => {
        const calendar = await mount({ view, entries });
        for (const hovered of [bar, timed]) {
          const { left, top } = hovered(calendar).getBoundingClientRect();
          await mouse('move', left + 20, top + 10);
          for (const color of EXTREME_COLOURS) {
            calendar.entries = entries.map((entry) => ({ ...entry, color }));
            await calendar.updateComplete;
            expect(hovered(calendar).matches(':hover')).to.equal(true);
            const texts = parts(calendar, 'entry').flatMap((piece) => [...piece.children]);
            expect(texts.length).to.be.at.least(3);
            for (const text of texts) expect(contrast(text), `"${text.textContent}" on ${color}`).to.be.at.least(4.5);
          }
        }
      });
    }

    it("keeps 4.5:1 contrast for today's number on any accent", async () => {
      const calendar = await mount();
      for (const color of [undefined, ...EXTREME_COLOURS]) {
        calendar.color = color;
        await calendar.updateComplete;
        expect(contrast(todayNumber(calendar)), color).to.be.at.least(4.5);
      }
    });
  });
}
