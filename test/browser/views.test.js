import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible } from './support/axe.js';
import { box, dayPart, focused, mount, part, parts, pieces, record, settle } from './support/calendar.js';
import { textOf, titleOf, visibleDates, warnings } from './support/calendar.js';
import { TALK, atHour, drag, onDay, timesOf, within } from './support/drag.js';
import { click, press } from './support/driver.js';
import { keys, push, rename } from './support/edit-panels.js';

const THREE_DAYS = { name: 'threeDays', label: '3 days', span: { unit: 'day', count: 3 } };
const ROWS = { name: 'rows', label: '2 weeks', span: { unit: 'week', count: 2 } };
const COLUMNS = { ...ROWS, name: 'columns', label: '14 days', type: 'week' };
const QUARTER = { name: 'quarter', label: '3 months', span: { unit: 'month', count: 3 } };
const BOARD = {
  name: 'board',
  label: 'Board',
  render: ({ days, entriesOn, entry }) =>
    days.map((day) => html`<section part="card"><b>${day.day}</b>${entriesOn(day).map(entry)}</section>`),
};
const ALL = [THREE_DAYS, ROWS, COLUMNS, QUARTER, BOARD];
const LUNCH = { id: 'lunch', heading: 'Lunch', start: '2025-06-11T12:00', end: '2025-06-11T13:00' };

const showing = (view, properties, size) =>
  mount({ locale: 'en-GB', entries: [LUNCH, TALK], views: ALL, view, ...properties }, size);
const labels = (calendar) => parts(calendar, 'view-button').map(textOf);
const short = (date) => date.replace('2025-', '');
const shownDays = (calendar) => [0, -1].map((at) => short(visibleDates(calendar).at(at))).join(' ');
const ids = (calendar) => parts(calendar, 'entry').map(({ dataset }) => dataset.entryId);
const set = (calendar, properties) => settle(Object.assign(calendar, properties));

describe('the buttons of views', () => {
  it('stand in the given order, and the first opens when the month is not among them', async () => {
    const calendar = await mount({ views: ['week', { name: 'agenda', label: 'List' }, 'day'] });
    expect([labels(calendar), calendar.view]).to.eql([['Week', 'List', 'Day'], 'week']);
    await push(calendar, 'view-button', '[data-view=agenda]');
    expect(calendar.snapshot.value.view).to.equal('agenda');
    await set(calendar, { views: undefined });
    expect([labels(calendar).length, calendar.view, warnings]).to.eql([5, 'agenda', []]);
  });

  it('come from the attribute, as names or as JSON', async () => {
    const parent = box();
    parent.innerHTML = `<lms-calendar views=" year  month"></lms-calendar>
      <lms-calendar view="threeDays" views='${JSON.stringify(['month', THREE_DAYS])}'></lms-calendar>`;
    const [named, defined] = parent.children;
    await Promise.all([named, defined].map(settle));
    expect([labels(named), named.view]).to.eql([['Year', 'Month'], 'month']);
    expect([shownDays(defined), warnings]).to.eql(['06-10 06-12', []]);
  });

  it('are hidden for one view, where a click on a day lists its entries', async () => {
    const calendar = await mount({ views: ['month'], entries: [LUNCH] });
    expect(parts(calendar, 'view-switch')).to.have.length(0);
    await click(dayPart(calendar, '2025-06-20'));
    expect([calendar.view, calendar.activeDate.day, calendar.snapshot.value.list]).to.eql(['month', 20, 'closed']);
    await click(dayPart(calendar, '2025-06-11'));
    expect([calendar.view, calendar.snapshot.value.list]).to.eql(['month', 'open']);
    await set(calendar, { views: ['year'] });
    await push(calendar, 'month-name');
    expect(calendar.view).to.equal('year');
  });

  it("keep their own direction in another's", async () => {
    const calendar = await mount({ views: ['month', THREE_DAYS], locale: 'ar' });
    expect(parts(calendar, 'view-button').map((button) => button.matches(':dir(rtl)'))).to.eql([true, false]);
  });

  for (const width of [390, 800]) {
    it(`can all be read at ${width} px, beside the title`, async () => {
      const views = ['day', 'week', 'month', 'year', 'agenda', ...ALL];
      const calendar = await showing('rows', { views }, { width });
      const frame = calendar.getBoundingClientRect();
      const isCut = (node) => node.scrollWidth > node.clientWidth || node.getBoundingClientRect().right > frame.right;
      expect([...parts(calendar, 'view-button'), part(calendar, 'title')].filter(isCut).map(textOf)).to.eql([]);
      expect(part(calendar, 'title').getBoundingClientRect().height).to.be.below(30);
    });
  }
});

describe('a view from a span', () => {
  for (const [view, hours, title, now, next] of [
    ['threeDays', 24, /^10 ?– ?12 Jun 2025$/, '06-10 06-12', '06-13 06-15'],
    ['rows', 0, /^9 ?– ?22 Jun 2025$/, '06-09 06-22', '06-23 07-06'],
    ['columns', 24, /^9 ?– ?22 Jun 2025$/, '06-09 06-22', '06-23 07-06'],
    ['quarter', 0, /^June ?– ?August 2025$/, '06-01 08-31', '09-01 11-30'],
  ]) {
    it(`${view} shows its days, steps by them, and reports them`, async () => {
      const calendar = await showing(view);
      expect([shownDays(calendar), parts(calendar, 'hour').length]).to.eql([now, hours]);
      expect(titleOf(calendar)).to.match(title);
      const ranges = record(calendar, 'range-change');
      await push(calendar, 'next-button');
      expect([shownDays(calendar), ranges.length]).to.eql([next, 1]);
      await push(calendar, 'previous-button');
      expect([shownDays(calendar), calendar.snapshot.value.view, warnings]).to.eql([now, 'custom', []]);
    });

    it(`${view} follows the search, and shows and picks days with prices`, async () => {
      const dayData = { '2025-06-11': { price: 95 } };
      const calendar = await showing(view, { dayData, selectionMode: 'range' });
      calendar.send({ type: 'search.set', query: 'lunch' });
      await settle(calendar);
      expect(ids(calendar)).to.eql(['lunch']);
      expect(calendar.shadowRoot.querySelector('.view').textContent).to.contain('95');
      dayPart(calendar, '2025-06-10').focus();
      await keys(calendar, 'Enter', 'ArrowRight', 'ArrowRight', 'Enter');
      expect([calendar.value, shownDays(calendar)]).to.eql(['2025-06-10/2025-06-12', now]);
    });
  }

  for (const view of ['threeDays', 'rows', 'columns']) {
    it(`${view} lets an entry be dragged`, async () => {
      const calendar = await showing(view, { editable: true, entries: [TALK] });
      const days = shownDays(calendar);
      const to = view === 'rows' ? onDay(calendar, '06-12') : atHour(calendar, '06-12', 13);
      await drag(calendar, within(pieces(calendar, 'talk')[0]), to);
      expect([timesOf(calendar), shownDays(calendar)]).to.eql(['06-12T12:00 06-12T14:00', days]);
    });
  }

  it('quarter lets an entry be drawn from one month into the next', async () => {
    const calendar = await showing('quarter', { editable: true });
    await drag(calendar, onDay(calendar, '06-27'), onDay(calendar, '07-02'));
    expect(timesOf(calendar)).to.equal('06-27 07-02');
  });

  for (const [view, walk] of [
    ['threeDays', ['End 06-12 06-10', 'Home 06-10 06-10', 'ArrowLeft 06-09 06-09', 'PageDown 06-12 06-10']],
    ['rows', ['ArrowDown 06-17 06-09', 'ArrowDown 06-24 06-16', 'PageUp 06-10 06-09', 'End 06-15 06-09']],
    ['columns', ['End 06-15 06-09', 'ArrowRight 06-16 06-09', 'PageDown 06-30 06-23']],
    ['quarter', ['PageDown 07-10 06-01', 'PageDown 08-10 06-01', 'PageDown 09-10 07-01']],
  ]) {
    it(`${view} follows the keys`, async () => {
      const calendar = await showing(view);
      dayPart(calendar, '2025-06-10').focus();
      for (const step of walk) {
        const [key] = step.split(' ');
        await keys(calendar, key);
        expect([key, focused(calendar).dataset.date, visibleDates(calendar)[0]].map(short).join(' ')).to.equal(step);
      }
    });
  }

  it('stops at min and max', async () => {
    const calendar = await showing('threeDays', { min: '2025-06-09', max: '2025-06-13' });
    await push(calendar, 'previous-button');
    expect([shownDays(calendar), part(calendar, 'previous-button').disabled]).to.eql(['06-09 06-11', true]);
    await push(calendar, 'next-button');
    expect([shownDays(calendar), part(calendar, 'next-button').disabled]).to.eql(['06-12 06-14', true]);
  });

  it('can be an agenda, or replace a built-in view', async () => {
    const views = [
      { name: 'soon', type: 'agenda', span: { unit: 'day' } },
      { name: 'week', span: { unit: 'day', count: 5 } },
    ];
    const calendar = await showing('soon', { views });
    expect([ids(calendar), labels(calendar)]).to.eql([['talk'], ['soon', 'Week']]);
    await push(calendar, 'view-button', '[data-view=week]');
    expect(shownDays(calendar)).to.equal('06-10 06-14');
    await set(calendar, { views: ['week', 'month'] });
    expect([calendar.view, shownDays(calendar)]).to.eql(['week', '06-09 06-15']);
  });

  for (const { name } of ALL) {
    it(`${name} passes axe`, async () => expectAccessible(await showing(name)));
  }
});

describe("a host's own view", () => {
  it('gets the days and their entries, with series expanded and the search applied', async () => {
    const daily = { id: 'daily', heading: 'Daily', start: '2025-06-10T08:00', rrule: 'FREQ=DAILY;COUNT=2' };
    const calendar = await showing('board', { entries: [LUNCH, TALK, daily] });
    const counts = () => parts(calendar, 'card').map((card) => card.querySelectorAll('[part=entry]').length);
    expect(counts()).to.eql([0, 2, 2, 0, 0, 0, 0]);
    calendar.send({ type: 'search.set', query: 'lunch' });
    await settle(calendar);
    expect(ids(calendar)).to.eql(['lunch']);
    await push(calendar, 'next-button');
    expect(textOf(part(calendar, 'card'))).to.equal('16');
  });

  it('opens the menu by pointer and by key, and edits there', async () => {
    const calendar = await showing('board', { editable: true });
    part(calendar, 'view-button', '[data-view=board]').focus();
    await keys(calendar, 'Tab', 'Tab', 'Tab', 'Enter');
    expect(textOf(part(calendar, 'menu'))).to.contain('Lunch');
    await keys(calendar, 'Escape');
    expect(focused(calendar).dataset.entryId).to.equal('lunch');
    await keys(calendar, 'Alt+ArrowRight', 'Enter');
    expect(calendar.entries[0].start).to.equal('2025-06-12T12:00');
    await rename(calendar, 'talk', 'Keynote');
    expect(textOf(pieces(calendar, 'talk')[0])).to.contain('Keynote');
  });

  it("leaves keys and clicks to the host's controls, whatever they are called", async () => {
    let clicks = 0;
    const render = () => html`<button class="day" data-action="next" @click=${() => clicks++}>Mine</button>`;
    const calendar = await showing('board', { views: [{ name: 'board', render }], editable: true });
    calendar.shadowRoot.querySelector('.view button').focus();
    await press('Enter', 'Space', 'n');
    expect([clicks, calendar.activeDate.day, calendar.snapshot.value.edit]).to.eql([2, 10, 'idle']);
  });

  it('needs no Lit', async () => {
    const title = Object.assign(document.createElement('b'), { textContent: 'All' });
    const render = ({ days, entriesOn, entry }) => [title, days.flatMap(entriesOn).map(entry)];
    const calendar = await showing('board', { views: [{ name: 'board', render }] });
    expect([title.isConnected, ids(calendar)]).to.eql([true, ['talk', 'lunch']]);
  });

  it('warns once when it throws, and the calendar goes on', async () => {
    const render = ({ entriesOn }) => entriesOn('soon');
    const calendar = await showing('broken', { views: [{ name: 'broken', render }, 'month'] });
    await push(calendar, 'next-button');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/"broken" threw: entriesOn takes a date/);
    await push(calendar, 'view-button', '[data-view=month]');
    expect(ids(calendar)).to.have.members(['talk', 'lunch']);
  });
});

describe('assigning views', () => {
  it('may come after view, which warns only once the calendar has been drawn', async () => {
    const early = await mount({ view: 'threeDays', views: ['month', THREE_DAYS] });
    expect([early.view, warnings]).to.eql(['threeDays', []]);
    const late = await mount();
    await set(late, { view: 'threeDays', views: ['month', THREE_DAYS] });
    expect([late.view, warnings.length]).to.eql(['threeDays', 1]);
  });

  it('as a fresh array changes nothing that the user has done', async () => {
    const fresh = () => ALL.map((view) => ({ ...view, span: view.span && { ...view.span } }));
    const calendar = await showing('rows');
    calendar.addEventListener('state-change', () => (calendar.views = fresh()));
    await push(calendar, 'view-button', '[data-view=threeDays]');
    dayPart(calendar, '2025-06-10').focus();
    await keys(calendar, 'ArrowRight');
    await push(calendar, 'entry');
    const changes = record(calendar, 'state-change', 'range-change');
    await set(calendar, { views: fresh() });
    expect([shownDays(calendar), parts(calendar, 'menu').length, changes]).to.eql(['06-10 06-12', 1, []]);
  });

  it('follows a changed span, and leaves a view that has gone', async () => {
    const calendar = await showing('threeDays');
    await set(calendar, { views: ['week', { ...THREE_DAYS, span: { unit: 'day', count: 4 } }] });
    expect(shownDays(calendar)).to.equal('06-10 06-13');
    await set(calendar, { views: ['week', 'day'] });
    expect([calendar.view, warnings]).to.eql(['week', []]);
  });

  it('lets a defined view be saved and restored', async () => {
    const saved = JSON.stringify((await showing('threeDays', { activeDate: '2025-07-04' })).saveState());
    const [knowing, plain] = [await showing('board'), await mount()];
    expect([knowing.restoreState(saved), plain.restoreState(saved)]).to.eql([true, false]);
    await settle(knowing);
    expect([shownDays(knowing), plain.view]).to.eql(['07-04 07-06', 'month']);
    expect(warnings.join()).to.contain('threeDays');
  });

  for (const [views, cause] of [
    [[], /views takes a list/],
    [['month', 'decade'], /decade.* is none of/],
    [[null], /null is none of/],
    [['day', 'day'], /"day" stands twice/],
    [[{ name: 'two words', type: 'day' }], /name takes.*two words/],
    [[{ name: 'a' }], /"a" needs a type, a span or a render/],
    [[{ name: 'a', type: 'list' }], /type of "a"/],
    [[{ name: 'a', type: 'day', label: 3 }], /label of "a"/],
    [[{ name: 'a', render: '<p>' }], /render of "a"/],
    [[{ name: 'a', span: { unit: 'days', count: 3 } }], /span of "a"/],
    [[{ name: 'a', span: { unit: 'day', count: 0 } }], /span of "a"/],
    [[{ name: 'a', span: { unit: 'year', count: 3 } }], /span of "a"/],
    [[{ name: 'a', type: 'week', span: { unit: 'year' } }], /"a" cannot draw/],
  ]) {
    it(`refuses ${JSON.stringify(views)}`, async () => {
      const calendar = await showing('rows');
      await set(calendar, { views });
      expect([calendar.views, calendar.view, warnings.length]).to.eql([ALL, 'rows', 1]);
      expect(warnings[0]).to.match(cause);
    });
  }
});
