import { expect } from 'chai';
import 'statecal/devtools';
import { expectAccessible } from './support/axe.js';
import { box, frame, part, settle, textOf, until } from './support/calendar.js';
import { drag, onDay, within } from './support/drag.js';
import { click, emulateMedia, keyboard, press } from './support/driver.js';
import { holdSaves } from './support/edit-panels.js';

const day = { year: 2025, month: 6, day: 10 };
const ENTRIES = [{ id: 'review', heading: 'Design review', date: { start: day, end: day } }];

let calendar;
let inspector;

const all = (selector) => [...inspector.shadowRoot.querySelectorAll(selector)];
const one = (selector) => all(selector)[0];
const button = (name) => one(`button[aria-label="${name}"]`);
const isLit = (id) => !!one(`[data-state="calendar.${id}"].active`);
const chip = (name) => one(`button[data-region="calendar.${name}"]`);
const drawn = () => all('.drawing .notes b').map(textOf);
const labels = (kind) => all(`.label.${kind}`).map((label) => textOf(label.querySelector('text') ?? label));
const children = () => all('.child').map((child) => textOf(child).replace(/\.\d+/, ''));
const rows = () => all('.log b').map(textOf);

function isInSight(element, scroller) {
  const [inner, outer] = [element, scroller].map((node) => node.getBoundingClientRect());
  return (
    inner.top >= outer.top && inner.bottom <= outer.bottom && inner.left >= outer.left && inner.right <= outer.right
  );
}

async function send(...events) {
  for (const event of events) calendar.send(event);
  await settle(calendar);
}
const count = () => textOf(one('.count'));
const isOffered = (name) => button(name).ariaDisabled === 'false';

async function use(...controls) {
  for (const control of controls) {
    await click(typeof control === 'string' ? button(control) : control);
    await settle(calendar);
  }
}

async function inspect(id, parent = box('width:420px')) {
  inspector = document.createElement('lms-calendar-inspector');
  if (id) inspector.setAttribute('for', id);
  parent.append(inspector);
  await frame();
  await frame();
}

async function mountBoth() {
  const parent = box('display:grid;grid-template:780px/840px 420px');
  calendar = Object.assign(document.createElement('lms-calendar'), {
    id: 'inspected',
    entries: ENTRIES,
    editable: true,
  });
  parent.append(calendar);
  await settle(calendar);
  await inspect('inspected', parent);
}

describe('the inspector', () => {
  beforeEach(mountBoth);

  it('folds the regions that a step does not concern, unless the user has opened them', async () => {
    await use(part(calendar, 'entry'));
    expect([drawn(), textOf(chip('view')), textOf(chip('menu'))]).to.eql([['menu'], 'view month', 'menu open']);
    await use(chip('code'), chip('menu'));
    expect(drawn()).to.eql(['code']);
    await use('view.set week');
    expect([drawn(), textOf(chip('view'))]).to.eql([['view', 'menu', 'code'], 'view week.full']);
  });

  it("lights a step's states and transitions, also in the past", async () => {
    await use(part(calendar, 'entry'), 'view.set week');
    expect(['view.month', 'view.week', 'view.week.full'].filter(isLit)).to.eql(['view.week', 'view.week.full']);
    expect(labels('taken')).to.eql(['view.set', 'view.moved']);
    expect(all('.arrow.taken')).to.have.length(2);
    await use('Step back');
    expect([['menu.closed', 'menu.open'].filter(isLit), labels('taken')]).to.eql([['menu.open'], ['menu.open']]);
  });

  it('shows child actors, and scrolls to the error transition of a failed save', async () => {
    const saves = holdSaves(calendar);
    await send({ type: 'edit.delete', entryId: 'review' });
    await until(() => labels('taken').includes('↻ done saveEdit'));
    expect(children()).to.eql(['saveEdit: done', 'saveChange']);
    expect(isInSight(one('.label.taken'), one('.diagram'))).to.equal(true);
    await saves[0].reject();
    expect(labels('taken')).to.eql(['↻ error saveChange', '[savesHaveEnded]']);
    expect(isInSight(one('.label.taken'), one('.diagram'))).to.equal(true);
    expect(children()).to.eql(['saveChange: error']);
    await use('Step back');
    expect(children()).to.eql(['saveChange']);
  });

  it('names the guard that refused an event', async () => {
    await send({ type: 'menu.close' }, { type: 'menu.open', entryId: 'none' });
    expect([textOf(one('.refusal')), labels('refused')]).to.eql(['Ignored: refused by namesEntry.', ['menu.open']]);
    await use(one('#Log'));
    expect(all('.payload').map(textOf).slice(-2)).to.eql([
      'no active state handles it',
      'refused by namesEntry · entryId: "none"',
    ]);
  });

  it('zooms by button and by key', async () => {
    const width = () => one('.drawing svg').getBoundingClientRect().width;
    const fitted = width();
    await use('Zoom in');
    expect(width()).to.be.closeTo(fitted * 1.25, 1);
    one('.diagram').focus();
    await press('+', '+', '-');
    expect(width()).to.be.closeTo(fitted * 1.5, 1);
    await press('0');
    expect(width()).to.equal(fitted);
  });

  it('fills the window with every state, until Escape', async () => {
    one('.diagram').focus();
    await press('f');
    expect(one('.frame').getBoundingClientRect()).to.include({ width: innerWidth, height: innerHeight });
    const ids = (node) => [node.id, ...Object.values(node.states).flatMap(ids)];
    const shown = all('.drawing, [data-state]').map(({ dataset }) => dataset.state ?? dataset.region);
    expect(shown).to.have.members(ids(calendar.actor.logic.root));
    await press('Escape');
    await until(() => !one('dialog'));
    expect(inspector.shadowRoot.activeElement).to.equal(one('.diagram'));
  });

  it('offers the events that are possible now, and leaves the menu open', async () => {
    expect(['menu.open', 'menu.close', 'peek.next'].filter(isOffered)).to.eql(['menu.open']);
    await use('menu.close');
    expect(count()).to.equal('1 / 1');
    await use('menu.open', one('#Context'), one('#Events'));
    expect(textOf(part(calendar, 'menu'))).to.contain('Design review');
    await use('menu.close');
    expect(part(calendar, 'menu')).to.equal(undefined);
    calendar.entries = [];
    await settle(calendar);
    expect(isOffered('menu.open')).to.equal(false);
  });

  it('shows context, and what the step changed in it', async () => {
    await use('nav.next', 'nav.next', 'Step back', one('#Context'));
    expect(all('.changes > *').map(textOf)).to.eql(['activeDate', '"2025-06-10" → "2025-07-10"']);
    const term = all('.context dt').find((node) => textOf(node) === 'activeDate');
    expect(textOf(term.nextElementSibling)).to.equal('"2025-07-10"');
  });

  it('folds a drag into one row, which a click or a key unfolds', async () => {
    await drag(calendar, within(part(calendar, 'entry')), onDay(calendar, '06-19'));
    await use(one('#Log'));
    expect(rows()).to.include('drag').and.not.include('edit.preview');
    const row = () => all('.row').find((node) => textOf(node).includes('edit.move → edit.commit'));
    await use(row().nextElementSibling);
    expect(rows()).to.include.members(['edit.move', 'drag.start', 'edit.preview', 'edit.commit']);
    await use(row());
    await press('ArrowUp', 'ArrowLeft');
    expect(rows()).not.to.include('edit.preview');
    expect(inspector.shadowRoot.activeElement).to.equal(row());
    await press('ArrowRight');
    expect(rows()).to.include('edit.preview');
  });

  it('draws only the rows in sight of a long log, as text, and filters it', async () => {
    await send(...Array.from({ length: 10_000 }, (_, index) => ({ type: `<i>${index}</i>` })));
    await use(one('#Log'));
    expect(rows()).to.have.length.below(60).and.include('<i>9999</i>');
    expect(isInSight(one('[aria-current]'), one('.rows'))).to.equal(true);
    one('.rows').scrollTop -= 150 * 24;
    await until(() => rows().includes('<i>9845</i>'));
    expect(rows()).to.have.length.below(60).and.not.include('<i>9990</i>');
    await use(one('#filter'));
    await keyboard('type', '>987 -9870');
    expect(rows().slice(-9)).to.eql([1, 2, 3, 4, 5, 6, 7, 8, 9].map((digit) => `<i>987${digit}</i>`));
    expect(rows()).not.to.include('<i>9870</i>');
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`is accessible with folds, child actors and a refusal in ${colorScheme}, in the full window too`, async () => {
      await emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      inspector.style.cssText = 'width:358px;color-scheme:light dark';
      holdSaves(calendar);
      await send({ type: 'edit.move', entryId: 'review' }, { type: 'edit.commit', heading: 'Plan' });
      await send({ type: 'edit.move', entryId: 'none' });
      await use(one('#Log'));
      await expectAccessible(inspector);
      await use('Full window', 'Step back');
      await use(one('#Context'));
      await expectAccessible(inspector);
    });
  }
});
