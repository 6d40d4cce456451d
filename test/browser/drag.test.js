import { expect } from 'chai';
import {
  FAIR,
  PAST,
  TALK,
  atHour,
  draftOf,
  drag,
  drop,
  editable,
  hold,
  hoursOf,
  inAllDay,
  onDay,
  previewOf,
  stateOf,
  timesOf,
  within,
} from './support/drag.js';
import { box, dayPart, part, parts, pieces, record, settle, textOf, until } from './support/calendar.js';
import { click, mouse, press } from './support/driver.js';

const week = (entries, properties) => editable(entries, { view: 'week', ...properties });
const pieceOf = (calendar, id = 'talk') => pieces(calendar, id)[0];

afterEach(() => mouse('up'));

describe('dragging in the month view', () => {
  it('moves by days, keeps the times, and opens nothing', async () => {
    const calendar = await editable([TALK]);
    const events = record(calendar, 'open-menu', 'expand', 'entry-change');
    await drag(calendar, within(pieceOf(calendar)), onDay(calendar, '06-19'));
    expect(timesOf(calendar)).to.equal('06-19T12:00 06-19T14:00');
    expect(events.map(({ type }) => type)).to.eql(['entry-change']);
    await click(pieceOf(calendar));
    expect(calendar.snapshot.value.menu).to.equal('open');
  });

  it('keeps the day that was grabbed under the pointer, and cuts the preview at the week', async () => {
    const calendar = await editable([FAIR], { firstDayOfWeek: 1 });
    await hold(within(pieceOf(calendar, 'fair')), onDay(calendar, '06-15'));
    expect(stateOf(calendar)).to.equal('moving');
    expect(parts(calendar, 'preview').map((piece) => piece.parentElement.dataset.date)).to.eql([
      '2025-06-14',
      '2025-06-16',
    ]);
    expect(getComputedStyle(pieceOf(calendar, 'fair')).opacity).to.equal('0.4');
    await drop(calendar);
    expect(timesOf(calendar)).to.equal('06-14 06-16');
    expect(parts(calendar, 'preview')).to.have.length(0);
    expect(getComputedStyle(pieceOf(calendar, 'fair')).opacity).to.equal('1');
  });

  it('resizes at either end, down to one day', async () => {
    const calendar = await editable([FAIR]);
    await drag(calendar, within(pieceOf(calendar, 'fair'), 0.008), onDay(calendar, '06-09'));
    expect(timesOf(calendar)).to.equal('06-09 06-12');
    await drag(calendar, within(pieceOf(calendar, 'fair'), 0.995), onDay(calendar, '06-03'));
    expect(timesOf(calendar)).to.equal('06-09 06-09');
  });

  it('moves from an edge where the entry is only cut off', async () => {
    const calendar = await editable([{ ...FAIR, end: '2025-06-17' }], { firstDayOfWeek: 1 });
    await drag(calendar, within(pieceOf(calendar, 'fair'), 0.997), onDay(calendar, '06-14'));
    expect(timesOf(calendar)).to.equal('06-09 06-16');
  });

  it('creates over the days swept, also backwards, and a click still opens a day', async () => {
    const calendar = await editable([PAST]);
    await drag(calendar, onDay(calendar, '06-19'), onDay(calendar, '06-13'));
    expect(timesOf(calendar)).to.equal('06-13 06-19');
    await press('Escape');
    await click(dayPart(calendar, '2025-06-04'));
    expect(calendar.view).to.equal('day');
  });

  it('leaves days to the selection, and protected entries alone', async () => {
    const entries = [{ ...TALK, editable: false }];
    const calendar = await editable(entries, { selectionMode: 'range' });
    await drag(calendar, onDay(calendar, '06-17'), onDay(calendar, '06-19'));
    await drag(calendar, within(pieceOf(calendar)), onDay(calendar, '06-19'));
    expect(calendar.entries).to.eql(entries);
  });

  it('moves into the next of several months, and stops at max', async () => {
    const calendar = await editable([TALK], { months: 2, max: '2025-07-02' });
    calendar.parentElement.style.cssText = 'width:1700px;height:1600px;scale:0.5;transform-origin:0 0';
    await settle(calendar);
    await drag(calendar, within(pieceOf(calendar)), onDay(calendar, '07-04'));
    expect(timesOf(calendar)).to.equal('07-02T12:00 07-02T14:00');
  });

  it('goes to the next day on the left in Hebrew, where the end is the left edge', async () => {
    const calendar = await editable([TALK], { locale: 'he' });
    const from = within(pieceOf(calendar));
    const width = dayPart(calendar, '2025-06-10').offsetWidth;
    await drag(calendar, from, { ...from, x: from.x - width });
    expect(timesOf(calendar)).to.equal('06-11T12:00 06-11T14:00');
    await drag(calendar, within(pieceOf(calendar), 0.02), onDay(calendar, '06-12'));
    expect(timesOf(calendar)).to.equal('06-11T12:00 06-12T14:00');
  });

  it("drags out of a day's list", async () => {
    const calendar = await editable([TALK]);
    calendar.send({ type: 'list.open', date: '2025-06-10' });
    await settle(calendar);
    await drag(calendar, within(calendar.shadowRoot.querySelector('#list .entry')), onDay(calendar, '06-27'));
    expect(timesOf(calendar)).to.equal('06-27T12:00 06-27T14:00');
  });

  it('moves the one that was pressed of two with the same id', async () => {
    const other = { ...TALK, start: '2025-06-10T08:00' };
    const calendar = await editable([other, TALK]);
    await drag(calendar, within(pieces(calendar, 'talk')[1]), onDay(calendar, '06-19'));
    expect(calendar.entries[0]).to.equal(other);
    expect(timesOf(calendar)).to.equal('06-19T12:00 06-19T14:00');
  });
});

describe('dragging in the time grid', () => {
  it('keeps the grab offset, snaps, and shows the new times', async () => {
    const calendar = await week([TALK]);
    await hold(atHour(calendar, '06-10', 13.5), atHour(calendar, '06-12', 15.8));
    expect(textOf(previewOf(calendar))).to.match(/^14:15\D+16:15 Talk$/);
    expect(previewOf(calendar).getBoundingClientRect().top).to.be.closeTo(atHour(calendar, '06-12', 14.25).y, 1);
    await drop(calendar);
    expect(timesOf(calendar)).to.equal('06-12T14:15 06-12T16:15');
  });

  it('follows snapMinutes in the day view', async () => {
    const calendar = await editable([TALK], { view: 'day', snapMinutes: 60 });
    await drag(calendar, atHour(calendar, '06-10', 13), atHour(calendar, '06-10', 14.7));
    expect(timesOf(calendar)).to.equal('06-10T14:00 06-10T16:00');
  });

  it('moves a short entry by its middle, and keeps its odd time when it goes straight across', async () => {
    const calendar = await week([{ ...TALK, start: '2025-06-10T12:05', end: '2025-06-10T12:10' }]);
    const from = within(pieceOf(calendar));
    await drag(calendar, from, { x: onDay(calendar, '06-11').x, y: from.y + 2 });
    expect(timesOf(calendar)).to.equal('06-11T12:05 06-11T12:10');
  });

  it('shows a resize cursor at the edges, and resizes down to one step', async () => {
    const calendar = await week([TALK]);
    const cursors = [];
    for (const down of [0.03, 0.5, 0.97]) {
      const { x, y } = within(pieceOf(calendar), 0.5, down);
      await mouse('move', x, y);
      cursors.push(getComputedStyle(pieceOf(calendar)).cursor);
    }
    expect(cursors).to.eql(['ns-resize', 'pointer', 'ns-resize']);
    await drag(calendar, atHour(calendar, '06-10', 13.95), atHour(calendar, '06-10', 15.45));
    expect(timesOf(calendar)).to.equal('06-10T12:00 06-10T15:30');
    await drag(calendar, atHour(calendar, '06-10', 12.05), atHour(calendar, '06-10', 18));
    expect(timesOf(calendar)).to.equal('06-10T15:15 06-10T15:30');
  });

  it('moves to the all-day area and back, to one hour', async () => {
    const calendar = await week([TALK]);
    await drag(calendar, within(pieceOf(calendar)), inAllDay(calendar, '06-11'));
    expect(timesOf(calendar)).to.equal('06-11 06-11');
    await hold(within(pieceOf(calendar)), atHour(calendar, '06-12', 15.1));
    await drop(calendar);
    expect(timesOf(calendar)).to.equal('06-12T15:00 06-12T16:00');
  });

  it('creates in the hours, across midnight, and in the all-day area', async () => {
    const calendar = await week([PAST]);
    await drag(calendar, atHour(calendar, '06-11', 14.4), atHour(calendar, '06-11', 13.1));
    expect(timesOf(calendar)).to.equal('06-11T13:00 06-11T14:30');
    await press('Escape');
    // Beside the notice that offers Undo.
    await hold(atHour(calendar, '06-14', 20.1), atHour(calendar, '06-15', 12.9));
    expect(parts(calendar, 'preview')).to.have.length(2);
    await drop(calendar);
    expect(timesOf(calendar)).to.equal('06-14T20:00 06-15T13:00');
    await press('Escape');
    await drag(calendar, inAllDay(calendar, '06-10'), inAllDay(calendar, '06-12'));
    expect(timesOf(calendar)).to.equal('06-10 06-12');
  });

  it('scrolls while the pointer rests at an edge', async () => {
    const calendar = await week([TALK]);
    const hours = hoursOf(calendar);
    const { x } = onDay(calendar, '06-10');
    await hold(atHour(calendar, '06-10', 12.5), { x, y: hours.getBoundingClientRect().top + 2 });
    await until(() => hours.scrollTop === 0 && draftOf(calendar) === '06-09T23:30 06-10T01:30');
    await mouse('move', x, hours.getBoundingClientRect().bottom + 20);
    await until(() => draftOf(calendar) === '06-10T23:30 06-11T01:30');
    expect(parts(calendar, 'preview')).to.have.length(2);
  });

  it('works inside another shadow root, scaled and translated', async () => {
    const calendar = await week([TALK]);
    box('width:1100px;height:800px;position:fixed;top:0;transform:translate(90px,-40px) scale(0.6)')
      .attachShadow({ mode: 'closed' })
      .append(calendar);
    await settle(calendar);
    await hold(atHour(calendar, '06-10', 13), atHour(calendar, '06-13', 16));
    expect(previewOf(calendar).getBoundingClientRect().top).to.be.closeTo(atHour(calendar, '06-13', 15).y, 1);
    await drop(calendar);
    expect(timesOf(calendar)).to.equal('06-13T15:00 06-13T17:00');
  });
});

describe('a drag that changes nothing', () => {
  const endings = {
    Escape: () => press('Escape'),
    blur: () => dispatchEvent(new Event('blur')),
    pointercancel: (calendar) => calendar.dispatchEvent(new PointerEvent('pointercancel', { pointerId: 1 })),
    "the host's cancel": (calendar) => calendar.send({ type: 'edit.cancel' }),
    'turning editing off': (calendar) => (calendar.editable = false),
    disabling: (calendar) => (calendar.disabled = true),
    detaching: (calendar) => calendar.parentElement.append(calendar),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`ends with ${name}`, async () => {
      const calendar = await editable([TALK]);
      const events = record(calendar, 'open-menu', 'expand', 'entry-change');
      const from = within(pieceOf(calendar));
      await hold(from, onDay(calendar, '06-19'));
      expect(stateOf(calendar)).to.equal('moving');
      await end(calendar);
      await settle(calendar);
      expect([stateOf(calendar), parts(calendar, 'preview').length]).to.eql(['idle', 0]);
      await mouse('move', from.x, from.y);
      await drop(calendar);
      expect(events).to.eql([]);
    });
  }

  it('does not ask about a series that is dropped where it was', async () => {
    const calendar = await editable([{ ...TALK, rrule: 'FREQ=WEEKLY' }]);
    const events = record(calendar, 'open-menu', 'entry-change');
    const from = within(pieceOf(calendar));
    await hold(from, onDay(calendar, '06-19'));
    await mouse('move', from.x, from.y);
    await drop(calendar);
    expect([stateOf(calendar), events]).to.eql(['idle', []]);
  });
});

describe('the preview', () => {
  it('shows a draft that the host sends', async () => {
    const calendar = await week([TALK]);
    calendar.send({ type: 'edit.create', start: '2025-06-11T13:00', end: '2025-06-11T13:30', heading: '<b>Tea</b>' });
    await settle(calendar);
    expect(textOf(part(calendar, 'preview'))).to.match(/^13:00\D+13:30 <b>Tea<\/b>$/);
  });

  it('is moved within a day, and leaves nothing behind in another', async () => {
    const calendar = await week([TALK]);
    const preview = async (day, hour) => {
      calendar.send({ type: 'edit.preview', start: `2025-06-${day}T${hour}:00`, end: `2025-06-${day}T${hour}:45` });
      await settle(calendar);
      expect(parts(calendar, 'preview').map((piece) => piece.parentElement.dataset.date)).to.eql([`2025-06-${day}`]);
      return part(calendar, 'preview');
    };
    calendar.send({ type: 'edit.move', entryId: 'talk' });
    const first = await preview(12, 13);
    const { top } = first.getBoundingClientRect();
    expect((await preview(12, 15)) === first).to.equal(true);
    expect(first.getBoundingClientRect().top).to.be.above(top);
    expect(textOf(first)).to.match(/^15:00/);
    await preview(13, 15);
  });

  it('outlives new entries in the middle of a drag', async () => {
    const calendar = await editable([TALK]);
    await hold(within(pieceOf(calendar)), onDay(calendar, '06-19'));
    calendar.entries = [FAIR, { ...TALK, heading: 'Keynote' }];
    await settle(calendar);
    expect(textOf(previewOf(calendar))).to.contain('Keynote');
    await drop(calendar);
    expect(calendar.entries[0]).to.equal(FAIR);
    expect(timesOf(calendar)).to.equal('06-19T12:00 06-19T14:00');
  });

  for (const view of ['month', 'week']) {
    it(`draws none of 10,000 entries again in the ${view} view`, async () => {
      const others = Array.from({ length: 9999 }, (_, index) => {
        const date = `2025-06-${11 + (index % 19)}`;
        return { heading: `Visit ${index}`, start: `${date}T15:00`, end: `${date}T16:00` };
      });
      let calls = 0;
      const calendar = await editable([...others, TALK], { view, renderEntry: ({ heading }) => (calls++, heading) });
      const before = calls;
      const { x } = onDay(calendar, '06-13');
      await hold(within(pieceOf(calendar)), { x, y: within(pieceOf(calendar)).y });
      expect(draftOf(calendar)).to.equal('06-13T12:00 06-13T14:00');
      expect(calls).to.equal(before);
      await drop(calendar);
      expect(calls).to.be.above(before);
    });
  }
});
