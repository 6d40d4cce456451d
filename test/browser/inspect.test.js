import { createBrowserInspector } from '@statelyai/inspect';
import { expect } from 'chai';
import { serialize } from '../../demo/shared/serialize.js';
import { attach, box, mount, part, settle, titleOf, until, warnings } from './support/calendar.js';
import { click } from './support/driver.js';
import { REVIEW, holdSaves, mountEditable } from './support/edit-panels.js';

describe('inspect', () => {
  for (const when of ['before', 'after']) {
    it(`feeds Stately's inspector when set ${when} attaching`, async () => {
      const iframe = attach(Object.assign(document.createElement('iframe'), { hidden: true }));
      const inspector = createBrowserInspector({ iframe, url: '/test/browser/receiver.html', autoStart: false });
      const calendar = Object.assign(document.createElement('lms-calendar'), { view: 'year' });
      inspector.start();
      if (when === 'before') calendar.inspect = inspector.inspect;
      box().append(calendar);
      await settle(calendar);
      if (when === 'after') calendar.inspect = inspector.inspect;
      await until(() => iframe.contentWindow.received?.length >= 2);
      await click(part(calendar, 'next-button'));

      const { received } = iframe.contentWindow;
      const isNext = (type) => (event) => event.type === type && event.event.type === 'nav.next';
      await until(() => received.some(isNext('@xstate.snapshot')));
      const [actor, current] = received;
      expect(actor).to.include({ type: '@xstate.actor', name: 'calendar' });
      expect(JSON.parse(actor.definition).states.view.states.week.states).to.have.keys('full', 'peek');
      expect(current.snapshot.value.view).to.equal('year');
      expect(current.snapshot.context.activeDate.year).to.equal(2025);
      expect(received.filter(isNext('@xstate.event'))).to.have.length(1);
      expect(received.find(isNext('@xstate.snapshot')).snapshot.context.activeDate.year).to.equal(2026);
      inspector.stop();
    });
  }

  it('takes a function, and stops when it is replaced', async () => {
    const calendar = await mount();
    const seen = [];
    calendar.inspect = ({ type, event }) => type === '@xstate.event' && seen.push(event.type);
    calendar.send({ type: 'nav.next' });
    calendar.inspect = undefined;
    calendar.send({ type: 'nav.previous' });
    expect(seen).to.eql(['nav.next']);
  });

  it('outlives an inspector that throws', async () => {
    const calendar = await mount({
      inspect() {
        throw new Error('broken viewer');
      },
    });
    calendar.send({ type: 'nav.next' });
    await settle(calendar);
    expect(titleOf(calendar)).to.equal('July 2025');
    expect(warnings).to.eql(['<lms-calendar> inspect threw: broken viewer']);
  });
});

describe("Stately's receiver", () => {
  let inspector;
  afterEach(() => inspector.stop());

  /** Gives what the receiver has had, once that includes everything up to now. */
  async function connect(calendar, options = { serialize }) {
    const iframe = attach(Object.assign(document.createElement('iframe'), { hidden: true }));
    inspector = createBrowserInspector({ iframe, url: '/test/browser/receiver.html', ...options });
    calendar.inspect = inspector.inspect;
    let marks = 0;
    return async () => {
      const type = `mark.${marks++}`;
      calendar.send({ type });
      const isMark = (report) => report.type === '@xstate.snapshot' && report.event.type === type;
      await until(() => iframe.contentWindow.received?.some(isMark));
      return iframe.contentWindow.received;
    };
  }

  const actorsIn = (received) => received.filter(({ type }) => type === '@xstate.actor');
  const lastOf = (received, { sessionId }) =>
    received.findLast((report) => report.type === '@xstate.snapshot' && report.sessionId === sessionId).snapshot;
  const plain = (value) => JSON.parse(JSON.stringify(value));

  async function remove(calendar, entryId) {
    calendar.send({ type: 'edit.delete', entryId });
    await settle(calendar);
  }

  it('is told of each child actor before its events, whether it starts before or after', async () => {
    const { calendar } = await mountEditable();
    const saves = holdSaves(calendar);
    await remove(calendar, 'a');
    const heard = await connect(calendar);
    await remove(calendar, 'b');
    calendar.source = () => new Promise(() => {});
    calendar.locale = 'de';
    await saves[0].reject('Offline');
    await saves[1].accept();
    const received = await heard();

    const [root, ...children] = actorsIn(received);
    const kinds = new Set(children.map(({ name }) => name.split('.')[0]));
    expect([...kinds]).to.have.members(['saveEdit', 'saveChange', 'loadSource', 'loadLocale']);
    for (const child of children) expect(child).to.include({ parentId: root.sessionId, rootId: root.sessionId });
    const known = new Set();
    for (const { type, sessionId, sourceId = sessionId } of received) {
      if (type === '@xstate.actor') known.add(sessionId);
      expect([...known]).to.include.members([sessionId, sourceId]);
    }
    const savers = children.filter(({ name }) => name.startsWith('saveChange.'));
    expect(savers.map((saver) => lastOf(received, saver).status)).to.eql(['error', 'done']);
    const failure = received.find(({ event }) => event?.type.startsWith('xstate.error.actor.saveChange'));
    expect(failure.event.error).to.equal('Error: Offline');
  });

  it('gets the whole definition, state and context with the serializer that the docs give', async () => {
    const { calendar } = await mountEditable({ view: 'week' });
    const heard = await connect(calendar);
    calendar.send({ type: 'menu.open', entryId: 'a' });
    const received = await heard();
    const [root] = actorsIn(received);
    const { value, context } = calendar.snapshot;
    expect(lastOf(received, root)).to.deep.include(plain({ value, context }));
    expect(JSON.parse(root.definition).states.view).to.eql(plain(calendar.actor.logic.config.states.view));
    expect(root.definition).not.to.match(/\[(Object|Array|Circular)\]/);
  });

  // When this fails, the docs and the demo no longer need their own serializer.
  it('gets objects cut short without it', async () => {
    const calendar = await mount({ view: 'week' });
    const received = await (await connect(calendar, {}))();
    const { value, context } = lastOf(received, received[0]);
    expect([value.view, context.today]).to.eql(['[...]', '[...]']);
  });

  for (const [name, options] of Object.entries({ "the docs'": { serialize }, 'its own': {} })) {
    it(`gets no entries, however many there are, with ${name} serializer`, async () => {
      const calendar = await mount();
      const heard = await connect(calendar, options);
      calendar.entries = Array.from({ length: 500 }, (_, id) => ({ ...REVIEW, id, heading: 'Private' }));
      await settle(calendar);
      const received = await heard();
      const { event, snapshot } = received.find((report) => report.snapshot && report.event?.type === 'data.update');
      expect(event).to.eql({ type: 'data.update', cause: 'entries' });
      expect(snapshot.context.data).to.have.keys('revision');
      expect(JSON.stringify(snapshot).length).to.be.below(2000);
      expect(JSON.stringify(received)).not.to.contain('Private');
    });
  }
});
