import { expect } from 'chai';
import { record as startRecording, replay } from 'statecal/replay';
import { Recorder } from '../../src/replay/recorder.js';
import { TODAY, clock, mount, part, parts, pieces, record, settle, titleOf, warnings } from './support/calendar.js';
import { click, keyboard, press } from './support/driver.js';
import { field, holdSaves, mountEditable, openForm, rename, type } from './support/edit-panels.js';
import { inspectorOf } from './support/inspector.js';
import { EDIT_EVENTS, seededRun } from './support/seeded-run.js';

/** These follow the pointer, focus and scrolling, or are only spoken. None of that is recorded. */
const UNRECORDED = /^data-(edge|preview|nights|hides|far)$/;

function markupOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
  if (node.nodeType === Node.COMMENT_NODE || node.matches?.('.unseen[role=status]')) return '';
  const attributes = [...(node.attributes ?? [])]
    .filter(({ name, value }) => !UNRECORDED.test(name) && !(name === 'style' && (!value || node.popover)))
    .map(({ name, value }) => ` ${name}="${value}"`)
    .sort();
  const value = node.matches?.('input, textarea, select') ? `${node.value} ${node.checked}` : '';
  const inside = [...node.childNodes].map(markupOf).join('');
  // The notices' boxes are there once editing has been, and show nothing by themselves.
  return /^toast(s|-area)$/.test(node.className)
    ? inside
    : `<${node.localName}${attributes.join('')}>${value}${inside}</>\n`;
}

const drawn = (calendar) => markupOf(calendar.shadowRoot);

function expectSameMarkup(seen, expected, label) {
  if (seen === expected) return;
  const [lines, wanted] = [seen.split('\n'), expected.split('\n')];
  const at = lines.findIndex((line, index) => line !== wanted[index]);
  expect(lines.slice(at, at + 2).join('\n'), label).to.equal(wanted.slice(at, at + 2).join('\n'));
}

const MORE_MOVES = {
  async typing({ calendar }) {
    for (const type of ['edit.cancel', 'menu.close', 'list.close']) calendar.send({ type });
    calendar.send({ type: 'edit.create', heading: '', start: `${TODAY}T09:00`, end: `${TODAY}T10:00` });
    await settle(calendar);
    await keyboard('type', 'Tea');
    await press('Enter');
  },
  midnight({ calendar }) {
    clock.tick(86_400_000);
    calendar.send({ type: 'clock.tick', today: new Date().toISOString().slice(0, 10) });
  },
  looks: ({ calendar, pick }) =>
    void Object.assign(calendar, {
      weekNumbers: pick([true, false]),
      locale: pick(['en', 'ar']),
      months: pick([1, 1, 2]),
    }),
  search: ({ calendar, pick }) => calendar.send({ type: 'search.set', query: pick(['', '', 'plain']) }),
};

/** The recording, and what was drawn when each step was the latest. */
async function recordedRun(seed) {
  const seen = new Map();
  const states = [];
  let recorder;
  let quiet;
  const stage = await seededRun(seed, {
    rounds: 2,
    moves: MORE_MOVES,
    watch(calendar) {
      quiet = startRecording(calendar);
      recorder = new Recorder(calendar, true);
      recorder.onStep = () => states.push(JSON.stringify([calendar.snapshot.value, calendar.snapshot.context]));
      const note = () => calendar.isUpdatePending || seen.set(states.length, drawn(calendar));
      calendar.addController({ hostUpdated: () => void calendar.updateComplete.then(note) });
    },
  });
  recorder.end();
  const texts = { text: JSON.stringify(recorder.recording), quiet: JSON.stringify(quiet.stop()) };
  // Removal cancels loads, and so draws once more.
  stage.calendar.remove();
  return { stage, seen: [...seen], states, ...texts };
}

describe('a seeded run, recorded', () => {
  const met = new Set();

  for (const seed of [5, 6, 7]) {
    it(`replays, and is drawn again by a calendar that has none of its data (seed ${seed})`, async () => {
      const { stage, seen, states, text, quiet } = await recordedRun(seed);
      const snapshots = replay(text);
      expect(snapshots.map(({ value, context }) => [value, JSON.parse(JSON.stringify(context))])).to.eql(
        states.map((one) => JSON.parse(one)),
      );

      // Steps of the screen alone need not be the same ones, since typed text shows in none.
      const chartStates = (recording) => {
        const { steps } = JSON.parse(recording);
        return replay(recording).flatMap(({ value }, at) => (steps[at].event.type === 'screen' ? [] : value));
      };
      expect(chartStates(quiet)).to.eql(chartStates(text));
      expect(quiet).not.to.match(/Room \d|Plain|Series"|Locked|Nameless|Dragged|Tea|Offline|"query":"plain"/);

      const calendar = await mount({ views: stage.properties.views });
      const heard = record(calendar, 'state-change', 'range-change', ...EDIT_EVENTS);
      const [live, { snapshot }] = [drawn(calendar), calendar];
      const { open, goTo, status } = await inspectorOf(calendar);
      await open(text);
      expect(status()).to.equal(`Opened bug.json: ${states.length} steps.`);
      // Backwards, so that nothing can rest on the step before having been drawn.
      for (const [index, markup] of seen.toReversed()) {
        await goTo(index);
        expectSameMarkup(
          drawn(calendar),
          markup,
          `step ${index}, ${JSON.stringify(JSON.parse(text).steps[index - 1]?.event)}`,
        );
        for (const name of ['preview', 'edit-form', 'edit-error', 'toast', 'progress', 'selected', 'menu'])
          if (part(calendar, name)) met.add(name);
        if (part(calendar, 'entry', '[data-saving]')) met.add('saving');
      }
      await goTo(states.length + 1);
      expectSameMarkup(drawn(calendar), live, 'back in the present');
      expect([heard, calendar.snapshot.value, calendar.entries]).to.eql([[], snapshot.value, []]);
    });
  }

  it('has shown, between the runs, all that they are meant to', () =>
    expect([...met]).to.have.members([
      'preview',
      'edit-form',
      'edit-error',
      'toast',
      'progress',
      'selected',
      'menu',
      'saving',
    ]));
});

describe('the past', () => {
  it('keeps a half-picked range, and the place of several months', async () => {
    const calendar = await mount({ selectionMode: 'range', months: 3, activeDate: '2025-03-10' });
    const { find } = await inspectorOf(calendar);
    calendar.send({ type: 'nav.goto', date: '2025-05-10', nearest: true });
    calendar.send({ type: 'selection.pick', date: '2025-05-12' });
    await settle(calendar);
    const before = drawn(calendar);
    calendar.send({ type: 'selection.pick', date: '2025-05-14' });
    await settle(calendar);
    find('[aria-label="Step back"]').click();
    await settle(calendar);
    expect([titleOf(calendar), parts(calendar, 'selected').length]).to.eql(['March – May 2025', 1]);
    expectSameMarkup(drawn(calendar), before);
    expect(calendar.value).to.equal('2025-05-12/2025-05-14');
  });

  it('takes no input, lets a save end unseen, and gives a form back with its text', async () => {
    const { calendar, events } = await mountEditable();
    const { goTo, find } = await inspectorOf(calendar);
    const saves = holdSaves(calendar);
    await rename(calendar, 'b', 'Tea');
    await openForm(calendar, 'a');
    await type(calendar, undefined, 'Plan');
    await goTo(0);
    await click(pieces(calendar, 'b')[0]);
    await press('Delete', 'Escape');
    await saves[0].accept();
    expect([pieces(calendar, 'b')[0].textContent, parts(calendar, 'menu').length]).to.satisfy(
      ([text, menus]) => text.includes('Lunch') && !menus,
    );
    expect([calendar.entries[1].heading, calendar.snapshot.value.edit, events.length]).to.eql(['Tea', 'revising', 1]);
    find('[aria-label="Latest step"]').click();
    await settle(calendar);
    expect([field(calendar, 'heading').value, pieces(calendar, 'b')[0].querySelector('bdi').textContent]).to.eql([
      'Plan',
      'Tea',
    ]);
  });

  it('ends when the inspector goes', async () => {
    const calendar = await mount();
    const { goTo, inspector } = await inspectorOf(calendar);
    calendar.send({ type: 'nav.next' });
    await goTo(0);
    expect(titleOf(calendar)).to.equal('June 2025');
    inspector.remove();
    await settle(calendar);
    expect(titleOf(calendar)).to.equal('July 2025');
  });
});

describe('record', () => {
  it('holds nothing that people wrote, no address and no field of the host, unless asked', async () => {
    const secrets = (id) => ({
      id,
      heading: 'secret',
      content: 'secret',
      location: 'secret',
      url: 'https://secret.example',
      owner: { secret: 1 },
    });
    const series = {
      ...secrets('s'),
      start: TODAY,
      rrule: 'FREQ=DAILY',
      overrides: [{ ...secrets(), recurrenceId: TODAY }],
    };
    const entries = [{ ...secrets('a'), start: TODAY, date: 'secret' }, series, { start: 'secret' }];
    const calendars = [
      { id: 'one', title: 'secret', entries, save: () => Promise.reject(new Error('secret')) },
      { id: 'two', src: 'data:text/calendar,BEGIN:VCALENDAR%0AX-WR-CALNAME:secret%0AEND:VCALENDAR' },
      { id: 'three', source: () => Promise.reject(new Error('secret')) },
    ];
    const dayDefaults = { label: 'secret', holiday: 'secret', guest: 'secret' };
    const calendar = await mount({
      editable: true,
      heading: 'secret',
      calendars,
      dayDefaults,
      messages: { today: 'secret' },
    });
    calendar.send({ type: 'search.set', query: 'secret' });
    const recorders = [startRecording(calendar), startRecording(calendar, { text: true })];
    calendar.openMenu({ heading: 'secret', content: 'secret', displayTime: 'secret' });
    calendar.send({ type: 'nav.goto', date: 'secret' });
    calendar.send({ type: 'nav.today', secret: 'secret' });
    calendar.restoreState({ ...calendar.saveState(), secret: 1 });
    calendar.send({ type: 'edit.revise', entryId: 'a' });
    await settle(calendar);
    await type(calendar, 'content', 'secret');
    calendar.send({ type: 'edit.commit', heading: 'more secret' });
    calendar.send({ type: 'source.reload' });
    await settle(calendar);
    const [quiet, whole] = recorders.map((recorder) => recorder.stop());
    expect(JSON.stringify(quiet)).not.to.include('secret');
    expect(JSON.stringify(whole)).to.include('more secret').and.not.include('data:text');
    expect(replay(quiet).at(-1).value).to.eql(calendar.snapshot.value);
    warnings.length = 0;
  });

  it('keeps the latest 10,000 steps, from a checkpoint', async () => {
    const { calendar } = await mountEditable({ selectionMode: 'single', dayData: { '2025-06-20': { remaining: 0 } } });
    const recorder = startRecording(calendar, { text: true });
    calendar.send({ type: 'edit.delete', entryId: 'a' });
    await settle(calendar);
    for (let count = 0; count < 10_000; count++) calendar.send({ type: 'allDay.toggle' });
    calendar.send({ type: 'selection.pick', date: '2025-06-20' });
    calendar.send({ type: 'history.undo' });
    await settle(calendar);
    const recording = recorder.stop();
    const snapshots = replay(recording);
    expect([recording.steps.length, recording.steps[0].event.type]).to.eql([10_000, 'allDay.toggle']);
    expect([snapshots[0].can({ type: 'history.undo' }), snapshots[0].can({ type: 'menu.open', entryId: 'a' })]).to.eql([
      true,
      false,
    ]);
    expect([snapshots.at(-1).value, snapshots.at(-1).can({ type: 'menu.open', entryId: 'a' })]).to.eql([
      calendar.snapshot.value,
      true,
    ]);
  });

  it('writes one edit among many entries as a small difference', async () => {
    const entries = Array.from({ length: 5000 }, (_, at) => ({
      id: `e${at}`,
      heading: `Entry ${at}`,
      start: '2024-01-01',
    }));
    const { calendar } = await mountEditable({ entries });
    const recorder = startRecording(calendar, { text: true });
    calendar.send({ type: 'edit.delete', entryId: 'e2500' });
    calendar.entries = structuredClone(calendar.entries);
    await settle(calendar);
    expect(JSON.stringify(recorder.stop().steps).length).to.be.below(4000);
  });

  it('says what it takes', () => expect(() => startRecording(document.body)).to.throw('takes an <lms-calendar>'));
});
