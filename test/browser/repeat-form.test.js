import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { part, parts, pieces, settle, textOf } from './support/calendar.js';
import { click } from './support/driver.js';
import { REVIEW, WEEKLY, field, hasForm, keys, mountEditable, openForm, push, type } from './support/edit-panels.js';

async function fill(calendar, values) {
  for (const [name, value] of Object.entries(values)) {
    field(calendar, name).value = value;
    field(calendar, name).dispatchEvent(new Event('input', { bubbles: true }));
    await settle(calendar);
  }
}

async function wordsOf(calendar, id) {
  await click(pieces(calendar, id)[0]);
  await settle(calendar);
  return textOf(part(calendar, 'repeat-text'));
}

describe('repeating in the form', () => {
  const CHOICES = [
    [{ repeat: 'day', repeatInterval: 3 }, 'FREQ=DAILY;INTERVAL=3', 'Every 3 days'],
    [
      { repeat: 'week', repeatEnds: 'count', repeatCount: 2 },
      'FREQ=WEEKLY;BYDAY=WE;COUNT=2',
      'Weekly · Wednesday · 2 times',
    ],
    [{ repeat: 'month' }, 'FREQ=MONTHLY;BYMONTHDAY=11', 'Monthly · on day 11'],
    [{ repeat: 'month', repeatBy: 'nth' }, 'FREQ=MONTHLY;BYDAY=2WE', 'Monthly · the second Wednesday'],
    [
      { repeat: 'year', repeatEnds: 'until', repeatUntil: '2030-06-11' },
      'FREQ=YEARLY;UNTIL=20300611T235959',
      'Yearly · Jun 11 · until Jun 11, 2030',
    ],
  ];
  for (const [values, rrule, words] of CHOICES)
    it(`writes ${rrule}, marks the entry and says the rule`, async () => {
      const { calendar } = await mountEditable({ entries: [REVIEW] });
      expect(parts(calendar, 'repeat-mark')).to.eql([]);
      await openForm(calendar, 'a');
      await fill(calendar, values);
      await push(calendar, 'save-button');
      expect(calendar.entries).to.eql([{ ...REVIEW, rrule }]);
      expect(parts(calendar, 'repeat-mark')).to.have.length(pieces(calendar, 'a').length);
      expect(await wordsOf(calendar, 'a')).to.equal(words);
    });

  it('chooses weekdays by keyboard', async () => {
    const { calendar } = await mountEditable({ entries: [REVIEW] });
    await openForm(calendar, 'a');
    await type(calendar, 'repeat', 'w');
    await keys(calendar, 'Tab', 'Tab', 'Space', 'Enter');
    expect(calendar.entries[0].rrule).to.equal('FREQ=WEEKLY;BYDAY=MO,WE');
  });

  for (const rrule of ['FREQ=MONTHLY;BYMONTHDAY=2,16', 'RRULE:count=4;freq=weekly'])
    it(`keeps ${rrule} as it is written`, async () => {
      const { calendar } = await mountEditable({ entries: [{ ...WEEKLY, rrule }] });
      await openForm(calendar, 's');
      await type(calendar, null, 'Renamed\n');
      await push(calendar, 'scope-button', '[value=all]');
      expect(calendar.entries).to.eql([{ ...WEEKLY, heading: 'Renamed', rrule }]);
    });

  it('changes the rule of the whole series from any occurrence, and takes it away', async () => {
    const { calendar } = await mountEditable({ entries: [WEEKLY] });
    await openForm(calendar, 's', 1);
    await fill(calendar, { repeatCount: 3 });
    await push(calendar, 'save-button');
    expect(calendar.entries).to.eql([{ ...WEEKLY, rrule: 'FREQ=WEEKLY;BYDAY=MO;COUNT=3' }]);
    await openForm(calendar, 's', 1);
    await fill(calendar, { repeat: '' });
    await push(calendar, 'save-button');
    expect(calendar.entries).to.eql([{ id: 's', heading: 'Sync', start: '2025-06-09T08:00', end: '2025-06-09T08:30' }]);
  });

  it("speaks the calendar's language", async () => {
    const { calendar } = await mountEditable({ entries: [WEEKLY], locale: 'de' });
    expect(await wordsOf(calendar, 's')).to.match(/^Wöchentlich · Montag · 4/);
    await push(calendar, 'edit-button');
    expect(textOf(part(calendar, 'edit-form'))).to.contain('Montag, 2. Juni 2025');
  });
});

describe('formFields', () => {
  const formFields = [
    {
      name: 'doctor',
      label: 'Doctor',
      type: 'select',
      options: ['GP', { value: 7, label: 'Dentist' }],
      required: true,
    },
    { name: 'room', label: 'Room', type: 'number' },
    { name: 'paid', label: 'Paid', type: 'checkbox' },
    { name: 'code', label: '<i>Code</i>', type: 'text' },
  ];

  it('go into the entry with their types, and only when changed', async () => {
    const { calendar } = await mountEditable({ entries: [REVIEW], formFields });
    await openForm(calendar, 'a');
    expect([field(calendar, 'room').value, textOf(field(calendar, 'code').labels[0])]).to.eql(['4', '<i>Code</i>']);
    await type(calendar, 'paid', ' ');
    await push(calendar, 'save-button');
    expect(hasForm(calendar), 'a required field is empty').to.equal(true);
    await fill(calendar, { doctor: '7', room: '' });
    await push(calendar, 'save-button');
    expect(calendar.entries).to.eql([{ ...REVIEW, doctor: 7, room: null, paid: true }]);
  });

  for (const locale of ['de', 'ar'])
    it(`fit 390 px beside the repeat's, and pass axe, in ${locale}`, async () => {
      const { calendar } = await mountEditable(
        { entries: [WEEKLY], formFields, locale, view: 'agenda', activeDate: '2025-06-01' },
        { width: 390 },
      );
      await openForm(calendar, 's');
      const { scrollWidth, clientWidth } = part(calendar, 'menu');
      expect(scrollWidth).to.equal(clientWidth).and.be.below(391);
      await expectAccessible(calendar);
    });
});
