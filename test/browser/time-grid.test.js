import { expect } from 'chai';
import {
  TODAY,
  clock,
  dayPart,
  mount,
  part,
  parts,
  pieces,
  resize,
  settle,
  textOf,
  visibleDates,
} from './support/calendar.js';
import { centreOf, click, setHostZone, swipe } from './support/driver.js';

const rect = (element) => element.getBoundingClientRect();
const june = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, n) => `2025-06-${String(from + n).padStart(2, '0')}`);
const entry = (id, start, end) => ({ id, heading: id, start, end });
const timed = (id, start, end) => entry(id, `${TODAY}T${start}`, `${TODAY}T${end}`);
const several = (length, make) => Array.from({ length }, (_, n) => make(`e${n}`, n));
const boxOf = (calendar, id) => rect(pieces(calendar, id)[0]);
const counted = (calendar) => parts(calendar, 'more').reduce((sum, more) => sum + parseInt(textOf(more)), 0);
const listed = (calendar) =>
  [...part(calendar, 'list').querySelectorAll('[part~="entry"]')].map((row) => row.dataset.entryId);

function isHit(element, { x, y } = centreOf(element)) {
  return element.contains(element.getRootNode().elementFromPoint(x, y));
}

/** The height on the screen of a time of day, going by the hour parts. */
function lineOf(calendar, hours) {
  const whole = Math.min(23, Math.floor(hours));
  const { top, height } = rect(parts(calendar, 'hour')[whole]);
  return top + (hours - whole) * height;
}

function expectPlace(calendar, piece, date, from, to) {
  const box = rect(piece);
  const column = rect(dayPart(calendar, date));
  expect(box.left).to.be.at.least(column.left);
  expect(box.right).to.be.at.most(column.right);
  expect(box.top).to.be.closeTo(lineOf(calendar, from), 1);
  if (to) expect(box.bottom).to.be.closeTo(lineOf(calendar, to), 1);
}

function expectTitlesClickable(calendar) {
  for (const piece of parts(calendar, 'entry')) {
    const title = piece.querySelector('bdi');
    title.scrollIntoView({ block: 'nearest' });
    expect(rect(title).width, `width of ${textOf(title)}`).to.be.above(10);
    expect(isHit(piece, centreOf(title)), `${textOf(title)} is on top`).to.equal(true);
  }
}

for (const [view, dates] of [
  ['week', june(9, 15)],
  ['day', [TODAY]],
]) {
  describe(`${view} view`, () => {
    const show = (entries = [], properties = {}, size = {}) => mount({ view, entries, ...properties }, size);
    afterEach(() => setHostZone(''));

    it('has 24 hours and one column under each heading', async () => {
      const calendar = await show();
      expect(visibleDates(calendar)).to.eql(dates);
      const hours = parts(calendar, 'hour').map(textOf);
      expect(hours).to.have.length(24);
      expect([hours[0], hours[9], hours[23]]).to.eql(['12 AM', '9 AM', '11 PM']);
      expect(textOf(part(calendar, 'week-number'))).to.include('24');
      parts(calendar, 'day').forEach((day, index) => {
        expect(centreOf(day).x).to.be.closeTo(centreOf(parts(calendar, 'weekday')[index]).x, 1);
        expect(rect(day).top).to.be.closeTo(lineOf(calendar, 0), 1);
        expect(rect(day).bottom).to.be.closeTo(lineOf(calendar, 24), 1);
      });
    });

    it('gives its columns the day states', async () => {
      const calendar = await show();
      const states = { today: [TODAY], past: ['2025-06-09'], weekend: june(14, 15), outside: [] };
      for (const [state, expected] of Object.entries(states)) {
        for (const filter of [`[part~="${state}"]`, `[data-${state}]`])
          expect(parts(calendar, 'day', filter).map((day) => day.dataset.date)).to.eql(
            expected.filter((date) => dates.includes(date)),
          );
      }
    });

    for (const [time, hours] of [
      ['00:10', 1 / 6],
      ['14:30', 14.5],
      ['23:45', 23.75],
    ]) {
      it(`opens with the now line in sight at ${time}`, async () => {
        clock.setSystemTime(new Date(`${TODAY}T${time}`));
        const calendar = await show([], {}, { height: 500 });
        expect(parts(calendar, 'now')).to.have.length(1);
        const now = centreOf(part(calendar, 'now'));
        expect(now.y).to.be.closeTo(lineOf(calendar, hours), 1);
        expect(isHit(dayPart(calendar, TODAY), now)).to.equal(true);
      });
    }

    it('opens on the morning, with no now line, away from today', async () => {
      const calendar = await show([], { activeDate: '2025-07-15' }, { height: 500 });
      const hours = parts(calendar, 'hour');
      expect([5, 8, 12].map((hour) => isHit(hours[hour]))).to.eql([false, true, true]);
      expect(parts(calendar, 'now')).to.have.length(0);
    });

    it('shows the morning too when now is still in sight', async () => {
      const calendar = await show([], {}, { height: 700 });
      const hours = parts(calendar, 'hour');
      expect([5, 8, 12].map((hour) => isHit(hours[hour]))).to.eql([false, true, true]);
    });

    it('keeps its scroll position when entries change', async () => {
      const calendar = await show();
      parts(calendar, 'hour')[0].scrollIntoView({ block: 'nearest' });
      const before = lineOf(calendar, 0);
      calendar.entries = [timed('Talk', '13:00', '14:00')];
      await settle(calendar);
      expect(lineOf(calendar, 0)).to.equal(before);
    });

    it('places an entry by its times, and the now line does not block it', async () => {
      const calendar = await show([timed('Talk', '11:15', '12:45')]);
      const [piece] = pieces(calendar, 'Talk');
      expectPlace(calendar, piece, TODAY, 11.25, 12.75);
      expect(isHit(piece, centreOf(part(calendar, 'now')))).to.equal(true);
    });

    it('puts 10:00 on the 10:00 line in Santiago, in a week with a day that has no midnight', async () => {
      await setHostZone('America/Santiago');
      expect(new Date(2025, 8, 7).getHours()).to.equal(1);
      for (const date of ['2025-09-07', '2025-09-09']) {
        const entries = [
          entry('Text', `${date}T10:00`, `${date}T11:00`),
          entry('Date', new Date(`${date}T10:00`), new Date(`${date}T11:00`)),
        ];
        const calendar = await show(entries, { activeDate: date, firstDayOfWeek: 0 });
        for (const { id } of entries) expectPlace(calendar, pieces(calendar, id)[0], date, 10, 11);
      }
    });

    it('keeps an entry that ends at 00:00 off the next day', async () => {
      const calendar = await show([entry('Late', `${TODAY}T22:00`, '2025-06-11T00:00')]);
      expect(pieces(calendar, 'Late')).to.have.length(1);
      expectPlace(calendar, pieces(calendar, 'Late')[0], TODAY, 22, 24);
    });

    it('cuts an overnight entry at midnight', async () => {
      const calendar = await show([entry('Night', `${TODAY}T21:00`, '2025-06-11T03:00')]);
      expect(pieces(calendar, 'Night')).to.have.length(view === 'week' ? 2 : 1);
      expectPlace(calendar, pieces(calendar, 'Night')[0], TODAY, 21, 24);
      calendar.activeDate = '2025-06-11';
      await settle(calendar);
      expectPlace(calendar, pieces(calendar, 'Night').at(-1), '2025-06-11', 0, 3);
    });

    it('shows entries of no length, at both ends of the day', async () => {
      const calendar = await show([timed('First', '00:00', '00:00'), timed('Last', '23:59', '23:59')]);
      expect(parts(calendar, 'entry')).to.have.length(2);
      expectPlace(calendar, pieces(calendar, 'First')[0], TODAY, 0);
      expect(boxOf(calendar, 'Last').bottom).to.be.closeTo(lineOf(calendar, 24), 1);
      expectTitlesClickable(calendar);
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`shares the width among overlapping entries and widens into free space (${dir})`, async () => {
        const calendar = await show(
          [
            timed('Long', '11:00', '15:00'),
            timed('Second', '11:00', '12:00'),
            timed('Third', '11:00', '12:00'),
            timed('Wide', '13:00', '14:00'),
            timed('Alone', '15:00', '16:00'),
          ],
          { dir },
        );
        const full = boxOf(calendar, 'Alone').width;
        expect(full).to.be.above(rect(dayPart(calendar, TODAY)).width - 12);
        for (const [id, thirds] of Object.entries({ Long: 1, Second: 1, Third: 1, Wide: 2 }))
          expect(boxOf(calendar, id).width, id).to.be.closeTo((full * thirds) / 3, 2);
        expectTitlesClickable(calendar);
      });
    }

    it('keeps short entries in a row from covering each other', async () => {
      const calendar = await show([
        timed('One', '13:00', '13:05'),
        timed('Two', '13:05', '13:10'),
        timed('Three', '13:10', '13:15'),
      ]);
      expect(parts(calendar, 'entry')).to.have.length(3);
      expectTitlesClickable(calendar);
    });

    for (const width of [1100, 390, 320]) {
      it(`counts what a column cannot hold as "+N", which lists the day, at ${width} px`, async () => {
        const entries = several(30, (id) => timed(id, '13:00', '14:00'));
        const calendar = await show(entries, {}, { width });
        expect(textOf(part(calendar, 'more'))).to.equal(`+${30 - parts(calendar, 'entry').length}`);
        expectTitlesClickable(calendar);
        for (const piece of parts(calendar, 'entry'))
          expect(rect(piece).right).to.be.at.most(rect(part(calendar, 'more')).left);
        await click(part(calendar, 'more'));
        expect(listed(calendar)).to.eql(entries.map(({ id }) => id));
      });
    }

    it('moves entries of 24 hours or more to the all-day area', async () => {
      const calendar = await show([
        entry('Date', TODAY),
        timed('Whole', '00:00', '23:59'),
        entry('Full', `${TODAY}T13:00`, '2025-06-11T13:00'),
        entry('Shorter', `${TODAY}T13:00`, '2025-06-11T12:59'),
      ]);
      parts(calendar, 'hour')[0].scrollIntoView({ block: 'nearest' });
      for (const id of ['Date', 'Whole', 'Full'])
        expect(boxOf(calendar, id).bottom, id).to.be.at.most(lineOf(calendar, 0));
      expectPlace(calendar, pieces(calendar, 'Shorter')[0], TODAY, 13, 24);
      expectTitlesClickable(calendar);
    });

    it('collapses many all-day entries, and expands them on request', async () => {
      const calendar = await show(several(8, (id) => entry(id, TODAY)));
      const toggle = () => calendar.shadowRoot.querySelector('[aria-label="All-day events"]');
      const collapsed = parts(calendar, 'entry').length;
      expect(collapsed).to.be.within(1, 3);
      expect(counted(calendar)).to.equal(8 - collapsed);
      await click(toggle());
      expect(toggle().ariaExpanded).to.equal('true');
      expect([parts(calendar, 'entry').length, counted(calendar)]).to.eql([8, 0]);
      expectTitlesClickable(calendar);
      await click(toggle());
      expect(parts(calendar, 'entry')).to.have.length(collapsed);
      await click(part(calendar, 'more'));
      expect(listed(calendar)).to.have.length(8);
    });

    it('leaves room for the hours however many all-day entries are expanded', async () => {
      const calendar = await show(several(200, (id) => entry(id, TODAY)));
      await click(calendar.shadowRoot.querySelector('[aria-label="All-day events"]'));
      expect(parts(calendar, 'entry').length + counted(calendar)).to.equal(200);
      expect(parts(calendar, 'hour').filter((hour) => isHit(hour)).length).to.be.at.least(4);
    });

    it('draws no more for a century than for a week', async () => {
      const week = await show([entry('Lease', '2025-06-09', '2025-06-15')]);
      const century = await show([entry('Lease', '1975-01-01', '2074-12-31')]);
      expect(pieces(century, 'Lease')).to.have.length(1);
      expect(century.shadowRoot.querySelectorAll('*')).to.have.length(week.shadowRoot.querySelectorAll('*').length);
      expect(boxOf(century, 'Lease').width).to.equal(boxOf(week, 'Lease').width);
    });

    it('fills timed and all-day entries from renderEntry', async () => {
      const renderEntry = ({ heading }) => heading.toUpperCase();
      const calendar = await show([entry('Fair', TODAY), timed('Talk', '13:00', '14:00')], { renderEntry });
      expect(parts(calendar, 'entry').map(textOf)).to.eql(['FAIR', 'TALK']);
    });
  });
}

describe('week view across days', () => {
  it('packs all-day bars that do not meet into one row', async () => {
    const entries = [
      entry('Early', '2025-06-09', '2025-06-11'),
      entry('Middle', '2025-06-11', '2025-06-12'),
      entry('Late', '2025-06-13', '2025-06-15'),
    ];
    const calendar = await mount({ view: 'week', entries });
    expect(boxOf(calendar, 'Late').top).to.equal(boxOf(calendar, 'Early').top);
    expect(boxOf(calendar, 'Middle').top).to.be.at.least(boxOf(calendar, 'Early').bottom);
    for (const { id, start, end } of entries) {
      expect(boxOf(calendar, id).left).to.be.closeTo(rect(dayPart(calendar, start)).left, 6);
      expect(boxOf(calendar, id).right).to.be.closeTo(rect(dayPart(calendar, end)).right, 6);
    }
  });

  it('opens a day from its heading', async () => {
    const calendar = await mount({ view: 'week' });
    await click(parts(calendar, 'weekday')[3]);
    expect(visibleDates(calendar)).to.eql(['2025-06-12']);
  });
});

describe('peek', () => {
  const narrow = (properties) => mount({ view: 'week', ...properties }, { width: 390 });
  const arrows = (calendar) => ['previous', 'next'].filter((side) => part(calendar, `peek-${side}`));
  async function swipeOver(calendar, across, down) {
    await swipe({ x: 200, y: 500 }, across, down);
    await settle(calendar);
  }

  it('shows three days around the active date below 768 px', async () => {
    const calendar = await mount({ view: 'week', activeDate: '2025-06-12' }, { width: 768 });
    expect([visibleDates(calendar), arrows(calendar)]).to.eql([june(9, 15), []]);
    await resize(calendar, 767);
    expect([visibleDates(calendar), arrows(calendar)]).to.eql([june(11, 13), ['previous', 'next']]);
  });

  it('moves by arrows, which are gone at the edges of the week', async () => {
    const calendar = await narrow();
    expect([visibleDates(calendar), arrows(calendar)]).to.eql([june(9, 11), ['next']]);
    for (const [side, day, dates, left] of [
      ['next', 12, june(11, 13), ['previous', 'next']],
      ['next', 14, june(13, 15), ['previous']],
      ['previous', 12, june(11, 13), ['previous', 'next']],
      ['previous', 10, june(9, 11), ['next']],
    ]) {
      await click(part(calendar, `peek-${side}`));
      expect([calendar.activeDate.day, visibleDates(calendar), arrows(calendar)]).to.eql([day, dates, left]);
    }
  });

  for (const [dir, forward] of [
    ['ltr', -150],
    ['rtl', 150],
  ]) {
    it(`moves by a swipe, and stays inside the week (${dir})`, async () => {
      const calendar = await narrow({ dir });
      for (const [across, dates] of [
        [forward, june(11, 13)],
        [forward, june(13, 15)],
        [forward, june(13, 15)],
        [-forward, june(11, 13)],
      ]) {
        await swipeOver(calendar, across);
        expect(visibleDates(calendar)).to.eql(dates);
      }
    });
  }

  it('does not open the entry on which a swipe begins', async () => {
    const calendar = await narrow({ entries: [entry('Talk', '2025-06-11T13:00', '2025-06-11T15:00')] });
    await swipe(centreOf(part(calendar, 'entry')), -150);
    await settle(calendar);
    expect(visibleDates(calendar)).to.eql(june(11, 13));
    expect(parts(calendar, 'menu')).to.have.length(0);
  });

  it('ignores a short swipe, and scrolls on an upright one', async () => {
    const calendar = await narrow();
    await swipeOver(calendar, -30);
    const before = lineOf(calendar, 0);
    await swipeOver(calendar, -60, 200);
    expect(lineOf(calendar, 0)).to.be.above(before);
    expect(visibleDates(calendar)).to.eql(june(9, 11));
  });
});
