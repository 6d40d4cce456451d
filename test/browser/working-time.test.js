import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import {
  dayPart,
  focused,
  mount,
  part,
  parts,
  pieces,
  settle,
  textOf,
  titleOf,
  visibleDates,
  warnings,
} from './support/calendar.js';
import { TALK, drag, editable, hoursOf, onDay, timesOf, within } from './support/drag.js';
import { emulateMedia } from './support/driver.js';
import { keys, push } from './support/edit-panels.js';

const OFFICE = { view: 'week', locale: 'en-GB', slotMinTime: '08:00', slotMaxTime: '18:00' };
const businessHours = { daysOfWeek: [1, 2, 3, 4, 5], startTime: '09:00', endTime: '17:00' };
const weekdaysOf = (calendar) => new Set(visibleDates(calendar).map((date) => new Date(date).getUTCDay()));

/** The hours at which something begins and ends, in a column that shows those from `first` to `last`. */
function hoursIn(element, first, last) {
  const [box, column] = [element, element.closest('[part~=day]')].map((one) => one.getBoundingClientRect());
  return [box.top, box.bottom].map(
    (y) => Math.round((first + ((y - column.top) / column.height) * (last - first)) * 4) / 4,
  );
}

describe('visible hours', () => {
  it('label and place only what lies between them', async () => {
    const calendar = await mount({ ...OFFICE, entries: [TALK] });
    expect(parts(calendar, 'hour').map((hour) => parseInt(textOf(hour)))).to.eql([
      8, 9, 10, 11, 12, 13, 14, 15, 16, 17,
    ]);
    expect(hoursIn(pieces(calendar, 'talk')[0], 8, 18)).to.eql([12, 14]);
  });

  for (const slotMaxTime of ['26:00', '02:00'])
    it(`reach past midnight with ${slotMaxTime}, for a drag too`, async () => {
      const late = { id: 'late', start: '2025-06-11T00:00', end: '2025-06-11T01:00' };
      const calendar = await editable([late], { ...OFFICE, slotMinTime: '18:00', slotMaxTime });
      const [piece] = pieces(calendar, 'late');
      expect([piece.closest('[part~=day]').dataset.date, hoursIn(piece, 18, 26)]).to.eql(['2025-06-10', [24, 25]]);
      await drag(calendar, within(piece), within(dayPart(calendar, '2025-06-12'), 0.5, 7.5 / 8));
      expect(timesOf(calendar)).to.equal('06-13T01:00 06-13T02:00');
    });

  it('count an entry outside them, which the keyboard reaches', async () => {
    const calendar = await mount({
      ...OFFICE,
      entries: [{ id: 'run', heading: 'Run', start: '2025-06-10T06:00', end: '2025-06-10T07:00' }],
    });
    dayPart(calendar, '2025-06-10').focus();
    await keys(calendar, 'Tab');
    expect(textOf(focused(calendar))).to.equal('+1 more');
    await keys(calendar, 'Enter');
    expect(textOf(part(calendar, 'list'))).to.contain('Run');
  });

  it('open at scrollTime', async () => {
    const calendar = await mount({ view: 'week', scrollTime: '05:00' });
    expect(hoursOf(calendar).scrollTop).to.be.closeTo((hoursOf(calendar).scrollHeight * 5) / 24, 1);
  });

  it('are printed whole', async () => {
    const calendar = await mount({ ...OFFICE, entries: [TALK], businessHours });
    await emulateMedia({ media: 'print' });
    const seen = [
      hoursIn(pieces(calendar, 'talk')[0], 8, 18),
      hoursOf(calendar).scrollHeight - hoursOf(calendar).clientHeight,
    ];
    await emulateMedia({ media: 'screen' });
    expect(seen).to.eql([[12, 14], 0]);
  });

  it('stay as they were for a value that is none, with a warning', async () => {
    const calendar = await mount(OFFICE);
    const wrong = {
      slotMinTime: '8am',
      slotMaxTime: '49:00',
      slotMinutes: 0,
      hiddenDays: [0, 1, 2, 3, 4, 5, 6],
      businessHours: { start: '09:00' },
    };
    Object.assign(calendar, wrong);
    await settle(calendar);
    expect([parts(calendar, 'hour').length, visibleDates(calendar).length]).to.eql([10, 7]);
    expect(Object.keys(wrong).filter((name) => !warnings.some((text) => text.includes(name)))).to.eql([]);
  });
});

describe('hidden days', () => {
  const fortnight = { id: 'long', heading: 'Long', start: '2025-06-09', end: '2025-06-22' };
  for (const view of ['week', 'month', 'year', 'agenda'])
    it(`are not in the ${view} view`, async () => {
      const calendar = await mount({ view, hiddenDays: [0, 3], entries: [fortnight] });
      expect([...weekdaysOf(calendar)].sort()).to.eql([1, 2, 4, 5, 6]);
      await expectAccessible(calendar);
    });

  it('are skipped by Next, arrows and a move by keys', async () => {
    const calendar = await editable([TALK], { view: 'day', hiddenDays: [3, 4] });
    await push(calendar, 'next-button');
    expect(visibleDates(calendar)).to.eql(['2025-06-13']);
    calendar.view = 'month';
    await settle(calendar);
    dayPart(calendar, '2025-06-13').focus();
    await keys(calendar, 'ArrowLeft');
    expect(focused(calendar).dataset.date).to.equal('2025-06-10');
    pieces(calendar, 'talk')[0].focus();
    await keys(calendar, 'm', 'ArrowRight', 'Enter');
    expect(timesOf(calendar)).to.equal('06-13T12:00 06-13T14:00');
  });

  it('take no place in a narrow week', async () => {
    const calendar = await mount({ view: 'week', hiddenDays: [3] }, { width: 390 });
    expect(visibleDates(calendar)).to.eql(['2025-06-09', '2025-06-10', '2025-06-12']);
    await push(calendar, 'peek-next');
    expect(visibleDates(calendar)).to.have.length(3).and.not.contain('2025-06-11');
  });

  for (const dir of ['ltr', 'rtl'])
    it(`leave a bar over its own days, and a drag on them (${dir})`, async () => {
      const fair = { id: 'fair', heading: 'Fair', start: '2025-06-10', end: '2025-06-12' };
      const calendar = await editable([fair, TALK], { hiddenDays: [3], dir });
      const cell = dayPart(calendar, '2025-06-10').offsetWidth;
      expect(pieces(calendar, 'fair')[0].offsetWidth).to.be.closeTo(2 * cell, 12);
      await drag(calendar, within(pieces(calendar, 'talk')[0]), onDay(calendar, '06-19'));
      expect(timesOf(calendar)).to.equal('06-19T12:00 06-19T14:00');
    });

  it('show the next day in place of one that is hidden', async () => {
    const calendar = await mount({ view: 'day', locale: 'en-GB', hiddenDays: [2] });
    expect([visibleDates(calendar), titleOf(calendar).includes('11')]).to.eql([['2025-06-11'], true]);
  });
});

describe('what lies behind', () => {
  const entries = [{ ...TALK, display: 'background' }];

  it('shades the closed times of a day, and the closed days of a month', async () => {
    const calendar = await mount({ ...OFFICE, businessHours });
    const closedOn = (date) => [...dayPart(calendar, date).querySelectorAll('[part=closed]')];
    expect(closedOn('2025-06-10').map((shade) => hoursIn(shade, 8, 18))).to.eql([
      [8, 9],
      [17, 18],
    ]);
    expect(closedOn('2025-06-14').map((shade) => hoursIn(shade, 8, 18))).to.eql([[8, 18]]);
    calendar.view = 'month';
    await settle(calendar);
    expect(['2025-06-13', '2025-06-14'].map((date) => closedOn(date).length)).to.eql([0, 1]);
  });

  it('draws a background entry, names it, and lets nobody edit it', async () => {
    const calendar = await editable(entries, OFFICE);
    expect([hoursIn(part(calendar, 'background'), 8, 18), parts(calendar, 'entry')]).to.eql([[12, 14], []]);
    expect(dayPart(calendar, '2025-06-10').querySelector('[role=group]').ariaLabel).to.contain('Talk');
    expect(calendar.snapshot.can({ type: 'edit.move', entryId: 'talk' })).to.equal(false);
  });

  for (const [width, locale] of [
    [1100, 'en'],
    [390, 'ar'],
  ])
    it(`passes axe at ${width} px in ${locale}`, async () => {
      const early = { heading: 'Run', start: '2025-06-10T06:00', end: '2025-06-10T07:00' };
      await expectAccessible(
        await mount({ ...OFFICE, locale, businessHours, entries: [...entries, early] }, { width }),
      );
    });
});
