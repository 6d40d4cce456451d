import { expect } from 'chai';
import { TODAY, dayPart, mount, part, parts, textOf, titleOf, visibleDates } from './support/calendar.js';
import { centreOf, click } from './support/driver.js';

const rect = (element) => element.getBoundingClientRect();
const datesFrom = (first, length) =>
  Array.from({ length }, (_, days) => new Date(Date.parse(first) + days * 864e5).toISOString().slice(0, 10));
const show = (properties, size) => mount({ view: 'year', ...properties }, size);
const isHit = (element, { x, y } = centreOf(element)) => element.contains(element.getRootNode().elementFromPoint(x, y));
const weekNumberOf = (calendar, date) =>
  dayPart(calendar, date).closest('[role=row]').querySelector('[part~="week-number"]');

const COUNTS = { '2025-03-03': 1, '2025-03-04': 2, '2025-03-05': 3, '2025-03-06': 4 };
const entries = Object.entries(COUNTS).flatMap(([start, length]) =>
  Array.from({ length }, () => ({ heading: 'Class', start })),
);

describe('year view', () => {
  for (const yearDensityMode of ['dot', 'heatmap', 'count']) {
    it(`makes busy days as high as free ones, as ${yearDensityMode}`, async () => {
      const calendar = await show({ entries, yearDensityMode });
      expect(rect(dayPart(calendar, '2025-03-06')).height).to.equal(rect(dayPart(calendar, '2025-03-07')).height);
    });
  }

  for (const [year, length] of [
    [2025, 365],
    [2024, 366],
  ]) {
    it(`shows each of the ${length} days of ${year} once, in twelve months`, async () => {
      const calendar = await show({ activeDate: `${year}-06-10` });
      expect(visibleDates(calendar)).to.eql(datesFrom(`${year}-01-01`, length));
      expect(parts(calendar, 'month-name').map(textOf).join(' ')).to.equal(
        'January February March April May June July August September October November December',
      );
    });
  }

  for (const firstDayOfWeek of [0, 1, 6]) {
    it(`puts each day under its weekday when weeks begin on day ${firstDayOfWeek}`, async () => {
      const calendar = await show({ firstDayOfWeek });
      for (const day of parts(calendar, 'day')) {
        const weekday = new Date(day.dataset.date).getUTCDay();
        const heading = day.closest('[role=grid]').querySelectorAll('[part~="weekday"]')[
          (weekday - firstDayOfWeek + 7) % 7
        ];
        expect(textOf(heading)).to.equal('SMTWTFS'[weekday]);
        expect(centreOf(day).x).to.be.closeTo(centreOf(heading).x, 1);
      }
    });
  }

  it('numbers the weeks beside their days, also at the turn of the year', async () => {
    const calendar = await show({ activeDate: '2027-01-01', locale: 'de-AT' });
    for (const [date, week] of Object.entries({
      '2027-01-03': '53',
      '2027-01-04': '1',
      '2027-06-10': '23',
      '2027-12-31': '52',
    })) {
      expect(textOf(weekNumberOf(calendar, date)), date).to.equal(week);
      expect(centreOf(weekNumberOf(calendar, date)).y).to.be.closeTo(centreOf(dayPart(calendar, date)).y, 1);
    }
  });

  it('gives days their states', async () => {
    const calendar = await show();
    for (const [state, count] of Object.entries({ today: 1, past: 160, weekend: 104, outside: 0 })) {
      expect(parts(calendar, 'day', `[part~="${state}"]`).length, state).to.equal(count);
      expect(parts(calendar, 'day', `[data-${state}]`).length, state).to.equal(count);
    }
    expect(part(calendar, 'today').dataset.date).to.equal(TODAY);
  });

  for (const width of [1280, 800, 520, 320]) {
    it(`fits ${width} px, opens on the active day and reaches the last one`, async () => {
      const calendar = await show({}, { width, height: 600 });
      expect(isHit(dayPart(calendar, TODAY))).to.equal(true);
      for (const day of parts(calendar, 'day').map(rect)) {
        expect(day.right).to.be.at.most(rect(calendar).right);
        expect(Math.min(day.width, day.height)).to.be.at.least(24);
      }
      await click(dayPart(calendar, '2025-12-31'));
      expect(titleOf(calendar)).to.equal('December 2025');
    });
  }

  it('fits the default height without scrolling, even when every row of months has six weeks', async () => {
    const calendar = await mount({ view: 'year', activeDate: '2026-12-21' }, { width: 1280, height: 704 });
    const { scrollHeight, clientHeight } = calendar.shadowRoot.querySelector('.scroller');
    expect(scrollHeight).to.equal(clientHeight);
  });

  describe('density', () => {
    const dotted = (calendar) =>
      parts(calendar, 'day')
        .filter(
          (day) =>
            getComputedStyle(day).borderImageSource !== 'none' || getComputedStyle(day, '::after').content !== 'none',
        )
        .map((day) => day.dataset.date);

    it('marks each day that has entries with a dot', async () => {
      const overYearEnd = { heading: 'Closed', start: '2025-12-30', end: '2026-01-02' };
      const untilMidnight = { heading: 'Late', start: '2025-06-10T22:00', end: '2025-06-11T00:00' };
      const calendar = await show({ entries: [...entries, overYearEnd, untilMidnight] });
      expect(dotted(calendar)).to.eql([...Object.keys(COUNTS), TODAY, '2025-12-30', '2025-12-31']);
    });

    it('shades busier days more strongly in the heatmap', async () => {
      const calendar = await show({ entries, yearDensityMode: 'heatmap' });
      const canvas = new OffscreenCanvas(1, 1).getContext('2d');
      const brightness = datesFrom('2025-03-02', 5).map((date) => {
        for (const colour of ['white', getComputedStyle(dayPart(calendar, date)).backgroundColor]) {
          canvas.fillStyle = colour;
          canvas.fillRect(0, 0, 1, 1);
        }
        return canvas.getImageData(0, 0, 1, 1).data.reduce((sum, channel) => sum + channel);
      });
      for (const count of [1, 2, 3, 4]) expect(brightness[count]).to.be.below(brightness[count - 1] - 20);
    });

    it("writes each day's count inside its cell", async () => {
      const calendar = await show({ entries, yearDensityMode: 'count' });
      const counts = parts(calendar, 'day').flatMap((day) =>
        [...day.querySelectorAll('small')].map((count) => [day, count]),
      );
      expect(Object.fromEntries(counts.map(([day, count]) => [day.dataset.date, Number(textOf(count))]))).to.eql(
        COUNTS,
      );
      for (const [day, count] of counts) {
        expect(isHit(count)).to.equal(true);
        expect(rect(count).top).to.be.at.least(rect(day.querySelector('time')).bottom);
        expect(rect(count).bottom).to.be.at.most(rect(day).bottom);
      }
    });

    it('marks every day for a century-long entry, with no further elements', async () => {
      const empty = await show();
      const calendar = await show({ entries: [{ heading: 'Lease', start: '1975-01-01', end: '2074-12-31' }] });
      expect(dotted(calendar)).to.have.length(365);
      expect(calendar.shadowRoot.querySelectorAll('*')).to.have.length(empty.shadowRoot.querySelectorAll('*').length);
    });
  });

  describe('drill', () => {
    for (const [yearDrillTarget, view] of [
      ['week', 'week'],
      [undefined, 'month'],
      ['day', 'day'],
    ]) {
      it(`opens the ${view} from a day`, async () => {
        const calendar = await show({ yearDrillTarget });
        await click(dayPart(calendar, '2025-03-05'));
        expect([calendar.view, calendar.activeDate]).to.eql([view, { year: 2025, month: 3, day: 5 }]);
      });
    }

    for (const [date, monday] of [
      ['2025-03-05', '2025-03-03'],
      ['2025-01-01', '2024-12-30'],
    ]) {
      it(`opens the week of ${date} from its number`, async () => {
        const calendar = await show();
        await click(weekNumberOf(calendar, date));
        expect(visibleDates(calendar)).to.eql(datesFrom(monday, 7));
      });
    }

    it('opens the month from its name, whatever yearDrillTarget is', async () => {
      const calendar = await show({ yearDrillTarget: 'day' });
      await click(parts(calendar, 'month-name')[8]);
      expect([calendar.view, titleOf(calendar)]).to.eql(['month', 'September 2025']);
    });
  });
});
