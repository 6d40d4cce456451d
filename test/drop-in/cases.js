// What is done to both calendars. Each `note` and each `step` gives facts to compare.
export const NOW = '2026-03-18T12:00:00Z';

const march = (day) => ({ year: 2026, month: 3, day });
const days = (from, to = from) => ({ start: march(from), end: march(to) });
const hours = (from, to, minute = 0) => ({ start: { hour: from, minute: 0 }, end: { hour: to, minute } });
const entry = (heading, date, time, content = 'Notes') => ({
  heading,
  content,
  color: 'teal',
  isContinuation: false,
  date,
  ...(time && { time }),
});

const REVIEW = entry('Review', days(10), hours(9, 10, 30));
const ENTRIES = [
  REVIEW,
  entry('Holiday', days(12), undefined),
  entry('Fair', days(13), hours(0, 23, 59)),
  entry('Market', days(14), hours(0, 24)),
  entry('Lunch', days(19), hours(12, 13), ''),
  entry('Trip', days(24, 26), hours(9, 17)),
];
const USUAL = { activeDate: march(11), entries: ENTRIES };

/** Property, attribute, a value, and another as an attribute's text. */
const ROUND_TRIPS = [
  ['heading', 'heading', 'Team', 'Rooms'],
  ['activeDate', 'active-date', march(2), JSON.stringify(march(3))],
  ['entries', 'entries', ENTRIES, JSON.stringify([REVIEW])],
  ['color', 'color', '#1976d2', 'teal'],
  ['locale', 'locale', 'de', 'pt-BR'],
  ['firstDayOfWeek', 'first-day-of-week', 0, '6'],
  ['dir', 'dir', 'rtl', 'ltr'],
  ['yearDrillTarget', 'year-drill-target', 'day', 'month'],
  ['yearDensityMode', 'year-density-mode', 'heatmap', 'count'],
];

export const CASES = {
  async module({ call, note }) {
    note('exports', await call('exports'));
  },

  async defaults({ call, note, noteEvents }) {
    await call('mount', {});
    note('properties', await call('properties'));
    note('attributes', await call('attributes'));
    await noteEvents('first render');
    await call('mount', { lang: 'fr' });
    note('locale from the page', await call('property', 'locale'));
  },

  async 'round trip'({ call, note }) {
    for (const [name, attribute, value, text] of ROUND_TRIPS) {
      await call('mount', {});
      await call('assign', { [name]: value });
      note(`${name} assigned`, {
        property: await call('property', name),
        attribute: await call('attribute', attribute),
      });
      await call('setAttribute', attribute, text);
      note(`the attribute of ${name}`, await call('property', name));
    }
  },

  async 'other values'({ call, note }) {
    for (const [name, value] of [
      ['yearDrillTarget', 'week'],
      ['firstDayOfWeek', 9],
      ['locale', 'zh-Hans'],
      ['locale', 'de-DE'],
    ]) {
      await call('mount', { properties: { [name]: value } });
      note(`${name} ${value}`, await call('property', name));
    }
  },

  async locale({ call, note, mount, step, at, page }) {
    await mount();
    note('localeReady', await call('awaitLocale', 'ja'));
    await step('loaded', () => {});
    await step('without a translation', () => call('assign', { locale: 'sw' }));
    note('localeReady without a translation', await call('localeReady'));
    const direction = async () => {
      const [first, second] = await Promise.all(
        ['2026-03-10', '2026-03-11'].map((date) => page.locator(at.day(date)).boundingBox()),
      );
      return {
        dir: await call('property', 'dir'),
        attribute: await call('attribute', 'dir'),
        daysRunLeft: second.x < first.x,
      };
    };
    await call('assign', { locale: 'ar' });
    note('Arabic later', await direction());
    await mount({ locale: 'ar' });
    note('Arabic', await direction());
  },

  async month({ mount, step, click, press, at }) {
    await mount(USUAL);
    await step('next', () => click(at.button('next')));
    await step('previous by key', () => press(at.button('previous'), 'Enter'));
    await step('today', () => click(at.button('today')));
    await step('a day', () => click(at.day('2026-03-05')));
    await step('next day', () => click(at.button('next')));
    await step('back', () => click(at.view('month')));
    await step('Enter on a day', () => press(at.day('2026-03-06'), 'Enter'));
    await mount(USUAL);
    await step('Space on a day', () => press(at.day('2026-03-11'), 'Space'));
  },

  async week({ mount, step, click, press, at }) {
    await mount(USUAL);
    await step('open', () => click(at.view('week')));
    await step('next', () => click(at.button('next')));
    await step('previous', () => click(at.button('previous')));
    await step('an entry', () => click(at.entry('Review')));
    await step('close', () => click(at.closeMenu));
    await step('a day', () => click(at.dayHeading(4)));
    await mount({ ...USUAL, firstDayOfWeek: 0 });
    await step('open by key', () => press(at.view('week'), 'Space'));
    await step('the first day from Sunday', () => click(at.dayHeading(0)));
  },

  async peek({ mount, step, click, press, at }) {
    await mount(USUAL, { width: 500 });
    await step('open', () => click(at.view('week')));
    await step('next', () => click(at.peek('next')));
    await step('previous by key', () => press(at.peek('previous'), 'Enter'));
    await step('the first day shown', () => click(at.dayHeading(0)));
  },

  async year({ mount, step, click, at, call }) {
    const open = async (more) => {
      await mount({ ...USUAL, ...more });
      await click(at.view('year'));
      await call('takeEvents');
    };
    await open();
    await step('next', () => click(at.button('next')));
    await step('a day', () => click(at.day('2027-02-17')));
    await open({ yearDrillTarget: 'day' });
    await step('a day that opens the day', () => click(at.day('2026-02-17')));
    await open();
    await step('a month', () => click(at.monthName(1)));
    await open();
    await step('a week', () => click(at.weekNumber(2)));
    await open();
    await step('a week that begins in the month before', () => click(at.weekNumber(0)));
  },

  async menu({ mount, step, click, press, at, call, page, note }) {
    await mount(USUAL);
    await step('Enter on an entry', () => press(at.entry('Review'), 'Enter'));
    await step('Escape', () => page.keyboard.press('Escape'));
    for (const { heading } of ENTRIES.slice(1)) {
      await mount(USUAL);
      await step(heading, () => click(at.entry(heading)));
    }
    await step('a click outside', () => page.mouse.click(1200, 850));
    await mount(USUAL);
    const details = {
      heading: 'Call',
      content: 'Dial in',
      displayTime: 'At noon',
      time: hours(12, 13),
      date: march(4),
    };
    await step('openMenu', () => call('openMenu', details));
    const text = await page.locator(at.menu).innerText();
    note(
      'openMenu shows',
      ['Call', 'Dial in', 'At noon'].filter((words) => text.includes(words)),
    );
    await step('a new date', () => call('assign', { activeDate: march(20) }));
  },

  async stopPropagation({ mount, step, click, at, call }) {
    const gestures = {
      switchdate: at.button('next'),
      switchview: at.view('week'),
      jumptoday: at.button('today'),
      expand: at.day('2026-03-05'),
      'open-menu': at.entry('Review'),
    };
    for (const capture of [true, false]) {
      for (const [type, control] of Object.entries(gestures)) {
        await mount({ ...USUAL, activeDate: march(1) });
        await call('stop', type, { capture });
        await step(`${type} ${capture ? 'captured' : 'bubbling'}`, () => click(control));
      }
    }
  },

  async entries({ mount, note, at, page }) {
    const odd = {
      'of no length': entry('Odd', days(10), hours(9, 9)),
      'that ends before it starts': entry('Odd', days(10), hours(10, 9)),
      'on 30 February': {
        ...entry('Odd'),
        date: { start: { year: 2026, month: 2, day: 30 }, end: { year: 2026, month: 2, day: 30 } },
      },
      'with numbers as text': entry('Odd', days('10'), hours('9', '10')),
      'without a colour or content': { heading: 'Odd', date: days(10), time: hours(9, 10) },
    };
    for (const [name, one] of Object.entries(odd)) {
      await mount({ ...USUAL, entries: [one] });
      note(`one ${name} shows`, (await page.locator(at.entry('Odd')).count()) > 0);
    }
  },
};
