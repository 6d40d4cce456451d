import { expect } from 'chai';
import { html } from 'lit';
import {
  TODAY,
  dayPart,
  mount,
  part,
  parts,
  pieces,
  resize,
  settle,
  textOf,
  titleOf,
  visibleDates,
  warnings,
} from './support/calendar.js';
import { centreOf, click, setHostZone, swipe } from './support/driver.js';

const rect = (element) => element.getBoundingClientRect();
const dateAfter = (first, days) => new Date(Date.parse(first) + days * 864e5).toISOString().slice(0, 10);
const datesFrom = (first, length) => Array.from({ length }, (_, days) => dateAfter(first, days));
const entry = (id, start, end) => ({ id, heading: id, start, end });
const crowd = (length, date) => Array.from({ length }, (_, n) => entry(`e${n}`, `${date}T09:00`, `${date}T10:00`));
const countIn = (more) => (more ? Number(textOf(more).match(/\d+/)[0]) : 0);
const elementCount = (calendar) => calendar.shadowRoot.querySelectorAll('*').length;
const entryAt = (calendar, x, y) =>
  calendar.shadowRoot.elementFromPoint(x, y)?.closest('[part~="entry"]')?.dataset.entryId;

/** The days in which a click at the piece's height reaches it. */
function daysUnder(calendar, piece) {
  const { y } = centreOf(piece);
  return parts(calendar, 'day')
    .filter((day) => rect(day).top < y && y < rect(day).bottom)
    .filter((day) => entryAt(calendar, centreOf(day).x, y) === piece.dataset.entryId)
    .map((day) => day.dataset.date);
}

describe('month view', () => {
  it('keeps a day and its number when its first entry comes, and names it once', async () => {
    const calendar = await mount();
    const day = dayPart(calendar, TODAY);
    const number = day.querySelector('time');
    const names = () => [day, ...day.querySelectorAll('div')].flatMap((one) => (one.ariaLabel ? one.role : []));
    expect(names()).to.eql(['gridcell']);
    calendar.entries = [{ heading: 'Class', start: `${TODAY}T10:00` }];
    await settle(calendar);
    expect(names()).to.eql(['group']);
    expect(number.isConnected).to.equal(true);
  });

  describe('grid', () => {
    afterEach(() => setHostZone(''));

    it('lays whole weeks out in equal cells under their weekdays', async () => {
      const calendar = await mount();
      expect(visibleDates(calendar)).to.eql(datesFrom('2025-05-26', 42));
      const weekdays = parts(calendar, 'weekday');
      expect(weekdays.map(textOf)).to.eql(['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']);
      const days = parts(calendar, 'day');
      const first = rect(days[0]);
      days.forEach((day, index) => {
        expect(centreOf(day).x).to.be.closeTo(centreOf(weekdays[index % 7]).x, 1);
        expect(rect(day).top).to.be.closeTo(first.top + Math.floor(index / 7) * (first.height + 1), 2);
        expect(day.matches('[role=grid] [role=row] [role=gridcell]')).to.equal(true);
      });
      expect(rect(days.at(-1)).bottom).to.be.closeTo(rect(calendar).bottom, 2);
    });

    it('begins the week on firstDayOfWeek', async () => {
      const calendar = await mount({ firstDayOfWeek: 0 });
      expect(visibleDates(calendar)).to.eql(datesFrom('2025-06-01', 35));
      expect(textOf(part(calendar, 'weekday'))).to.equal('Sun');
    });

    it('shows week numbers beside the rows only when asked', async () => {
      const calendar = await mount();
      expect(parts(calendar, 'week-number')).to.have.length(0);
      calendar.weekNumbers = true;
      await settle(calendar);
      const numbers = parts(calendar, 'week-number');
      expect(numbers.map(textOf)).to.eql(['22', '23', '24', '25', '26', '27']);
      expect(rect(numbers[2]).top).to.be.closeTo(rect(dayPart(calendar, '2025-06-09')).top, 1);
      expect(rect(numbers[2]).right).to.be.closeTo(rect(dayPart(calendar, '2025-06-09')).left, 1);
    });

    const STATES = {
      today: (date) => date === TODAY,
      past: (date) => date < TODAY,
      weekend: (date) => [0, 6].includes(new Date(date).getUTCDay()),
      outside: (date) => !date.startsWith('2025-06'),
    };
    for (const [state, holds] of Object.entries(STATES)) {
      it(`gives the state "${state}" as a part name and as an attribute`, async () => {
        const calendar = await mount();
        const expected = datesFrom('2025-05-26', 42).filter(holds);
        for (const filter of [`[part~="${state}"]`, `[data-${state}]`])
          expect(parts(calendar, 'day', filter).map((day) => day.dataset.date)).to.eql(expected);
      });
    }

    it('lets the page style a state through ::part', async () => {
      const calendar = await mount();
      const style = document.createElement('style');
      style.textContent = 'lms-calendar::part(day today) { background-color: rgb(1, 2, 3) }';
      calendar.after(style);
      const painted = parts(calendar, 'day').filter((day) => getComputedStyle(day).backgroundColor === 'rgb(1, 2, 3)');
      expect(painted.map((day) => day.dataset.date)).to.eql([TODAY]);
    });

    it('has 28 distinct days in February 2018 in São Paulo', async () => {
      await setHostZone('America/Sao_Paulo');
      expect(new Date(2018, 1, 17).getTimezoneOffset()).to.equal(120);
      expect(new Date(2018, 1, 18).getTimezoneOffset()).to.equal(180);
      const calendar = await mount({ activeDate: '2018-02-17' });
      const days = parts(calendar, 'day', ':not([data-outside])');
      expect(days.map((day) => day.dataset.date)).to.eql(datesFrom('2018-02-01', 28));
      expect(days.map(textOf)).to.eql(Array.from({ length: 28 }, (_, index) => String(index + 1)));
    });

    for (const [direction, title, month, day] of [
      ['next', 'April 2025', 4, 30],
      ['previous', 'February 2025', 2, 28],
    ]) {
      it(`has ${title} as the ${direction} month of 31 March`, async () => {
        const calendar = await mount({ activeDate: '2025-03-31' });
        await click(part(calendar, `${direction}-button`));
        expect(titleOf(calendar)).to.equal(title);
        expect(calendar.activeDate).to.eql({ year: 2025, month, day });
      });
    }

    it('opens a day that is clicked', async () => {
      const calendar = await mount();
      await click(dayPart(calendar, '2025-06-18'));
      expect(visibleDates(calendar)).to.eql(['2025-06-18']);
    });

    it('turns the page on a swipe', async () => {
      const calendar = await mount({}, { width: 390 });
      await swipe({ x: 300, y: 400 }, -150);
      await settle(calendar);
      expect(titleOf(calendar)).to.equal('July 2025');
    });
  });

  describe('entries', () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`draws a multi-day entry as one bar in each week row, marked where it continues (${dir})`, async () => {
        const calendar = await mount({ dir, entries: [entry('Fair', '2025-06-06', '2025-06-17')] });
        const bars = pieces(calendar, 'Fair');
        expect(bars.map((bar) => daysUnder(calendar, bar))).to.eql([
          datesFrom('2025-06-06', 3),
          datesFrom('2025-06-09', 7),
          datesFrom('2025-06-16', 2),
        ]);
        for (const [side, expected] of [
          ['before', [false, true, true]],
          ['after', [true, true, false]],
        ]) {
          expect(bars.map((bar) => bar.hasAttribute(`data-continues-${side}`))).to.eql(expected);
          expect(bars.map((bar) => getComputedStyle(bar, `::${side}`).content !== 'none')).to.eql(expected);
        }
      });
    }

    it('keeps crossing bars and timed entries clear of each other', async () => {
      const entries = [
        entry('Talk', '2025-06-11T09:00', '2025-06-11T10:00'),
        entry('Fair', '2025-06-09', '2025-06-11'),
        entry('Camp', '2025-06-11', '2025-06-13'),
      ];
      const calendar = await mount({ entries });
      expect(entries.map(({ id }) => daysUnder(calendar, pieces(calendar, id)[0]))).to.eql([
        ['2025-06-11'],
        datesFrom('2025-06-09', 3),
        datesFrom('2025-06-11', 3),
      ]);
    });

    for (const [start, end, days] of [
      ['2025-06-10T22:00', '2025-06-11T00:00', [TODAY]],
      ['2025-06-10T21:00', '2025-06-11T03:00', [TODAY, '2025-06-11']],
      ['2025-06-10T00:00', '2025-06-10T00:00', [TODAY]],
    ]) {
      it(`shows ${start} to ${end} on ${days.join(' and ')}`, async () => {
        const calendar = await mount({ entries: [entry('Late', start, end)] });
        expect(pieces(calendar, 'Late').flatMap((piece) => daysUnder(calendar, piece))).to.eql(days);
      });
    }

    it('keeps a heading readable beside its time at the narrowest wide layout', async () => {
      const calendar = await mount({ entries: [entry('Standup', `${TODAY}T10:30`, `${TODAY}T11:00`)] }, { width: 768 });
      const heading = pieces(calendar, 'Standup')[0].querySelector('bdi');
      expect(heading.clientWidth).to.be.at.least(heading.scrollWidth);
    });

    for (const height of [480, 650, 800, 890]) {
      it(`fills a cell and counts the rest at a height of ${height} px`, async () => {
        const calendar = await mount({ entries: crowd(12, TODAY) }, { height });
        const shown = parts(calendar, 'entry');
        const more = part(calendar, 'more');
        expect(textOf(more)).to.equal(shown.length ? `+${12 - shown.length} more` : '12 events');
        for (const piece of shown) expect(daysUnder(calendar, piece)).to.eql([TODAY]);
        expect(rect(dayPart(calendar, TODAY)).bottom - rect(more).bottom).to.be.within(0, rect(more).height + 2);
      });
    }

    it('accounts for every entry of every day where bars are hidden', async () => {
      const entries = Array.from({ length: 30 }, (_, n) =>
        entry(`e${n}`, dateAfter('2025-06-02', (n * 5) % 17), dateAfter('2025-06-02', ((n * 5) % 17) + (n % 6))),
      );
      const calendar = await mount({ entries });
      const drawn = parts(calendar, 'entry').flatMap((piece) => daysUnder(calendar, piece));
      expect(parts(calendar, 'more').length).to.be.above(0);
      for (const date of visibleDates(calendar)) {
        const counted = countIn(dayPart(calendar, date).querySelector('[part~="more"]'));
        const expected = entries.filter(({ start, end }) => start <= date && date <= end).length;
        expect(drawn.filter((day) => day === date).length + counted, date).to.equal(expected);
      }
    });

    for (const width of [1100, 390]) {
      it(`opens the whole day's list from "more" at ${width} px`, async () => {
        const entries = [entry('Fair', '2025-06-09', '2025-06-11'), ...crowd(11, TODAY)];
        const calendar = await mount({ entries }, { width });
        await click(part(calendar, 'more'));
        await settle(calendar);
        const rows = [...part(calendar, 'list').querySelectorAll('[part~="entry"]')];
        const reached = rows.map((row) => entryAt(calendar, centreOf(row).x, centreOf(row).y));
        expect(reached).to.eql(entries.map(({ id }) => id));
        expect(calendar.view).to.equal('month');
      });
    }

    it('shows dots below 768 px of its own width, where it is too low for chips', async () => {
      const calendar = await mount(
        { entries: [{ ...entry('Fair', '2025-06-10', '2025-06-11'), color: 'red' }] },
        { width: 768, height: 480 },
      );
      expect(pieces(calendar, 'Fair').map(textOf)).to.eql(['Fair']);
      await resize(calendar, 767);
      const dots = pieces(calendar, 'Fair');
      const dayAt = ({ x, y }) => calendar.shadowRoot.elementFromPoint(x, y).closest('[part~="day"]').dataset.date;
      expect(dots.map(centreOf).map(dayAt)).to.eql([TODAY, '2025-06-11']);
      for (const dot of dots) {
        expect(textOf(dot)).to.equal('');
        expect(rect(dot).width).to.be.within(4, 12).and.equal(rect(dot).height);
      }
    });

    for (const height of [480, 800]) {
      it(`keeps dots and their count inside the cell at 320 by ${height} px`, async () => {
        const calendar = await mount({ entries: crowd(120, TODAY) }, { width: 320, height });
        const cell = rect(dayPart(calendar, TODAY));
        const dots = parts(calendar, 'entry');
        expect(dots.length + countIn(part(calendar, 'more'))).to.equal(120);
        for (const box of [...dots, part(calendar, 'more')].map(rect)) {
          expect(box.left).to.be.at.least(cell.left);
          expect(box.right).to.be.at.most(cell.right);
          expect(box.bottom).to.be.at.most(cell.bottom);
        }
      });
    }
  });

  describe('renderEntry', () => {
    const entries = [{ ...entry('Talk', `${TODAY}T11:00`, `${TODAY}T12:00`), room: 'Hall' }];
    const RESULTS = {
      'a template': [({ room }) => html`<b>${room}</b>`, 'Hall', true],
      'a node': [({ room }) => Object.assign(document.createElement('b'), { textContent: room }), 'Hall', true],
      'text, which stays text': [({ room }) => `<b>${room}</b>`, '<b>Hall</b>', false],
    };
    for (const [name, [renderEntry, text, hasElement]] of Object.entries(RESULTS)) {
      it(`takes ${name}`, async () => {
        const calendar = await mount({ entries, renderEntry });
        const [piece] = pieces(calendar, 'Talk');
        expect(textOf(piece)).to.equal(text);
        expect(!!piece.querySelector('b')).to.equal(hasElement);
        await click(piece.querySelector('b') ?? piece);
        expect(textOf(part(calendar, 'menu'))).to.include('Talk');
      });
    }

    it('can be set and removed later', async () => {
      const calendar = await mount({ entries });
      calendar.renderEntry = ({ room }) => room;
      await settle(calendar);
      expect(textOf(part(calendar, 'entry'))).to.equal('Hall');
      calendar.renderEntry = undefined;
      await settle(calendar);
      expect(textOf(part(calendar, 'entry'))).to.include('Talk');
    });

    it('warns and shows the heading when it throws', async () => {
      const renderEntry = () => {
        throw new Error('no room');
      };
      const calendar = await mount({ entries, renderEntry });
      expect(textOf(part(calendar, 'entry'))).to.include('Talk');
      expect(warnings.join()).to.match(/renderEntry.*no room/);
    });
  });

  describe('cost', () => {
    const spread = (length) =>
      datesFrom('2025-05-26', 42).flatMap((date, day) =>
        crowd(Math.floor((length + day) / 42), date).map((one) => ({ ...one, id: `${one.id}-${day}` })),
      );

    for (const length of [1000, 100_000]) {
      for (const [width, height] of [
        [1100, 800],
        [1100, 4000],
        [390, 800],
      ]) {
        it(`stays under 1,500 elements with ${length} entries at ${width} by ${height} px`, async () => {
          const calendar = await mount({ entries: spread(length), weekNumbers: true }, { width, height });
          const counted = parts(calendar, 'more').reduce(
            (sum, more) => sum + Number(textOf(more).replace(/\D/g, '')),
            0,
          );
          expect(parts(calendar, 'entry').length + counted).to.equal(length);
          expect(elementCount(calendar)).to.be.below(1500);
        });
      }
    }

    it('stays under 1,500 elements in a tall calendar whose days are exactly full', async () => {
      for (const perDay of [8, 9, 10, 11]) {
        const calendar = await mount({ entries: spread(42 * perDay), weekNumbers: true }, { height: 4000 });
        expect(elementCount(calendar), `${perDay} a day`).to.be.within(42 * 8, 1499);
      }
    });

    it('draws no more for a century than for the weeks in view', async () => {
      const cost = async (start, end) => {
        let calls = 0;
        const calendar = await mount({ entries: [entry('Lease', start, end)] });
        calendar.renderEntry = () => String(++calls);
        await settle(calendar);
        return { calls, bars: pieces(calendar, 'Lease').length, elements: elementCount(calendar) };
      };
      const century = await cost('1975-01-01', '2074-12-31');
      expect(century).to.eql(await cost('2025-05-26', '2025-07-06'));
      expect(century.bars).to.equal(6);
    });
  });
});
