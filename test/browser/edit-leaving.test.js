import { expect } from 'chai';
import { dayPart, focused, part, parts, pieces, record, settle } from './support/calendar.js';
import { centreOf, click, swipe, tapAt } from './support/driver.js';
import {
  LUNCH,
  REVIEW,
  WEEKLY,
  dragOut,
  field,
  hasForm,
  holdSaves,
  keys,
  mountEditable,
  openForm,
  push,
  type,
} from './support/edit-panels.js';

const namesOf = (events) => events.map(({ type: name }) => name);
const emptyDay = (calendar) => dayPart(calendar, '2025-06-02');
const recordMoves = (calendar) => record(calendar, 'expand', 'switchdate', 'switchview', 'open-menu');

const POINTERS = {
  mouse: click,
  finger: (element) => tapAt(centreOf(element)),
};

let pageField;
beforeEach(() => {
  pageField = document.body.appendChild(document.createElement('input'));
  Object.assign(pageField.style, { position: 'fixed', left: 0, bottom: 0, width: '40px' });
});
afterEach(() => pageField.remove());

for (const [pointer, pressOn] of Object.entries(POINTERS)) {
  describe(`a ${pointer} outside the form`, () => {
    it('does nothing in the calendar while the form holds changes', async () => {
      const { calendar, events } = await mountEditable();
      await openForm(calendar, 'b');
      await type(calendar, 'content', 'So');
      const moves = recordMoves(calendar);
      for (const target of [
        emptyDay(calendar),
        pieces(calendar, 'b')[0],
        part(calendar, 'view-button', '[data-view=week]'),
        part(calendar, 'title'),
      ]) {
        await pressOn(target);
        await settle(calendar);
        expect(focused(calendar)?.name).to.equal('content');
      }
      await type(calendar, undefined, 'up');
      expect([moves, events]).to.eql([[], []]);
      await push(calendar, 'save-button');
      expect(calendar.entries).to.eql([REVIEW, { ...LUNCH, content: 'Soup' }]);
    });

    it('leaves the changes, and works, elsewhere on the page', async () => {
      const { calendar } = await mountEditable();
      await push(calendar, 'create-button');
      await type(calendar, undefined, 'Pl');
      await pressOn(pageField);
      await settle(calendar);
      expect(document.activeElement === pageField).to.equal(true);
      await pressOn(emptyDay(calendar));
      await type(calendar, undefined, 'an');
      expect(field(calendar, 'heading').value).to.equal('Plan');
    });

    it('only closes a form without changes, and drills the next time', async () => {
      const { calendar } = await mountEditable();
      await openForm(calendar, 'b');
      await type(calendar, 'content', 'x');
      await keys(calendar, 'Backspace');
      await pressOn(emptyDay(calendar));
      await settle(calendar);
      expect([parts(calendar, 'menu').length, calendar.view]).to.eql([0, 'month']);
      await pressOn(emptyDay(calendar));
      await settle(calendar);
      expect(calendar.view).to.equal('day');
    });
  });
}

describe('a form that holds changes', () => {
  it('lets no drag or swipe begin', async () => {
    const { calendar, events } = await mountEditable();
    await openForm(calendar, 'b');
    await type(calendar, undefined, 'Plan');
    const moves = recordMoves(calendar);
    await dragOut(calendar, '2025-06-02', '2025-06-09');
    await swipe(centreOf(emptyDay(calendar)), 90);
    await settle(calendar);
    expect([moves, events, focused(calendar).value]).to.eql([[], [], 'Plan']);
  });

  it('takes focus back when Tab returns to the calendar', async () => {
    const { calendar } = await mountEditable();
    await openForm(calendar, 'b');
    await type(calendar, undefined, 'Plan');
    calendar.before(pageField);
    pageField.focus();
    await keys(calendar, 'Tab');
    expect(focused(calendar).value).to.equal('Plan');
  });

  it('keeps them behind the question about a series', async () => {
    const { calendar, events } = await mountEditable({ entries: [WEEKLY] });
    await openForm(calendar, 's');
    await type(calendar, undefined, 'Plan');
    await keys(calendar, 'Enter');
    await click(pageField);
    await push(calendar, 'title');
    await push(calendar, 'scope-button', '[value=all]');
    expect(events.map(({ detail }) => detail.entry.heading)).to.eql(['Plan']);
  });
});

describe('the form of an entry that was just drawn', () => {
  async function draw() {
    const mounted = await mountEditable();
    await dragOut(mounted.calendar, '2025-06-26', '2025-06-27');
    return mounted;
  }

  it('takes the entry back on Cancel, as an undo', async () => {
    const { calendar, events } = await draw();
    await type(calendar, undefined, 'Trip');
    await push(calendar, 'cancel-button');
    expect([namesOf(events), calendar.entries]).to.eql([
      ['entry-create', 'entry-delete'],
      [REVIEW, LUNCH],
    ]);
    expect([hasForm(calendar), parts(calendar, 'toast').length]).to.eql([false, 0]);
    await keys(calendar, 'Control+Shift+z');
    expect(calendar.entries).to.have.length(3);
  });

  it('does so after a slow save too', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await dragOut(calendar, '2025-06-26', '2025-06-27');
    await saves[0].accept();
    await push(calendar, 'cancel-button');
    await saves[1].accept();
    expect(calendar.entries).to.eql([REVIEW, LUNCH]);
  });

  const ways = {
    Escape: (calendar) => keys(calendar, 'Escape'),
    'the close button': (calendar) => push(calendar, 'menu-close'),
    'a click on an empty day': (calendar) => click(emptyDay(calendar)),
    'a click on the page': () => click(pageField),
  };
  for (const [name, close] of Object.entries(ways)) {
    it(`keeps the entry on ${name}, and on a later Cancel`, async () => {
      const { calendar, events } = await draw();
      await close(calendar);
      await settle(calendar);
      expect([hasForm(calendar), calendar.view]).to.eql([false, 'month']);
      await openForm(calendar, calendar.entries[2].id);
      await push(calendar, 'cancel-button');
      expect([namesOf(events), calendar.entries.length]).to.eql([['entry-create'], 3]);
    });
  }
});
