import { expect } from 'chai';
import { dayPart, focused, mount, part, pieces, settle, visibleDates } from './support/calendar.js';
import { centreOf, click, press, swipe } from './support/driver.js';

const xOf = (element) => centreOf(element).x;

// Each test runs in both directions: `forward` is the sign of a step towards later days.
for (const [name, properties, forward] of [
  ['he', { locale: 'he' }, -1],
  ['en with dir="rtl"', { dir: 'rtl' }, -1],
  ['ar with dir="ltr"', { locale: 'ar', dir: 'ltr' }, 1],
]) {
  const sideOf = (element, other) => Math.sign(xOf(element) - xOf(other));

  describe(`the direction of ${name}`, () => {
    for (const view of ['week', 'month', 'year']) {
      it(`orders the columns of the ${view} view`, async () => {
        const calendar = await mount({ ...properties, view });
        expect(sideOf(dayPart(calendar, '2025-06-11'), dayPart(calendar, '2025-06-10'))).to.equal(forward);
      });
    }

    it('places and turns the arrows', async () => {
      const calendar = await mount({ ...properties, view: 'week', activeDate: '2025-06-12' }, { width: 390 });
      for (const [earlier, later] of [
        ['previous-button', 'next-button'],
        ['peek-previous', 'peek-next'],
      ]) {
        expect(sideOf(part(calendar, later), part(calendar, earlier))).to.equal(forward);
        if (later === 'peek-next') continue;
        for (const [button, way] of [
          [later, forward],
          [earlier, -forward],
        ]) {
          const path = part(calendar, button).querySelector('path');
          const [end, tip] = [0, 0.5].map(
            (share) => path.getPointAtLength(path.getTotalLength() * share).matrixTransform(path.getScreenCTM()).x,
          );
          expect(Math.sign(tip - end), button).to.equal(way);
        }
      }
    });

    it('moves the focus the way the key points', async () => {
      const calendar = await mount(properties);
      dayPart(calendar, '2025-06-10').focus();
      await press('ArrowLeft');
      expect(focused(calendar).dataset.date).to.equal(forward > 0 ? '2025-06-09' : '2025-06-11');
    });

    it('pulls in the next month, or the next days, with a swipe', async () => {
      const calendar = await mount(properties, { width: 390 });
      await swipe({ x: 200, y: 400 }, -120 * forward);
      await settle(calendar);
      expect(calendar.activeDate.month).to.equal(7);
      Object.assign(calendar, { view: 'week', activeDate: '2025-06-10' });
      await settle(calendar);
      await swipe({ x: 200, y: 400 }, -120 * forward);
      await settle(calendar);
      expect(visibleDates(calendar)).to.include('2025-06-13');
    });

    for (const view of ['week', 'month']) {
      it(`stretches a bar over its own days in the ${view} view`, async () => {
        const calendar = await mount({
          ...properties,
          view,
          entries: [{ id: 'a', heading: 'Fair', start: '2025-06-10', end: '2025-06-12' }],
        });
        const bar = pieces(calendar, 'a')[0].getBoundingClientRect();
        const covered = visibleDates(calendar).filter(
          (date) =>
            xOf(dayPart(calendar, date)) > bar.left &&
            xOf(dayPart(calendar, date)) < bar.right &&
            date >= '2025-06-09' &&
            date <= '2025-06-15',
        );
        expect(covered).to.eql(['2025-06-10', '2025-06-11', '2025-06-12']);
      });
    }

    it('opens the menu on the forward side, with its close button at the end', async () => {
      const calendar = await mount({ ...properties, entries: [{ id: 'a', heading: 'Fair', start: '2025-06-12' }] });
      const [piece] = pieces(calendar, 'a');
      await click(piece);
      expect(sideOf(part(calendar, 'menu'), piece)).to.equal(forward);
      expect(sideOf(part(calendar, 'menu-close'), part(calendar, 'menu'))).to.equal(forward);
    });

    it('lets each heading keep its own direction', async () => {
      const entries = [
        { id: 'latin', heading: 'Ship it!', start: '2025-06-10' },
        { id: 'hebrew', heading: 'פגישה Q3!', start: '2025-06-11' },
      ];
      const calendar = await mount({ ...properties, entries });
      const directions = entries.map(
        ({ id }) => getComputedStyle(pieces(calendar, id)[0].querySelector('bdi')).direction,
      );
      expect(directions).to.eql(['ltr', 'rtl']);
    });

    for (const view of ['day', 'month', 'agenda'])
      it(`begins headings of either direction on one side, in the ${view} view`, async () => {
        const entries = ['Ship it', 'פגישה'].map((heading, id) => ({
          id,
          heading,
          start: `2025-06-10T${10 + id * 5}:00`,
          end: `2025-06-10T${14 + id * 5}:00`,
        }));
        const calendar = await mount({ ...properties, view, entries });
        const [latin, hebrew] = entries.map(({ id }) => {
          const text = document.createRange();
          text.selectNodeContents(pieces(calendar, id)[0].querySelector('bdi'));
          return text.getBoundingClientRect()[forward > 0 ? 'left' : 'right'];
        });
        expect(latin).to.be.closeTo(hebrew, 3);
      });
  });
}
