import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { part, pieces, settle, textOf, warnings } from './support/calendar.js';
import { FAIR, TALK, atHour, drag, drop, editable, hold, onDay, stateOf, timesOf, within } from './support/drag.js';
import { field, hasForm, holdSaves, keys, openForm, push, spoken, type } from './support/edit-panels.js';

const NEXT_DAY = { id: 'other', heading: 'Other', start: '2025-06-11T13:00', end: '2025-06-11T15:00' };
const DAILY = { ...NEXT_DAY, start: '2025-06-01T13:00', end: '2025-06-01T15:00', rrule: 'FREQ=DAILY;INTERVAL=10' };
const OVERLAPS = 'That overlaps another event.';
const UNMOVED = '06-10T12:00 06-10T14:00';

/** Each refuses the talk on the next day. */
const RULES = {
  'a disabled day': [{ dayData: { '2025-06-11': { disabled: true } } }, /not available/],
  'business hours': [
    { constraint: 'businessHours', businessHours: [{ daysOfWeek: [2] }, { daysOfWeek: [3], endTime: '13:45' }] },
    /hours/,
  ],
  'another entry': [{ overlap: 'deny', entries: [NEXT_DAY, TALK] }, /overlaps/],
  'an occurrence': [{ overlap: 'deny', entries: [DAILY, TALK] }, /overlaps/],
  allowEdit: [{ allowEdit: ({ start }) => start < '2025-06-11' || '<b>No</b>' }, /^<b>No<\/b>$/],
};

async function move(calendar, entryId, start, end, more) {
  calendar.send({ type: 'edit.move', entryId, date: more?.date });
  calendar.send({ type: 'edit.commit', start: `2025-${start}`, end: `2025-${end}`, ...more });
  await settle(calendar);
}

for (const [name, [properties, reason]] of Object.entries(RULES)) {
  describe(`an edit that ${name} forbids`, () => {
    it('says so before the drop, which changes nothing', async () => {
      const calendar = await editable([TALK], properties);
      await hold(within(pieces(calendar, 'talk')[0]), onDay(calendar, '06-11'));
      await settle(calendar);
      expect(part(calendar, 'preview').part.contains('refused')).to.equal(true);
      for (const text of [textOf(part(calendar, 'refusal')), spoken(calendar)]) expect(text).to.match(reason);
      await drop(calendar);
      expect([timesOf(calendar), stateOf(calendar)]).to.eql([UNMOVED, 'idle']);
    });

    it('cannot be saved by keys, which can go on', async () => {
      const calendar = await editable([TALK], properties);
      pieces(calendar, 'talk')[0].focus();
      await keys(calendar, 'm', 'ArrowRight', 'Enter');
      expect([timesOf(calendar), calendar.snapshot.value.verdict]).to.eql([UNMOVED, 'refused']);
      expect(spoken(calendar)).to.contain(calendar.snapshot.context.refusal);
      await keys(calendar, 'ArrowLeft');
      expect(calendar.snapshot.value.verdict).to.equal('allowed');
    });

    it('keeps the form and its text', async () => {
      const calendar = await editable([TALK], properties);
      await openForm(calendar, 'talk');
      await type(calendar, null, 'Typed');
      field(calendar, 'startDate').value = '2025-06-11';
      field(calendar, 'startDate').dispatchEvent(new Event('input', { bubbles: true }));
      await push(calendar, 'save-button');
      expect([timesOf(calendar), field(calendar, 'heading').value]).to.eql([UNMOVED, 'Typed']);
      expect(textOf(part(calendar, 'refusal'))).to.match(reason);
      await expectAccessible(calendar);
    });

    it('is refused by send', async () => {
      const calendar = await editable([TALK], properties);
      await move(calendar, 'talk', '06-11T12:00', '06-11T14:00');
      expect(timesOf(calendar)).to.equal(UNMOVED);
      expect(calendar.snapshot.context.editError).to.match(reason);
    });
  });
}

describe('the judge', () => {
  for (const properties of [{ max: '2025-06-19' }, { dayData: { '2025-06-20': { disabled: true } } }])
    it(`looks at the far end of an entry, for ${Object.keys(properties)}`, async () => {
      const calendar = await editable([FAIR], properties);
      const start = () => within(pieces(calendar, 'fair')[0], 0.15);
      await drag(calendar, start(), onDay(calendar, '06-18'));
      expect(timesOf(calendar)).to.equal('06-10 06-12');
      await drag(calendar, start(), onDay(calendar, '06-17'));
      expect(timesOf(calendar)).to.equal('06-17 06-19');
    });

  it('refuses the second of two drags to one slot while the first is being saved', async () => {
    const calendar = await editable([NEXT_DAY, TALK], { view: 'week', overlap: 'deny' });
    const saves = holdSaves(calendar);
    for (const id of ['other', 'talk'])
      await drag(calendar, within(pieces(calendar, id)[0]), atHour(calendar, '06-13', 13));
    expect([saves.length, calendar.snapshot.context.editError]).to.eql([1, OVERLAPS]);
  });

  it('allows an entry to touch another, to overlap its old self, and to lie on a background', async () => {
    const behind = { start: '2025-06-11', display: 'background' };
    const calendar = await editable([behind, NEXT_DAY, TALK], { overlap: 'deny' });
    await move(calendar, 'talk', '06-11T10:00', '06-11T12:00');
    await move(calendar, 'talk', '06-11T11:00', '06-11T13:00');
    expect(timesOf(calendar)).to.equal('06-11T11:00 06-11T13:00');
  });

  it('keeps resources apart', async () => {
    const calendar = await editable(
      [
        { ...NEXT_DAY, resourceIds: [1, 2] },
        { ...TALK, resourceId: 3 },
      ],
      { overlap: 'deny' },
    );
    await move(calendar, 'talk', '06-11T13:00', '06-11T14:00', { resourceId: '2' });
    expect(timesOf(calendar)).to.equal(UNMOVED);
    await move(calendar, 'talk', '06-11T13:00', '06-11T14:00');
    expect(timesOf(calendar)).to.equal('06-11T13:00 06-11T14:00');
  });

  it('names the first date on which a new series fails', async () => {
    const calendar = await editable([NEXT_DAY], { overlap: 'deny' });
    calendar.send({ type: 'edit.create', start: '2025-05-07T14:00', end: '2025-05-07T16:00' });
    calendar.send({ type: 'edit.commit', rrule: 'FREQ=WEEKLY' });
    await settle(calendar);
    expect([calendar.entries.length, calendar.snapshot.context.editError]).to.eql([1, `${OVERLAPS} (11 Jun 2025)`]);
  });

  it('lets an entry that breaks a rule be renamed', async () => {
    const calendar = await editable([{ ...TALK, id: 'twin' }, TALK], { overlap: 'deny' });
    await openForm(calendar, 'talk');
    await type(calendar, null, 'Renamed\n');
    expect([calendar.entries[1].heading, hasForm(calendar)]).to.eql(['Renamed', false]);
  });

  it('does not undo into a place that was taken meanwhile', async () => {
    const calendar = await editable([TALK], { overlap: 'deny' });
    await move(calendar, 'talk', '06-11T12:00', '06-11T14:00');
    calendar.entries = [{ ...TALK, id: 'new' }, ...calendar.entries];
    calendar.send({ type: 'history.undo' });
    await settle(calendar);
    expect([timesOf(calendar), calendar.snapshot.context.editError]).to.eql(['06-11T12:00 06-11T14:00', OVERLAPS]);
  });

  it('gives allowEdit the new and the old entry', async () => {
    const asked = [];
    const calendar = await editable([TALK], { allowEdit: (proposal) => void asked.push(proposal) });
    await move(calendar, 'talk', '06-11T12:00', '06-11T14:00');
    const times = { start: '2025-06-11T12:00', end: '2025-06-11T14:00' };
    expect(asked.at(-1)).to.eql({ entry: { ...TALK, ...times }, previous: TALK, ...times });
  });

  for (const [cause, allowEdit] of Object.entries({ threw: () => JSON.parse('{'), 'at once': async () => true }))
    it(`refuses, and warns once that allowEdit "${cause}"`, async () => {
      const calendar = await editable([TALK], { allowEdit });
      for (const date of ['06-11', '06-12'])
        await drag(calendar, within(pieces(calendar, 'talk')[0]), onDay(calendar, date));
      expect([timesOf(calendar), warnings.map((text) => text.includes(cause))]).to.eql([UNMOVED, [true]]);
    });
});
