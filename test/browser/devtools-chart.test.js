import { expect } from 'chai';
import 'statecal/devtools';
import { box, frame, part, settle, textOf } from './support/calendar.js';
import { click } from './support/driver.js';

const day = { year: 2025, month: 6, day: 10 };
const ENTRIES = [{ id: 'review', heading: 'Design review', date: { start: day, end: day } }];

let calendar;
let inspector;

const all = (selector) => [...inspector.shadowRoot.querySelectorAll(selector)];
const one = (selector) => all(selector)[0];
const button = (name) => one(`button[aria-label="${name}"]`);
const isLit = (id) => one(`[data-state="calendar.${id}"]`).matches('.active');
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
  calendar = Object.assign(document.createElement('lms-calendar'), { id: 'inspected', entries: ENTRIES });
  parent.append(calendar);
  await settle(calendar);
  await inspect('inspected', parent);
}

describe('the inspector', () => {
  beforeEach(mountBoth);

  it('draws every state of the chart', () => {
    const ids = (node) => [node.id, ...Object.values(node.states).flatMap(ids)];
    expect(all('[data-state]').map(({ dataset }) => dataset.state)).to.have.members(ids(calendar.actor.logic.root));
  });

  it('lights the active states and the last transition as the calendar is used', async () => {
    expect(['view.month', 'view.week', 'menu.closed', 'menu.open'].filter(isLit)).to.eql(['view.month', 'menu.closed']);
    await use(part(calendar, 'entry'));
    expect(['menu.closed', 'menu.open'].filter(isLit)).to.eql(['menu.open']);
    expect(all('.label.taken').map(textOf)).to.eql(['menu.open']);
    await use('view.set week');
    expect(['view.month', 'view.week', 'view.week.full'].filter(isLit)).to.eql(['view.week', 'view.week.full']);
    expect(all('.label.taken').map(textOf)).to.eql(['view.set', 'view.moved']);
    expect(all('.arrow.taken')).to.have.length(2);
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

  it('shows context, and logs the last 200 events as text', async () => {
    await use('nav.next', one('#Context'));
    expect(textOf(all('dt').find((term) => textOf(term) === 'activeDate').nextElementSibling)).to.equal('"2025-07-10"');
    for (let index = 0; index < 250; index++) calendar.send({ type: `<i>${index}</i>` });
    await use(one('#Log'));
    const names = all('.log b').map(textOf);
    expect([names.length, names[0], names.at(-1)]).to.eql([200, '<i>50</i>', '<i>249</i>']);
    expect(all('.ignored')).to.have.length(200);
  });
});
