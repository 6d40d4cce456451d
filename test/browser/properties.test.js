import { expect } from 'chai';
import { html } from 'lit';
import { box, mount, part, parts, pieces, record, settle } from './support/calendar.js';
import { textOf, titleOf, visibleDates, warnings } from './support/calendar.js';

const june = (day) => ({ year: 2025, month: 6, day });
const LATHE = { id: 'lathe', heading: 'Lathe class', start: '2025-06-10T14:00', end: '2025-06-10T15:00' };
const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** `text` is the attribute's form of `good`, where that is not `good` itself. */
const PROPERTIES = {
  entries: {
    initial: [],
    good: [LATHE],
    text: JSON.stringify([LATHE]),
    bad: [{ heading: 'A' }, 7, '[{', '{}', new Set()],
  },
  heading: { initial: undefined, good: 'Workshop', bad: [7, {}, true] },
  activeDate: {
    initial: june(10),
    good: { year: 2024, month: 2, day: 29 },
    text: '2024-02-29',
    bad: ['2025-02-30', 'soon', june(31), june(1.5), { ...june(1), year: 10_000 }, { ...june(1), year: 0 }, {}, 7],
  },
  view: { initial: 'month', good: 'year', bad: ['decade', 'Week', 'toString', 1] },
  color: { initial: '#000000', good: 'teal', bad: ['tealish', 'red;display:none', 'url(/a.png)', 'inherit', 7] },
  locale: { initial: 'en', good: 'de', bad: [7, ['ar']] },
  firstDayOfWeek: { initial: 1, good: 0, text: '0', bad: [7, -1, 1.5, NaN, 'monday', true] },
  dir: { initial: 'auto', good: 'rtl', bad: ['up', 1] },
  yearDrillTarget: { initial: 'month', good: 'day', bad: ['year', 1] },
  yearDensityMode: { initial: 'dot', good: 'count', bad: ['bars', Symbol('dot')] },
  weekNumbers: { initial: false, good: true, text: '', bad: [2, {}] },
  hourCycle: { initial: undefined, good: 'h23', bad: ['24', 24n] },
  messages: { initial: undefined, good: { today: 'Now' }, text: '{"today":"Now"}', bad: [[], 'Now', 'null', 7] },
  dayData: {
    initial: undefined,
    good: { '2025-06-10': { price: 90 } },
    text: '{"2025-06-10":{"price":90}}',
    bad: [[], 7, '{'],
  },
  dayDefaults: { initial: undefined, good: { price: 80 }, text: '{"price":80}', bad: [[], 80, () => ({})] },
  currency: { initial: undefined, good: 'EUR', bad: ['€', 'EURO', 978] },
  lunar: { initial: false, good: true, text: '', bad: [2, {}] },
  months: { initial: 1, good: 2, text: '2', bad: [0, 25, 1.5, 'two', true] },
  selectionMode: { initial: 'none', good: 'range', bad: ['Range', 'many', true] },
  value: {
    initial: '',
    good: '2024-03-10/2024-03-14',
    bad: ['soon', '2025-02-30', '2025-06-14/2025-06-10', '2025-06-10/', '2025-06-10 2025-06-14/', june(10), 7],
  },
  min: { initial: undefined, good: '2024-01-01', bad: ['2025-02-30', 'tomorrow', 7, june(31)] },
  max: { initial: undefined, good: 'today', bad: ['2025-13-01', 'Today', true] },
  minNights: { initial: 0, good: 2, text: '2', bad: [-1, 1.5, 'two', Infinity] },
  maxNights: { initial: undefined, good: 14, text: '14', bad: [-1, NaN, 'many'] },
  checkoutOnSoldOut: { initial: false, good: true, text: '', bad: [2, {}] },
  name: { initial: undefined, good: 'stay', bad: [7, {}] },
  required: { initial: false, good: true, text: '', bad: [2, {}] },
  disabled: { initial: false, good: true, text: '', bad: [2, {}] },
  renderEntry: { initial: undefined, good: () => 'Booked', text: null, bad: ['Booked', Object.create(null)] },
};

for (const [name, { initial, good, text = good, bad }] of Object.entries(PROPERTIES)) {
  describe(name, () => {
    it('has its default, takes a value at once, and returns to the default', async () => {
      const calendar = await mount();
      expect(calendar[name]).to.eql(initial);
      for (const absent of [undefined, null]) {
        calendar[name] = good;
        expect(calendar[name]).to.eql(good);
        await settle(calendar);
        calendar[name] = absent;
        await settle(calendar);
        expect(calendar[name]).to.eql(initial);
      }
      expect(warnings).to.eql([]);
    });

    it('warns of a bad value and changes nothing', async () => {
      const calendar = await mount({ [name]: good });
      const { snapshot } = calendar;
      const drawn = calendar.shadowRoot.innerHTML;
      for (const value of bad) {
        calendar[name] = value;
        expect(warnings).to.have.length(1);
        expect(warnings.pop()).to.include(`${name} takes `);
        expect(calendar[name]).to.eql(good);
      }
      await settle(calendar);
      expect(calendar.snapshot === snapshot).to.equal(true);
      expect(calendar.shadowRoot.innerHTML).to.equal(drawn);
    });

    if (text === null) return;
    it(`follows the attribute ${kebab(name)}`, async () => {
      const calendar = await mount();
      calendar.setAttribute(kebab(name), text);
      await settle(calendar);
      expect(calendar[name]).to.eql(good);
      calendar.removeAttribute(kebab(name));
      await settle(calendar);
      expect(calendar[name]).to.eql(initial);
      expect(warnings).to.eql([]);
    });
  });
}

describe('what properties show', () => {
  it('shows the heading, view, date and first weekday written in markup', async () => {
    const parent = box();
    parent.innerHTML =
      '<lms-calendar heading="Workshop" view="week" active-date="2024-02-29" first-day-of-week="0"></lms-calendar>';
    const calendar = parent.firstChild;
    await settle(calendar);
    expect(textOf(part(calendar, 'heading'))).to.equal('Workshop');
    expect(visibleDates(calendar)).to.have.length(7).and.include.ordered.members(['2024-02-25']);
  });

  it("takes the first weekday from the locale when it is 'auto'", async () => {
    const calendar = await mount({ view: 'week', firstDayOfWeek: 'auto', locale: 'en-US' });
    expect(visibleDates(calendar)[0]).to.equal('2025-06-08');
    calendar.locale = 'de';
    await settle(calendar);
    expect(visibleDates(calendar)[0]).to.equal('2025-06-09');
  });

  it('redraws for each option', async () => {
    const calendar = await mount({ entries: [LATHE] });
    const change = (properties) => settle(Object.assign(calendar, properties));
    const entry = () => pieces(calendar, 'lathe')[0];
    expect(parts(calendar, 'week-number')).to.have.length(0);
    await change({ weekNumbers: true });
    expect(parts(calendar, 'week-number').map(textOf)).to.include('24');
    await change({ hourCycle: 'h23' });
    expect(textOf(entry())).to.include('14:00');
    await change({ messages: { today: 'Now' } });
    expect(textOf(part(calendar, 'today-button'))).to.equal('Now');
    await change({ dir: 'rtl' });
    const [first, second] = parts(calendar, 'day').map((day) => day.getBoundingClientRect().left);
    expect(first).to.be.above(second);
    await change({ entries: [{ ...LATHE, heading: 'Mill class' }] });
    expect(textOf(entry())).to.include('Mill class');
  });

  it("shows the theme's accent until a colour is set, even to black", async () => {
    const calendar = await mount({ entries: [LATHE] });
    const accent = () => getComputedStyle(pieces(calendar, 'lathe')[0], '::before').backgroundColor;
    const black = /^(rgb\(0, 0, 0\)|color\(srgb 0 0 0\))$/;
    expect(accent()).not.to.match(black);
    calendar.color = '#000000';
    await settle(calendar);
    expect(accent()).to.match(black);
  });

  it('draws the template, node or text of renderEntry, and survives one that throws', async () => {
    const calendar = await mount({ entries: [LATHE] });
    for (const [renderEntry, expected] of [
      [({ id }) => html`<b>${id}</b>`, 'lathe'],
      [() => new Text('Node'), 'Node'],
      [() => '<b>Text</b>', '<b>Text</b>'],
      [({ room }) => room.name, 'Lathe class'],
    ]) {
      await settle(Object.assign(calendar, { renderEntry }));
      expect(textOf(pieces(calendar, 'lathe')[0])).to.include(expected);
    }
    expect(warnings.join()).to.include('renderEntry threw');
  });

  it('shares no date object with the host', async () => {
    const given = june(3);
    const calendar = await mount({ activeDate: given });
    given.day = 4;
    calendar.activeDate.day = 5;
    expect(calendar.snapshot.context.activeDate).to.eql(june(3));
  });
});

describe('reflection', () => {
  it('reflects firstDayOfWeek and dir', async () => {
    const calendar = await mount();
    expect(calendar.getAttribute('first-day-of-week')).to.equal('1');
    for (const firstDayOfWeek of [0, 'auto', 6]) {
      await settle(Object.assign(calendar, { firstDayOfWeek }));
      expect(calendar.getAttribute('first-day-of-week')).to.equal(String(firstDayOfWeek));
    }
    await settle(Object.assign(calendar, { dir: 'rtl' }));
    expect(calendar.getAttribute('dir')).to.equal('rtl');
  });

  it('keeps the value when an attribute is bad', async () => {
    const calendar = await mount({ firstDayOfWeek: 3 });
    calendar.setAttribute('first-day-of-week', '9');
    await settle(calendar);
    expect(calendar.firstDayOfWeek).to.equal(3);
    expect(warnings).to.have.length(1);
  });
});

describe('the actor', () => {
  it('takes events before the element is attached', async () => {
    const calendar = document.createElement('lms-calendar');
    calendar.send({ type: 'view.set', view: 'day' });
    calendar.send({ type: 'nav.next' });
    expect(calendar.snapshot.matches({ view: 'day' })).to.equal(true);
    expect([calendar.view, calendar.activeDate]).to.eql(['day', june(11)]);
    box().append(calendar);
    await settle(calendar);
    expect(visibleDates(calendar)).to.eql(['2025-06-11']);
  });

  it('ignores unknown and malformed events', async () => {
    const calendar = await mount();
    const changes = record(calendar, 'state-change');
    for (const event of [undefined, null, 'nav.next', {}, { type: 7 }]) calendar.send(event);
    for (const type of ['nope', 'xstate.stop', 'view.set', 'nav.goto', 'menu.open']) calendar.send({ type });
    expect(changes).to.have.length(0);
    calendar.send({ type: 'nav.next' });
    await settle(calendar);
    expect(titleOf(calendar)).to.equal('July 2025');
  });

  it('stays, with its state, when the element moves', async () => {
    const calendar = await mount({ view: 'year', activeDate: '2031-03-04' });
    const { actor } = calendar;
    box().append(calendar);
    await settle(calendar);
    expect(calendar.actor === actor).to.equal(true);
    expect(titleOf(calendar)).to.equal('2031');
    actor.send({ type: 'nav.next' });
    await settle(calendar);
    expect(titleOf(calendar)).to.equal('2032');
  });

  it('is not shared between elements', async () => {
    const [one, other] = [await mount(), await mount()];
    await settle(Object.assign(one, { view: 'year', locale: 'de' }));
    expect([other.view, other.locale, titleOf(other)]).to.eql(['month', 'en', 'June 2025']);
  });
});

describe('properties set before the upgrade', () => {
  /** A document without a window upgrades nothing. */
  const plainElement = () => document.implementation.createHTMLDocument().createElement('lms-calendar');

  it('all take effect, and win over attributes', async () => {
    const calendar = plainElement();
    calendar.setAttribute('view', 'day');
    for (const [name, { good }] of Object.entries(PROPERTIES)) calendar[name] = good;
    expect(calendar.actor).to.equal(undefined);
    box().append(calendar);
    await calendar.updateComplete;
    await settle(calendar);
    for (const [name, { good }] of Object.entries(PROPERTIES)) expect(calendar[name], name).to.eql(good);
    expect(titleOf(calendar)).to.equal('2024');
    await settle(Object.assign(calendar, { view: 'month', months: 1 }));
    expect(titleOf(calendar)).to.equal('Februar 2024');
  });

  it('may be read by a listener from before it', async () => {
    const calendar = Object.assign(plainElement(), { view: 'year' });
    const views = new Set();
    calendar.addEventListener('state-change', () => views.add(calendar.view));
    box().append(calendar);
    await settle(calendar);
    expect([...views].at(-1)).to.equal('year');
  });

  it('give way to values assigned just after it', async () => {
    const calendar = Object.assign(plainElement(), { heading: 'Loading', view: 'year' });
    box().append(calendar);
    calendar.heading = 'Workshop';
    expect(calendar.view).to.equal('year');
    await settle(calendar);
    expect(calendar.heading).to.equal('Workshop');
  });

  it('include a locale that localeReady waits for', async () => {
    const calendar = Object.assign(plainElement(), { locale: 'ar' });
    box().append(calendar);
    await calendar.localeReady;
    expect(calendar.snapshot.context.shownLocale).to.equal('ar');
  });
});
