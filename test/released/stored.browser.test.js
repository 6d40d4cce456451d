import { expect } from 'chai';
import 'statecal/devtools';
import { box, mount, part, parts, settle, textOf, titleOf, until, warnings } from '../browser/support/calendar.js';
import edits from './data/edited-entries.json';
import recording from './data/recording.json';
import saved from './data/saved-state.json';

describe('a released saved state', () => {
  for (const [form, state] of Object.entries({ object: saved, text: JSON.stringify(saved) })) {
    it(`restores as ${form}, and saves the same again`, async () => {
      const calendar = await mount({ selectionMode: 'range' });
      expect(calendar.restoreState(state)).to.equal(true);
      await settle(calendar);
      expect([calendar.view, calendar.activeDate, calendar.value]).to.eql([saved.view, saved.activeDate, saved.value]);
      expect(titleOf(calendar)).to.include('März 2026');
      expect(textOf(part(calendar, 'search-notice'))).to.include(saved.query);
      expect(calendar.saveState()).to.deep.include(saved);
      expect(warnings).to.eql([]);
    });
  }
});

describe('entries that the release edited', () => {
  const timeZone = 'Europe/Berlin';

  for (const [name, { before, events, after, shown }] of Object.entries(edits)) {
    it(`${name}: show on the same days`, async () => {
      const renderEntry = ({ heading }, { date }) => `${date.day} ${heading}`;
      const calendar = await mount({ entries: after, timeZone, renderEntry });
      expect(parts(calendar, 'entry').map(textOf)).to.have.members(shown);
      expect(warnings).to.eql([]);
    });

    it(`${name}: are written the same by the same edits`, async () => {
      const calendar = await mount({ entries: before, timeZone, editable: true });
      for (const event of events) {
        calendar.send(event);
        await settle(calendar);
      }
      expect(JSON.parse(JSON.stringify(calendar.entries))).to.eql(after);
    });
  }
});

describe('a released recording', () => {
  it('opens, and each step brings the calendar back', async () => {
    const calendar = await mount({ id: 'recorded', entries: edits.plain.after, selectionMode: 'range' });
    const inspector = document.createElement('lms-calendar-inspector');
    inspector.setAttribute('for', 'recorded');
    box('width:420px').append(inspector);
    const find = (selector) => inspector.shadowRoot.querySelector(selector);
    await until(() => find('[type=file]'));

    const transfer = new DataTransfer();
    transfer.items.add(new File([JSON.stringify(recording)], 'released.json'));
    Object.assign(find('[type=file]'), { files: transfer.files }).dispatchEvent(new Event('change', { bubbles: true }));
    await until(() => textOf(find('[role=status]')));
    expect(textOf(find('[role=status]'))).to.include(`${recording.steps.length} steps`);

    for (const [index, { state, menu, list, allDayExpanded }] of recording.steps.entries()) {
      if (index) find('[aria-label="Step forward"]').click();
      await settle(calendar);
      const { snapshot } = calendar;
      const label = `step ${index + 1}`;
      expect(calendar.saveState(), label).to.deep.include(state);
      if (menu) expect(snapshot.context.menu, label).to.deep.include(menu);
      expect(snapshot.matches({ menu: 'open' }), label).to.equal(!!menu);
      expect(snapshot.context.listDate, label).to.eql(list);
      expect(snapshot.matches({ allDay: 'expanded' }), label).to.equal(allDayExpanded);
    }
  });
});
