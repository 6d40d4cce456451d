// The `calendars` property: loading, and the legend.
import FakeTimers from '@sinonjs/fake-timers';
import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { Backend, at, atRest, named, onScreen } from './support/backend.js';
import { clock, focused, mount, part, parts, record, settle, textOf, warnings } from './support/calendar.js';
import { click, mouse } from './support/driver.js';
import { keys, push } from './support/edit-panels.js';
import { feedServer } from './support/feeds.js';

const of = (id) => `[data-calendar-id="${id}"]`;
const toggle = (calendar, id) => part(calendar, 'calendar-toggle', of(id));
const legendOf = (calendar) => parts(calendar, 'calendar-toggle').map((one) => `${textOf(one)} ${one.ariaPressed}`);
const tickColor = (calendar, id) => getComputedStyle(toggle(calendar, id).firstElementChild).backgroundColor;

async function mountTwo({ work: ofWork, home: ofHome, prepare, ...properties } = {}, size = undefined) {
  const [work, home] = [new Backend([at('Talk', 11, 1)]), new Backend([at('Swim', 12, 1)])];
  prepare?.(work, home);
  const calendars = [work.as('work', { color: 'teal', ...ofWork }), home.as('home', ofHome)];
  const calendar = await mount({ locale: 'en-GB', calendars, ...properties }, size);
  await settle(calendar);
  return { calendar, work, home };
}

describe('the legend', () => {
  it('names and colours each calendar, and hides one at a click', async () => {
    const { calendar } = await mountTwo({ entries: [at('Own', 13, 1)] });
    expect([onScreen(calendar), tickColor(calendar, 'work')]).to.eql([
      ['Own 13', 'Swim 12', 'Talk 11'],
      'rgb(0, 128, 128)',
    ]);
    expect(named(calendar, 'Talk').getAttribute('style')).to.contain('teal');
    await push(calendar, 'calendar-toggle', of('work'));
    expect([legendOf(calendar), onScreen(calendar)]).to.eql([
      ['work false', 'home true'],
      ['Own 13', 'Swim 12'],
    ]);
  });

  for (const [locale, forward, back] of [
    ['en-GB', 'ArrowRight', 'ArrowLeft'],
    ['ar', 'ArrowLeft', 'ArrowRight'],
  ])
    it(`works by keys in ${locale}`, async () => {
      const { calendar } = await mountTwo({ locale });
      const left = (id) => toggle(calendar, id).getBoundingClientRect().left;
      expect(left('work') < left('home')).to.equal(locale !== 'ar');
      toggle(calendar, 'work').focus();
      const visited = [];
      for (const key of [forward, back, 'End', 'Home', 'Tab']) {
        await keys(calendar, key);
        visited.push(focused(calendar).dataset.calendarId);
      }
      expect(visited).to.eql(['home', 'work', 'home', 'work', 'home']);
      await keys(calendar, 'Space');
      expect(onScreen(calendar)).to.eql(['Talk 11']);
      await keys(calendar, 'Enter');
      expect([onScreen(calendar), calendar.activeDate.day]).to.eql([['Swim 12', 'Talk 11'], 10]);
    });

  it('shows one calendar’s failure, and tries only that one again', async () => {
    const { calendar, work, home } = await mountTwo();
    const errors = record(calendar, 'source-error');
    home.fails = ['load'];
    calendar.send({ type: 'source.reload' });
    await atRest(calendar);
    expect(parts(calendar, 'calendar-error').map(({ dataset }) => dataset.calendarId)).to.eql(['home']);
    expect([errors.map(({ detail }) => detail), !!part(calendar, 'error')]).to.eql([
      [{ message: 'Offline', calendarId: 'home' }],
      false,
    ]);
    expect(onScreen(calendar)).to.eql(['Swim 12', 'Talk 11']);
    home.fails = [];
    await push(calendar, 'retry-button', of('home'));
    expect([work.loads, home.loads, parts(calendar, 'calendar-error').length]).to.eql([2, 3, 0]);
    expect(focused(calendar) === toggle(calendar, 'home')).to.equal(true);
  });

  it('scrolls to a failure among many calendars', async () => {
    const source = () => Promise.reject(new Error('Offline'));
    const calendars = Array.from({ length: 40 }, (_, id) => ({
      id,
      title: `Room ${id}`,
      ...(id === 39 && { source }),
    }));
    await mouse('move', 1000, 850);
    const calendar = await mount({ calendars }, { width: 390 });
    await atRest(calendar);
    const [legend, error] = ['legend', 'calendar-error'].map((name) => part(calendar, name).getBoundingClientRect());
    expect(error.bottom).to.be.within(legend.top, legend.bottom);
  });

  it('drops the failure of a calendar that is hidden', async () => {
    const { calendar } = await mountTwo({ prepare: (work) => (work.fails = ['load']) });
    await push(calendar, 'calendar-toggle', of('work'));
    expect([parts(calendar, 'calendar-error').length, calendar.snapshot.value.source]).to.eql([0, 'idle']);
  });

  for (const locale of ['de', 'he'])
    it(`fits a phone and passes axe, with a failure and a long title, in ${locale}`, async () => {
      const properties = { locale, work: { title: 'Quarterly planning '.repeat(5) }, home: { hidden: true } };
      const { calendar } = await mountTwo(
        { ...properties, prepare: (work) => (work.fails = ['load']) },
        { width: 390 },
      );
      const legend = part(calendar, 'legend');
      const frame = legend.getBoundingClientRect();
      for (const control of legend.querySelectorAll('button, [role=alert]')) {
        const { left, right, height } = control.getBoundingClientRect();
        expect(left >= frame.left && right <= frame.right, textOf(control)).to.equal(true);
        if (control.localName === 'button') expect(height).to.be.at.least(24);
      }
      await expectAccessible(calendar);
    });

  it('closes the menu of an entry whose calendar is hidden', async () => {
    const { calendar } = await mountTwo();
    await click(named(calendar, 'Talk'));
    calendar.send({ type: 'calendar.toggle', calendarId: 'work' });
    await settle(calendar);
    expect([!!part(calendar, 'menu'), onScreen(calendar)]).to.eql([false, ['Swim 12']]);
  });

  it('is saved and restored, also before the calendars are given', async () => {
    const { calendar } = await mountTwo({ home: { hidden: true } });
    for (const id of ['work', 'home']) await push(calendar, 'calendar-toggle', of(id));
    const state = calendar.saveState();
    expect(state).to.deep.include({ hiddenCalendars: ['work'], shownCalendars: ['home'] });
    const other = await mount();
    other.restoreState(JSON.stringify(state));
    other.calendars = calendar.calendars;
    await settle(other);
    await atRest(other);
    expect([legendOf(other), onScreen(other)]).to.eql([['work false', 'home true'], ['Swim 12']]);
  });
});

describe('loading', () => {
  it('shows one calendar while another is awaited, each as a child actor', async () => {
    const actors = new Set();
    const inspect = ({ actorRef }) => actors.add(actorRef.id);
    const { calendar, work } = await mountTwo({ inspect, prepare: (slow) => (slow.holds = ['load']) });
    expect([onScreen(calendar), Object.keys(calendar.snapshot.children)]).to.eql([['Swim 12'], ['loadSource.work']]);
    expect([...actors]).to.include.members(['loadSource.work', 'loadSource.home']);
    await work.answer(calendar, 'load');
    expect(onScreen(calendar)).to.eql(['Swim 12', 'Talk 11']);
  });

  it('loads nothing for a fresh array or function, and uses the new function next', async () => {
    const { calendar, work, home } = await mountTwo();
    const next = new Backend([at('Next', 13, 1)]);
    calendar.calendars = [home.as('home'), next.as('work', { title: 'Office' })];
    await settle(calendar);
    expect([work.loads, home.loads, next.loads, legendOf(calendar)]).to.eql([1, 1, 0, ['home true', 'Office true']]);
    calendar.send({ type: 'source.reload', calendarId: 'work' });
    await atRest(calendar);
    expect([onScreen(calendar), home.loads]).to.eql([['Next 13', 'Swim 12'], 1]);
  });

  it('loads a hidden calendar only once it shows', async () => {
    const { calendar, home } = await mountTwo({ home: { hidden: true } });
    await push(calendar, 'next-button');
    await push(calendar, 'previous-button');
    calendar.send({ type: 'source.reload' });
    await atRest(calendar);
    expect(home.loads).to.equal(0);
    await push(calendar, 'calendar-toggle', of('home'));
    expect([home.loads, onScreen(calendar)]).to.eql([1, ['Swim 12', 'Talk 11']]);
  });

  it('shows news for a calendar that was hidden during a reload', async () => {
    const { calendar, home } = await mountTwo();
    await push(calendar, 'calendar-toggle', of('home'));
    home.rows = [at('Run', 13, 2)];
    calendar.send({ type: 'source.reload' });
    await atRest(calendar);
    await push(calendar, 'calendar-toggle', of('home'));
    expect(onScreen(calendar)).to.eql(['Run 13', 'Talk 11']);
  });

  it('reads rows through map, and reports those that it throws at', async () => {
    const map = ({ name, day }) => at(name.trim(), day);
    const calendar = await mount();
    const events = record(calendar, 'entries-rejected');
    calendar.calendars = [
      { id: 'given', map, entries: [{ name: 'A', day: 11 }] },
      { id: 'asked', map, source: () => [{ day: 12 }, { name: 'B', day: 13 }] },
    ];
    await settle(calendar);
    await atRest(calendar);
    expect(onScreen(calendar)).to.eql(['A 11', 'B 13']);
    expect(events[0].detail.problems.map(({ calendarId }) => calendarId)).to.eql(['asked']);
  });

  it('takes an .ics file’s name and colour, unless it is given its own', async () => {
    const server = feedServer();
    const lines = ['BEGIN:VCALENDAR', 'X-WR-CALNAME:Holidays', 'COLOR:teal', 'END:VCALENDAR', ''];
    const calendar = await mount({
      calendars: [
        { id: 'a', src: `${server.url}a.ics` },
        { id: 'b', src: `${server.url}b.ics`, title: 'Mine', color: 'red' },
      ],
    });
    for (const index of [0, 1]) await server.answer(index, { body: lines.join('\r\n') });
    await atRest(calendar);
    expect(legendOf(calendar)).to.eql(['Holidays true', 'Mine true']);
    expect([tickColor(calendar, 'a'), tickColor(calendar, 'b')]).to.eql(['rgb(0, 128, 128)', 'rgb(255, 0, 0)']);
  });
});

describe('refreshSeconds', () => {
  let timers;
  beforeEach(() => {
    timers = FakeTimers.createClock(clock.now);
    const { setTimeout, clearTimeout } = window;
    // Only the long waits stand still.
    const own = new Set();
    window.setTimeout = (run, delay, ...values) =>
      delay >= 600_000 && delay <= 900_000
        ? [...own.add(timers.setTimeout(run, delay))].at(-1)
        : setTimeout(run, delay, ...values);
    window.clearTimeout = (id) => (own.has(id) ? timers.clearTimeout(id) : clearTimeout(id));
    timers.restore = () => Object.assign(window, { setTimeout, clearTimeout });
  });
  afterEach(() => {
    timers.restore();
    delete document.hidden;
  });

  async function pass(calendar, seconds) {
    timers.tick(seconds * 1000);
    await settle(calendar);
  }

  function showTab(shows) {
    Object.defineProperty(document, 'hidden', { value: !shows, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }

  it('loads each calendar at its own pace, also after a failure', async () => {
    const { calendar, work, home } = await mountTwo({ work: { refreshSeconds: 600 }, home: { refreshSeconds: 900 } });
    work.fails = ['load'];
    await pass(calendar, 600);
    expect([work.loads, home.loads, !!part(calendar, 'calendar-error')]).to.eql([2, 1, true]);
    work.fails = [];
    await pass(calendar, 600);
    expect([work.loads, home.loads, !!part(calendar, 'calendar-error')]).to.eql([3, 2, false]);
  });

  it('waits while the tab is hidden, and stops when the element is removed', async () => {
    const { calendar, work } = await mountTwo({ work: { refreshSeconds: 600 } });
    showTab(false);
    await pass(calendar, 6000);
    expect(work.loads).to.equal(1);
    showTab(true);
    await settle(calendar);
    expect(work.loads).to.equal(2);
    calendar.remove();
    await pass(calendar, 6000);
    expect(work.loads).to.equal(2);
  });
});

describe('bad input', () => {
  it('warns of each bad member once, by id, and shows the others', async () => {
    const calendars = [
      { id: 'good', entries: [at('Talk', 11)] },
      { id: 'good', entries: [at('Twin', 11)] },
      { id: 'both', entries: [], src: 'a.ics' },
      { id: 'slow', refreshSeconds: -1 },
      { id: 'mute', save: 'yes' },
      null,
    ];
    const calendar = await mount({ calendars });
    calendar.calendars = [...calendars];
    await settle(calendar);
    expect([onScreen(calendar), legendOf(calendar)]).to.eql([['Talk 11'], ['good true']]);
    const subjects = warnings.map((warning) => /"\w+"|calendars\[\d]/.exec(warning)[0]);
    expect(subjects).to.eql(['"good"', '"both"', '"slow"', '"mute"', 'calendars[5]']);
  });

  it('takes 200 calendars, whose legend leaves room for the days, and refuses 201', async () => {
    const many = (length) => Array.from({ length }, (_, id) => ({ id, source: () => [at(`E${id}`, 11)] }));
    const calendar = await mount({ calendars: many(200) });
    await atRest(calendar);
    expect([legendOf(calendar).length, warnings]).to.eql([200, []]);
    expect(part(calendar, 'legend').offsetHeight).to.be.below(120);
    expect(textOf(part(calendar, 'more'))).to.match(/^\+19\d more/);
    calendar.calendars = many(201);
    await settle(calendar);
    expect(legendOf(calendar).length).to.equal(200);
    expect(warnings.join()).to.contain('at most 200');
  });
});
