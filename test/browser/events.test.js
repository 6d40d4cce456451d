import { expect } from 'chai';
import { dayPart, mount, part, parts, pieces, record, settle, textOf, warnings } from './support/calendar.js';
import { centreOf, click, mouse } from './support/driver.js';

const june = (day) => ({ year: 2025, month: 6, day });
const LATHE = {
  id: 'lathe',
  heading: 'Lathe class',
  content: 'Bring goggles',
  start: '2025-06-10T14:00',
  end: '2025-06-10T15:30',
};
const GESTURES = ['switchdate', 'switchview', 'jumptoday', 'expand', 'peek-navigate', 'open-menu'];
const stateOf = ({ view, activeDate }) => [view, activeDate];
const detailsOf = (events) => events.map(({ detail }) => detail);

async function openEntry(calendar, id) {
  await click(pieces(calendar, id)[0]);
  await settle(calendar);
}

const named = (name, filter) => (calendar) => part(calendar, name, filter);
const day = (date) => (calendar) => dayPart(calendar, date);
const weekHeader = (calendar) => parts(calendar, 'weekday')[3];
const week = (calendar) => dayPart(calendar, '2025-06-12').closest('[role=row]').querySelector('[part=week-number]');
const monthName = (calendar) => parts(calendar, 'month-name')[5];
const year = { view: 'year' };
const peeking = { view: 'week', activeDate: '2025-06-12', width: 400 };

// prettier-ignore
const CLICKS = [
  ['next', {}, named('next-button'), 'switchdate', { direction: 'next' }, ['month', { ...june(10), month: 7 }]],
  ['previous', { view: 'week' }, named('previous-button'), 'switchdate', { direction: 'previous' }, ['week', june(3)]],
  ['a view', {}, named('view-button', '[data-view=week]'), 'switchview', { view: 'week' }, ['week', june(10)]],
  ['today', { activeDate: '2020-01-01' }, named('today-button'), 'jumptoday', { date: june(10) }, ['month', june(10)]],
  ['a day of the month', {}, day('2025-06-12'), 'expand', { date: june(12) }, ['day', june(12)]],
  ['a day of the week', { view: 'week' }, weekHeader, 'expand', { date: june(12) }, ['day', june(12)]],
  ['a day of the year', year, day('2025-06-12'), 'expand', { date: june(12), drillTarget: 'month' }, ['month', june(12)]],
  ['a day of a year that drills to days', { ...year, yearDrillTarget: 'day' }, day('2025-06-12'), 'expand', { date: june(12), drillTarget: 'day' }, ['day', june(12)]],
  ['a week number', year, week, 'expand', { date: june(9), drillTarget: 'week' }, ['week', june(9)]],
  ["a month's name", year, monthName, 'expand', { date: june(1), drillTarget: 'month' }, ['month', june(1)]],
  ['peek forward', peeking, named('peek-next'), 'peek-navigate', { date: june(14), direction: 'next' }, ['week', june(14)]],
  ['peek back', peeking, named('peek-previous'), 'peek-navigate', { date: june(10), direction: 'previous' }, ['week', june(10)]],
];

for (const [name, { width, ...properties }, find, type, detail, after] of CLICKS) {
  describe(`a click on ${name}`, () => {
    it(`fires ${type}, and then takes effect`, async () => {
      const calendar = await mount(properties, { width });
      const before = stateOf(calendar);
      const events = record(calendar.parentElement, ...GESTURES);
      let seen;
      calendar.addEventListener(type, ({ composed }) => (seen = [composed, stateOf(calendar)]));
      await click(find(calendar));
      expect(events).to.eql([{ type, detail }]);
      expect(seen).to.eql([true, before]);
      expect(stateOf(calendar)).to.eql(after);
    });

    it('is stopped by preventDefault', async () => {
      const calendar = await mount(properties, { width });
      const events = record(calendar, type, 'state-change');
      calendar.parentElement.addEventListener(type, (event) => event.preventDefault());
      await click(find(calendar));
      expect(events.map((event) => event.type)).to.eql([type]);
    });
  });
}

describe('open-menu', () => {
  it("describes the entry, and hands back the host's own object", async () => {
    const calendar = await mount({ entries: [LATHE], hourCycle: 'h23' });
    const events = record(calendar.parentElement, ...GESTURES);
    await openEntry(calendar, 'lathe');
    expect(events.map(({ type }) => type)).to.eql(['open-menu']);
    const { anchorRect, entry, displayTime, ...rest } = events[0].detail;
    expect(rest).to.eql({
      heading: 'Lathe class',
      content: 'Bring goggles',
      time: { start: { hour: 14, minute: 0 }, end: { hour: 15, minute: 30 } },
      date: june(10),
    });
    expect(displayTime).to.match(/^14:00\s?–\s?15:30$/);
    expect(entry).to.equal(LATHE);
    expect(anchorRect.toJSON()).to.eql(pieces(calendar, 'lathe')[0].getBoundingClientRect().toJSON());
    expect(calendar.snapshot.matches({ menu: 'open' })).to.equal(true);
  });

  for (const stop of ['preventDefault', 'stopPropagation', 'stopImmediatePropagation']) {
    it(`opens no menu after ${stop}`, async () => {
      const calendar = await mount({ entries: [LATHE] });
      const [here, above] = [calendar, calendar.parentElement].map((target) => record(target, 'open-menu'));
      calendar.addEventListener('open-menu', (event) => event[stop]());
      await openEntry(calendar, 'lathe');
      expect([here.length, above.length]).to.eql([1, stop === 'preventDefault' ? 1 : 0]);
      expect(calendar.snapshot.matches({ menu: 'closed' })).to.equal(true);
    });
  }
});

describe('reports', () => {
  it('are all that code causes', async () => {
    const calendar = await mount({ entries: [LATHE], view: 'week' }, { width: 400 });
    const gestures = record(calendar, ...GESTURES);
    const changes = record(calendar.parentElement, 'state-change');
    const steps = [
      () => calendar.send({ type: 'peek.next' }),
      () => calendar.send({ type: 'nav.next' }),
      () => calendar.send({ type: 'nav.today' }),
      () => calendar.send({ type: 'menu.open', entryId: 'lathe' }),
      () => calendar.openMenu({ heading: 'Note', content: '' }),
      () => calendar.send({ type: 'view.drill', date: june(3) }),
      () => (calendar.view = 'year'),
      () => (calendar.activeDate = '2030-01-01'),
    ];
    for (const step of steps) {
      step();
      expect(changes.splice(0).at(-1)?.detail.snapshot === calendar.snapshot, String(step)).to.equal(true);
      await settle(calendar);
    }
    expect(gestures).to.eql([]);
  });

  it('range-change gives the first and last visible day, only when they change', async () => {
    const calendar = await mount({ view: 'day' });
    const events = record(calendar.parentElement, 'range-change');
    const rangesAfter = async (properties) => {
      await settle(Object.assign(calendar, properties));
      return detailsOf(events.splice(0));
    };
    expect(await rangesAfter({ view: 'week' })).to.eql([{ from: june(9), to: june(15) }]);
    expect(await rangesAfter({ activeDate: june(11), heading: 'Workshop', entries: [LATHE] })).to.eql([]);
    expect(await rangesAfter({ firstDayOfWeek: 0 })).to.eql([{ from: june(8), to: june(14) }]);
    expect(await rangesAfter({ view: 'month', firstDayOfWeek: 1 })).to.eql([
      { from: { year: 2025, month: 5, day: 26 }, to: { year: 2025, month: 7, day: 6 } },
    ]);
  });

  it('range-change fires once at the start, for the days that fit', async () => {
    const parent = (await mount({}, { width: 400 })).parentElement;
    const events = record(parent, 'range-change');
    parent.innerHTML = '<lms-calendar view="week"></lms-calendar>';
    await settle(parent.firstChild);
    expect(detailsOf(events)).to.eql([{ from: june(9), to: june(11) }]);
  });

  it('clear-other-selections names the entry that takes focus', async () => {
    const calendar = await mount({ entries: [LATHE] });
    const events = record(calendar.parentElement, 'clear-other-selections');
    await openEntry(calendar, 'lathe');
    expect(detailsOf(events)).to.eql([{ exceptEntry: LATHE }]);
  });

  it('locale-ready and locale-error name the locale', async () => {
    const calendar = await mount();
    const events = record(calendar.parentElement, 'locale-ready', 'locale-error');
    await settle(Object.assign(calendar, { locale: 'de' }));
    await settle(Object.assign(calendar, { locale: 'not a locale' }));
    expect(events.map(({ type, detail }) => `${type} ${detail.locale}`)).to.eql([
      'locale-ready de',
      'locale-error not a locale',
    ]);
    expect(events[1].detail.message).to.include('BCP 47');
    expect(calendar.locale).to.equal('de');
  });
});

describe('entries-rejected', () => {
  it('lists every bad entry once, with one warning, while the others show', async () => {
    const calendar = await mount();
    const events = record(calendar.parentElement, 'entries-rejected');
    const late = { hour: 25, minute: 0 };
    calendar.entries = [
      { ...LATHE, id: 'backwards', end: '2025-06-10T13:00' },
      LATHE,
      { id: 'february', heading: 'No such day', start: '2025-02-30' },
      { heading: 'No such hour', date: { start: june(10), end: june(10) }, time: { start: late, end: late } },
      null,
      { heading: 'Too far', date: { start: june(10), end: { ...june(10), year: 10_000 } } },
    ];
    await settle(calendar);
    await settle(Object.assign(calendar, { view: 'week' }));
    expect(events).to.have.length(1);
    const { problems } = events[0].detail;
    expect(problems.map(({ index, id = '' }) => index + id)).to.eql(['0backwards', '2february', '3', '4', '5']);
    [/before it starts/, /2025-02-30/, /25/, /not an object/, /9999/].forEach((cause, index) =>
      expect(problems[index].message).to.match(cause),
    );
    expect(warnings).to.have.length(1);
    expect(pieces(calendar, 'lathe')).to.have.length(1);
    expect(pieces(calendar, 'backwards')).to.have.length(0);
  });

  it('refuses more than 1,000,000 entries and keeps the previous ones', async () => {
    const entries = [LATHE];
    const calendar = await mount({ entries });
    const events = record(calendar, 'entries-rejected');
    const far = { heading: 'Far away', date: { start: { ...june(1), year: 1999 } } };
    const most = Array.from({ length: 1_000_000 }).fill(far);
    await settle(Object.assign(calendar, { entries: [...most, far] }));
    expect(events[0].detail.problems[0].message).to.include('1,000,000');
    expect(warnings).to.have.length(1);
    expect(calendar.entries === entries).to.equal(true);
    expect(pieces(calendar, 'lathe')).to.have.length(1);
    await settle(Object.assign(calendar, { entries: most }));
    expect([events.length, pieces(calendar, 'lathe').length]).to.eql([1, 0]);
  });
});

describe("the host's data", () => {
  it('is never changed', async () => {
    const entries = [
      { heading: 'Fair', date: { start: june(11), end: june(20) }, isContinuation: true, room: { floor: 2 } },
      { ...LATHE },
      { heading: 'Early', start: new Date(2025, 5, 9, 8) },
      { heading: 'Broken' },
    ];
    const copy = structuredClone(entries);
    const calendar = await mount({ entries });
    for (const view of ['year', 'week', 'day', 'month']) await settle(Object.assign(calendar, { view }));
    await openEntry(calendar, 'lathe');
    expect(entries).to.eql(copy);
    expect([entries, ...entries].some(Object.isFrozen)).to.equal(false);
  });

  it('stays text', async () => {
    const markup = '<img src="data:,"><u>&amp;</u>';
    const entry = { ...LATHE, heading: markup, content: markup, location: markup, url: markup };
    const calendar = await mount({ heading: markup, entries: [entry] });
    for (const view of ['month', 'week', 'day']) {
      await settle(Object.assign(calendar, { view }));
      await openEntry(calendar, 'lathe');
      expect(textOf(part(calendar, 'heading'))).to.equal(markup);
      expect(textOf(pieces(calendar, 'lathe')[0])).to.include(markup);
      expect(textOf(part(calendar, 'menu')).split(markup)).to.have.length(5);
      expect(calendar.shadowRoot.querySelectorAll('img, u')).to.have.length(0);
    }
  });

  it('links only to http, https and mailto', async () => {
    const safe = ['http://example.com/', 'HTTPS://example.com/a', 'mailto:desk@example.com'];
    const unsafe = ['javascript:void 0', ' java\nscript:void 0//https://', 'data:text/html,a', '//example.com', {}];
    const calendar = await mount();
    for (const url of [...safe, ...unsafe]) {
      calendar.entries = [{ ...LATHE, url }];
      calendar.send({ type: 'menu.open', entryId: 'lathe' });
      await settle(calendar);
      const link = part(calendar, 'menu').querySelector('a');
      expect(link?.getAttribute('href')).to.equal(safe.includes(url) ? url : undefined);
    }
  });

  it('gives a colour and nothing else', async () => {
    // A pointer resting on the entry would colour it.
    await mouse('move', 1270, 890);
    const calendar = await mount({ entries: [LATHE], view: 'day' });
    const look = () => {
      const [piece] = pieces(calendar, 'lathe');
      const { backgroundColor, backgroundImage } = getComputedStyle(piece);
      return { backgroundColor, backgroundImage, ...centreOf(piece) };
    };
    const plain = look();
    for (const color of ['red;position:fixed;inset:0', 'url(/a.png)', 'var(--a);top:0', 'inherit', 'reddish', 7]) {
      await settle(Object.assign(calendar, { entries: [{ ...LATHE, color }] }));
      expect(look(), color).to.eql(plain);
      expect(warnings.pop(), color).to.include('color takes a CSS colour');
    }
    await settle(Object.assign(calendar, { entries: [{ ...LATHE, color: 'oklch(60% 0.2 140)' }] }));
    expect(look().backgroundColor).not.to.equal(plain.backgroundColor);
  });

  it('may render a data-action of its own inside an entry', async () => {
    const inside = Object.assign(document.createElement('span'), { textContent: 'Book' });
    inside.dataset.action = 'next';
    const calendar = await mount({ entries: [LATHE], renderEntry: () => inside });
    const events = record(calendar, ...GESTURES);
    await mouse('click', ...Object.values(centreOf(inside)));
    expect(events.map(({ type }) => type)).to.eql(['open-menu']);
  });
});
