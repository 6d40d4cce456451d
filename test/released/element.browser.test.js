import { expect } from 'chai';
import { LmsCalendar } from 'statecal';
import {
  attach,
  dayPart,
  focused,
  mount,
  part,
  pieces,
  settle,
  textOf,
  until,
  warnings,
} from '../browser/support/calendar.js';
import chart from './data/chart.json';

const ENTRY = { id: 'a', heading: 'Review', start: '2025-06-11T09:00', end: '2025-06-11T10:00' };
const june = (day) => ({ year: 2025, month: 6, day });

/** Each property's attribute, its default, another value, and that value's text where it is not plain or JSON. */
const PROPERTIES = {
  entries: ['entries', [], [ENTRY]],
  heading: ['heading', undefined, 'Team'],
  activeDate: ['active-date', june(10), june(20), '2025-06-20'],
  view: ['view', 'month', 'agenda'],
  color: ['color', '#000000', 'teal'],
  locale: ['locale', 'en', 'de'],
  firstDayOfWeek: ['first-day-of-week', 1, 0],
  dir: ['dir', 'auto', 'rtl'],
  yearDrillTarget: ['year-drill-target', 'month', 'day'],
  yearDensityMode: ['year-density-mode', 'dot', 'heatmap'],
  weekNumbers: ['week-numbers', false, true, ''],
  hourCycle: ['hour-cycle', undefined, 'h23'],
  messages: ['messages', undefined, { today: 'Now' }],
  intlLoader: [null, undefined, async () => {}],
  timeZone: ['time-zone', undefined, 'Europe/Berlin'],
  source: [null, undefined, () => []],
  src: ['src', undefined, 'data:application/json,[]'],
  renderEntry: [null, undefined, () => 'Entry'],
  renderDay: [null, undefined, () => 'Day'],
  dayData: ['day-data', undefined, { '2025-06-11': { price: 80 } }],
  dayDefaults: ['day-defaults', undefined, { price: 90 }],
  currency: ['currency', undefined, 'EUR'],
  lunar: ['lunar', false, true, ''],
  months: ['months', 1, 2],
  selectionMode: ['selection-mode', 'none', 'range'],
  value: ['value', '', '2025-06-11'],
  min: ['min', undefined, 'today'],
  max: ['max', undefined, '2025-12-31'],
  minNights: ['min-nights', 0, 2],
  maxNights: ['max-nights', undefined, 7],
  checkoutOnSoldOut: ['checkout-on-sold-out', false, true, ''],
  name: ['name', undefined, 'stay'],
  required: ['required', false, true, ''],
  disabled: ['disabled', false, true, ''],
  editable: ['editable', false, true, ''],
  snapMinutes: ['snap-minutes', 15, 30],
  inspect: [null, undefined, () => {}],
};

describe('the released properties', () => {
  for (const [name, [attribute, initial, other, text]] of Object.entries(PROPERTIES)) {
    it(`${name} has its default, takes a value, and goes back`, async () => {
      const calendar = await mount();
      const gives = async (value, when) => {
        await calendar.localeReady;
        expect(calendar[name], when).to.eql(value);
      };
      expect(name in calendar).to.equal(true);
      await gives(initial, 'at first');
      calendar[name] = other;
      await gives(other, 'assigned');
      calendar[name] = undefined;
      await gives(initial, 'unset');
      if (attribute) {
        calendar.setAttribute(attribute, text ?? (typeof other === 'string' ? other : JSON.stringify(other)));
        await gives(other, 'with the attribute');
        calendar.removeAttribute(attribute);
        await gives(initial, 'without the attribute');
      }
      expect(warnings).to.eql([]);
    });
  }

  it('reflects five of them', async () => {
    const calendar = await mount({ firstDayOfWeek: 0, dir: 'rtl', name: 'stay', required: true, disabled: true });
    const attributes = ['first-day-of-week', 'dir', 'name', 'required', 'disabled'];
    expect(attributes.map((name) => calendar.getAttribute(name))).to.eql(['0', 'rtl', 'stay', '', '']);
  });

  it('warns of a bad value, and keeps the last good one', async () => {
    const calendar = await mount({ view: 'year', months: 2 });
    Object.assign(calendar, { view: 'decade', months: 0 });
    expect([calendar.view, calendar.months, warnings.length]).to.eql(['year', 2, 2]);
  });

  it('calls source and inspect as it did', async () => {
    const asked = [];
    const inspected = [];
    const source = (range, { signal }) => (asked.push([range, signal instanceof AbortSignal]), [ENTRY]);
    const calendar = await mount({ view: 'week', source, inspect: ({ type }) => inspected.push(type) });
    await until(() => pieces(calendar, 'a').length);
    expect(asked).to.eql([[{ from: june(9), to: june(15) }, true]]);
    expect(inspected).to.include.members(['@xstate.actor', '@xstate.snapshot', '@xstate.event']);
  });
});

describe('the released methods', () => {
  it('has a running actor before it is attached, and keeps it', async () => {
    const calendar = new LmsCalendar();
    const { actor } = calendar;
    calendar.send({ type: 'nav.next' });
    await settle(attach(calendar));
    expect(calendar.localName).to.equal('lms-calendar');
    expect(calendar.actor).to.equal(actor);
    expect(calendar.snapshot).to.equal(actor.getSnapshot());
    expect(calendar.activeDate).to.eql({ year: 2025, month: 7, day: 10 });
  });

  it('settles in the released states, with the released context', async () => {
    const { snapshot } = await mount();
    expect(snapshot.value).to.deep.include(chart.value);
    expect(snapshot.context).to.deep.include(chart.context);
  });

  it("opens the menu with the host's text", async () => {
    const calendar = await mount();
    calendar.openMenu({ heading: 'Note', content: 'Bring keys', anchorRect: new DOMRect(100, 100, 10, 10) });
    await settle(calendar);
    expect(textOf(part(calendar, 'menu')))
      .to.include('Note')
      .and.include('Bring keys');
  });

  it('focuses the active day', async () => {
    const calendar = await mount();
    calendar.focus();
    expect(focused(calendar) === dayPart(calendar, '2025-06-10')).to.equal(true);
  });

  it('is a form control', async () => {
    const form = attach(document.createElement('form'));
    form.innerHTML = '<label for="c">Day</label><lms-calendar id="c" name="day" selection-mode="single" required>';
    const calendar = form.lastChild;
    await settle(calendar);
    expect([calendar.form === form, calendar.labels.length, calendar.willValidate]).to.eql([true, 1, true]);
    expect([calendar.checkValidity(), calendar.validity.valueMissing]).to.eql([false, true]);
    calendar.value = '2025-06-11';
    expect([calendar.reportValidity(), new FormData(form).get('day')]).to.eql([true, '2025-06-11']);
    calendar.setCustomValidity('Taken');
    expect([calendar.checkValidity(), calendar.validationMessage]).to.eql([false, 'Taken']);
    form.reset();
    expect(calendar.value).to.equal('');
  });
});

// A bare actor has no entries, history or feed, so these states need the element.
describe('the released states that depend on data', () => {
  async function expectSteps(calendar, steps) {
    for (const [event, state] of steps) {
      expect(calendar.snapshot.can(event), event.type).to.equal(true);
      calendar.send(event);
      await settle(calendar);
      expect(calendar.snapshot.matches(state), `${event.type} leads to ${JSON.stringify(state)}`).to.equal(true);
    }
  }

  it('asks about a series, undoes and redoes', async () => {
    const series = { ...ENTRY, rrule: 'FREQ=DAILY;COUNT=3' };
    const calendar = await mount({ editable: true, entries: [series] });
    await expectSteps(calendar, [
      [{ type: 'edit.delete', entryId: 'a', date: '2025-06-12' }, { edit: 'choosing' }],
      [{ type: 'edit.commit', scope: 'all' }, { edit: 'idle' }],
      [{ type: 'history.undo' }, { edit: 'idle' }],
    ]);
    expect(calendar.entries).to.eql([series]);
    await expectSteps(calendar, [[{ type: 'history.redo' }, { edit: 'idle' }]]);
    expect(calendar.entries).to.eql([]);
    calendar.send({ type: 'history.clear' });
    expect(calendar.snapshot.can({ type: 'history.undo' })).to.equal(false);
  });

  it('waits for a save, and takes a rejected one back', async () => {
    const calendar = await mount({ editable: true, entries: [ENTRY] });
    const save = Promise.withResolvers();
    calendar.addEventListener('entry-delete', ({ detail }) => detail.waitUntil(save.promise));
    await expectSteps(calendar, [[{ type: 'edit.delete', entryId: 'a' }, { edit: 'saving' }]]);
    save.reject(new Error('Offline'));
    await settle(calendar);
    expect([calendar.snapshot.context.editError, calendar.entries]).to.eql(['Offline', [ENTRY]]);
    await expectSteps(calendar, [[{ type: 'edit.dismiss' }, { edit: 'idle' }]]);
    expect(calendar.snapshot.context.editError).to.equal(null);
  });

  it('reloads a feed that failed', async () => {
    let answer = () => Promise.reject(new Error('Offline'));
    const calendar = await mount({ source: () => answer() });
    await until(() => calendar.snapshot.matches({ source: 'failed' }));
    expect(calendar.snapshot.context.sourceError).to.include('Offline');
    answer = () => [ENTRY];
    await expectSteps(calendar, [[{ type: 'source.reload' }, { source: 'idle' }]]);
    expect(pieces(calendar, 'a')).to.have.length(1);
  });

  it('refuses a missing or protected entry, a sold-out day, and a reload without a feed', async () => {
    const { snapshot } = await mount({
      editable: true,
      entries: [{ ...ENTRY, editable: false }],
      selectionMode: 'single',
      dayData: { '2025-06-12': { remaining: 0 } },
    });
    const events = [
      { type: 'menu.open', entryId: 'missing' },
      { type: 'edit.move', entryId: 'a' },
      { type: 'selection.pick', date: '2025-06-12' },
      { type: 'source.reload' },
    ];
    expect(events.filter((event) => snapshot.can(event))).to.eql([]);
  });
});
