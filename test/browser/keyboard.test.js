import { expect } from 'chai';
import {
  TODAY,
  attach,
  dayPart,
  focused,
  mount,
  part,
  parts,
  record,
  resize,
  settle,
  titleOf,
  until,
} from './support/calendar.js';
import { CROWD, SIZES } from './support/crowd.js';
import { press } from './support/driver.js';

const GRIDS = ['day', 'week', 'month', 'year'];
const focusedDate = (calendar) => focused(calendar)?.dataset.date;
const focusedId = (calendar) => focused(calendar)?.dataset.entryId;
const exitButton = () => attach(Object.assign(document.createElement('button'), { textContent: 'After' }));

async function onToday(properties, size = SIZES.wide) {
  const calendar = await mount({ entries: CROWD, ...properties }, size);
  dayPart(calendar, properties?.activeDate ?? TODAY).focus();
  return calendar;
}

/** Presses a key until focus stops moving, and gives everything that had it. */
async function walk(calendar, key) {
  const seen = [];
  while (focused(calendar) && !seen.includes(focused(calendar))) {
    seen.push(focused(calendar));
    await press(key);
  }
  return seen;
}

async function reach(calendar, selector) {
  await press('Tab');
  for (let presses = 0; presses < 40 && !focused(calendar).matches(selector); presses++) await press('ArrowDown');
  expect(focused(calendar).matches(selector), selector).to.equal(true);
}

function isOnScreen(calendar, element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(calendar.shadowRoot.elementFromPoint(left + width / 2, top + Math.min(height / 2, 12)));
}

// Each key starts from the day that the last one reached. The dates are read off a paper calendar.
const ACROSS = { Forward: '2025-06-11', End: '2025-06-15', Home: '2025-06-09', Back: '2025-06-08' };
const MONTHS = { ArrowDown: '2025-06-15', PageDown: '2025-07-15', ArrowUp: '2025-07-08', PageUp: '2025-06-08' };
const YEARS = { 'Shift+PageDown': '2026-06-08', 'Shift+PageUp': '2025-06-08' };
const ROUTES = {
  day: { ...ACROSS, PageDown: '2025-06-09', PageUp: '2025-06-08', ...YEARS },
  week: { ...ACROSS, PageDown: '2025-06-15', PageUp: '2025-06-08', ...YEARS },
  month: { ...ACROSS, ...MONTHS, ...YEARS },
  year: { ...ACROSS, ...MONTHS, ...YEARS },
};

for (const [width, size] of Object.entries(SIZES)) {
  for (const locale of ['en', 'ar']) {
    describe(`keys, ${width}, ${locale}`, () => {
      const arrows =
        locale === 'ar' ? { Forward: 'ArrowLeft', Back: 'ArrowRight' } : { Forward: 'ArrowRight', Back: 'ArrowLeft' };

      for (const view of GRIDS) {
        it(`move through the ${view} view, which keeps one tab stop`, async () => {
          const calendar = await onToday({ view, locale }, size);
          for (const [key, date] of Object.entries(ROUTES[view])) {
            await press(arrows[key] ?? key);
            expect(focusedDate(calendar), key).to.equal(date);
            const stops = [...calendar.shadowRoot.querySelectorAll('[role=grid] *')].filter(
              (node) => node.tabIndex >= 0,
            );
            expect(
              stops.map((stop) => stop.dataset.date),
              key,
            ).to.eql([date]);
          }
        });

        it(`reach every control of a crowded day in the ${view} view`, async () => {
          const calendar = await onToday({ view, locale }, size);
          const day = dayPart(calendar, TODAY).getBoundingClientRect();
          const overlaps = (box) =>
            box.left < day.right - 2 &&
            box.right > day.left + 2 &&
            (view !== 'month' || (box.top < day.bottom && box.bottom > day.top));
          const expected =
            view === 'year'
              ? [parts(calendar, 'month-name')[5], dayPart(calendar, TODAY).parentElement.querySelector('button')]
              : [...calendar.shadowRoot.querySelectorAll('[role=grid] button')].filter(
                  (button) => button.matches('[aria-expanded]') || overlaps(button.getBoundingClientRect()),
                );
          await press('Tab');
          const seen = [];
          for (const _ of expected) {
            seen.push(focused(calendar));
            expect(isOnScreen(calendar, focused(calendar)), focused(calendar).ariaLabel).to.equal(true);
            await press(arrows.Forward);
          }
          expect(expected.length).to.be.above(0);
          expect(expected.filter((control) => !seen.includes(control)).map((control) => control.ariaLabel)).to.eql([]);
          await press('Escape');
          expect(focusedDate(calendar)).to.equal(TODAY);
        });
      }
    });
  }

  describe(`Tab, ${width}`, () => {
    for (const view of GRIDS) {
      it(`crosses the ${view} view in few presses, both ways`, async () => {
        const calendar = await mount({ entries: CROWD, view }, size);
        const after = exitButton();
        part(calendar, 'previous-button').focus();
        const forward = await walk(calendar, 'Tab');
        expect(document.activeElement === after).to.equal(true);
        expect(forward.filter((stop) => stop.closest('.view')).length).to.be.within(2, 15);
        await press('Shift+Tab');
        expect(focusedDate(calendar)).to.equal(TODAY);
        do await press('Shift+Tab');
        while (focused(calendar).matches('[part^=peek]'));
        expect(focused(calendar).matches('[part=view-button]')).to.equal(true);
      });
    }
  });
}

describe('Enter and Space', () => {
  for (const [view, key, opens] of [
    ['month', 'Enter', 'day'],
    ['week', 'Space', 'day'],
    ['year', 'Enter', 'month'],
  ]) {
    it(`open the ${opens} from a day of the ${view}`, async () => {
      const calendar = await onToday({ view });
      await press('ArrowRight', key);
      expect([calendar.view, focusedDate(calendar)]).to.eql([opens, '2025-06-11']);
    });
  }

  for (const [name, view, date] of [
    ['month-name', 'month', '2025-06-01'],
    ['week-number', 'week', '2025-06-09'],
  ]) {
    it(`open the ${view} from the year's ${name}`, async () => {
      const calendar = await onToday({ view: 'year' });
      await reach(calendar, `[part=${name}]`);
      await press('Enter');
      expect([calendar.view, focusedDate(calendar)]).to.eql([view, date]);
    });
  }

  it('open a menu that holds Tab and gives focus back', async () => {
    const calendar = await onToday({ view: 'week' });
    await reach(calendar, '[data-entry-id=standup]');
    await press('Enter');
    for (const key of ['Tab', 'Shift+Tab']) {
      const stops = await walk(calendar, key);
      expect(stops.filter((stop) => stop.closest('#menu')).length)
        .to.equal(stops.length)
        .and.be.above(1);
    }
    await press('Escape');
    expect(focusedId(calendar)).to.equal('standup');
  });

  for (const view of ['day', 'week', 'month']) {
    it(`open the whole day's list from the ${view}, and a menu from the list`, async () => {
      const calendar = await onToday({ view }, SIZES.narrow);
      await reach(calendar, '[part=more]');
      const more = focused(calendar);
      await press('Enter');
      // The fair, four deadlines, the standup and fourteen talks.
      expect(new Set((await walk(calendar, 'ArrowDown')).map((row) => row.dataset.entryId)).size).to.equal(20);
      const last = focusedId(calendar);
      await press('Enter');
      expect(focused(calendar).closest('#menu')).not.to.equal(null);
      await press('Escape');
      expect(focusedId(calendar)).to.equal(last);
      await press('Tab');
      expect(focused(calendar).part.value).to.equal('list-close');
      await press('Escape');
      expect(focused(calendar) === more).to.equal(true);
    });
  }

  it('draw the rest of a long list, and carry on at its next row', async () => {
    const entries = Array.from({ length: 450 }, (_, n) => ({ id: `e${n}`, heading: `Task ${n}`, start: TODAY }));
    const calendar = await onToday({ entries });
    await reach(calendar, '[part=more]');
    await press('Enter');
    // Without scrolling, which would draw the next rows by itself.
    part(calendar, 'list').querySelector('.more').focus({ preventScroll: true });
    await press('Enter');
    expect(focusedId(calendar)).to.equal('e200');
    await press('End');
    await until(() => part(calendar, 'entry', '[data-entry-id=e449]'));
    expect(focusedId(calendar)).to.equal('e400');
    await press('End');
    expect(focusedId(calendar)).to.equal('e449');
  });

  it('expand the all-day area', async () => {
    const calendar = await onToday({ view: 'week' });
    await reach(calendar, '[aria-expanded]');
    await press('Space');
    expect(focused(calendar).ariaExpanded).to.equal('true');
  });

  for (const locale of ['en', 'ar']) {
    it(`work the peek arrows, which hand focus over at the week's edge (${locale})`, async () => {
      const calendar = await onToday({ view: 'week', locale }, SIZES.narrow);
      await press('Shift+Tab', 'Enter');
      expect([calendar.activeDate.day, focused(calendar).part.value]).to.eql([12, 'peek-next']);
      await press('Enter');
      expect([calendar.activeDate.day, focused(calendar).part.value]).to.eql([14, 'peek-previous']);
    });
  }
});

describe('keys that leave the period', () => {
  it('can be stopped by the host', async () => {
    const calendar = await onToday();
    const events = record(calendar, 'switchdate');
    calendar.addEventListener('switchdate', (event) => event.preventDefault());
    await press('ArrowRight', 'PageUp');
    expect(events).to.eql([{ type: 'switchdate', detail: { direction: 'previous' } }]);
    expect(focusedDate(calendar)).to.equal('2025-06-11');
  });

  it('stop at the last day there is', async () => {
    const calendar = await onToday({ activeDate: '9999-12-31' });
    await press('ArrowRight', 'PageDown');
    expect(focusedDate(calendar)).to.equal('9999-12-31');
  });

  it('keep the day in sight in a year that scrolls', async () => {
    const calendar = await onToday({ view: 'year' }, SIZES.narrow);
    await press('PageDown', 'PageDown', 'PageDown', 'Shift+PageDown');
    expect(isOnScreen(calendar, dayPart(calendar, '2026-09-10'))).to.equal(true);
  });

  it('scroll the hours with Up and Down', async () => {
    const calendar = await onToday({ view: 'week' });
    const hours = focused(calendar).closest('.scroller');
    const top = hours.scrollTop;
    await press('ArrowUp');
    await until(() => hours.scrollTop < top);
    expect(focusedDate(calendar)).to.equal(TODAY);
  });
});

describe('focus', () => {
  async function change(calendar, properties) {
    await settle(Object.assign(calendar, properties));
  }

  for (const view of ['day', 'week', 'month']) {
    it(`follows an entry through new data in the ${view}, then falls back to the day`, async () => {
      const [standup] = CROWD;
      const calendar = await onToday({ view, entries: [standup] });
      await press('Tab');
      await change(calendar, { entries: [{ heading: 'Early', start: `${TODAY}T08:00` }, { ...standup }] });
      expect(focusedId(calendar)).to.equal('standup');
      await change(calendar, { entries: [{ heading: 'Other', start: `${TODAY}T08:00` }] });
      expect(focusedDate(calendar)).to.equal(TODAY);
    });
  }

  it('stays on the active day when the host changes date, view, locale or width', async () => {
    const calendar = await onToday();
    for (const properties of [
      { activeDate: '2026-02-03' },
      ...GRIDS.map((view) => ({ view })),
      { locale: 'ar' },
      { view: 'week' },
      { firstDayOfWeek: 0 },
    ]) {
      await change(calendar, properties);
      expect(focusedDate(calendar), JSON.stringify(properties)).to.equal('2026-02-03');
    }
    await resize(calendar, 390);
    expect(focusedDate(calendar)).to.equal('2026-02-03');
  });

  it('returns from a list to "more", also from a row that the grid draws too', async () => {
    const calendar = await onToday();
    await reach(calendar, '[part=more]');
    await press('Enter');
    expect(focusedId(calendar)).to.equal('fair');
    await press('Escape');
    expect(focused(calendar).part.value).to.equal('more');
  });

  it('is not taken from the page', async () => {
    const calendar = await onToday();
    const after = exitButton();
    after.focus();
    await change(calendar, { view: 'week', activeDate: '2026-02-03', entries: [] });
    expect(document.activeElement === after).to.equal(true);
  });

  it('does not scroll the hours back when new data arrives', async () => {
    const late = { id: 'late', heading: 'Late', start: `${TODAY}T23:00` };
    const calendar = await onToday({ view: 'day', entries: [late] });
    await press('Tab');
    const hours = focused(calendar).closest('.scroller');
    hours.scrollTop = 0;
    await change(calendar, { entries: [CROWD[0], late] });
    expect([focusedId(calendar), hours.scrollTop]).to.eql(['late', 0]);
  });

  it('stays on a header button, and moves on when that is disabled', async () => {
    const calendar = await mount({ activeDate: '9999-10-01' });
    part(calendar, 'next-button').focus();
    await press('Enter', 'Enter');
    await settle(calendar);
    expect([titleOf(calendar), focusedDate(calendar)]).to.eql(['December 9999', '9999-12-01']);
  });

  it('stays in a menu whose link goes away', async () => {
    const calendar = await onToday({ entries: [CROWD[0]] });
    await press('Tab', 'Enter');
    part(calendar, 'menu').querySelector('a').focus();
    await change(calendar, { entries: [{ ...CROWD[0], url: undefined }] });
    expect(focused(calendar)?.part.value).to.equal('menu-close');
  });

  it('goes to the day when the entry of an open menu goes away', async () => {
    const calendar = await onToday({ entries: [CROWD[0]] });
    await press('Tab', 'Enter');
    await change(calendar, { entries: [CROWD[3]] });
    expect(focusedDate(calendar)).to.equal(TODAY);
  });

  it('returns to the entry of a menu that was open while the data changed', async () => {
    const calendar = await onToday({ entries: [CROWD[0]] });
    await press('Tab', 'Enter');
    await change(calendar, { entries: [CROWD[3], CROWD[0]] });
    await press('Escape');
    expect(focusedId(calendar)).to.equal('standup');
  });

  it('leaves keys alone in what a host draws inside an entry', async () => {
    const calendar = await onToday({
      entries: [CROWD[0]],
      renderEntry: () => Object.assign(document.createElement('input'), { value: 'ab' }),
    });
    const input = part(calendar, 'entry').querySelector('input');
    input.focus();
    await press('End', 'ArrowLeft');
    expect(input.selectionStart).to.equal(1);
  });
});
