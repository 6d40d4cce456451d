import { expect } from 'chai';
import { TODAY, mount, part, settle, until } from '../browser/support/calendar.js';
import surface from './data/surface.json';

const ENTRY = { id: 'a', heading: 'Review', start: '2025-06-11T09:00', end: '2025-06-11T10:00' };
const crowd = Array.from({ length: 20 }, (_, index) => ({ ...ENTRY, id: `e${index}` }));
const editable = { editable: true };
const remove = { type: 'edit.delete', entryId: 'a' };
const refuse = () => Promise.reject(new Error('Offline'));

/** The parts that a scene must draw. Its other keys are properties. */
const SCENES = [
  { parts: 'header heading title previous-button next-button today-button view-switch view-button', heading: 'Team' },
  { parts: 'weekday week-number day today past weekend outside entry', weekNumbers: true },
  { parts: 'weekday hour now day today entry', view: 'week' },
  { parts: 'hour now day entry', view: 'day', entries: [{ heading: 'Fair', start: TODAY }] },
  { parts: 'peek-previous peek-next', view: 'week', activeDate: '2025-06-12', width: 400 },
  { parts: 'month-name week-number day today', view: 'year' },
  { parts: 'month-name', months: 2 },
  { parts: 'search day entry', view: 'agenda' },
  { parts: 'dot', width: 400, style: 'height: 480px' },
  { parts: 'search-notice', send: [{ type: 'search.set', query: 'review' }] },
  { parts: 'more list list-close', entries: crowd, send: [{ type: 'list.open', date: '2025-06-11' }] },
  { parts: 'menu menu-close menu-export', send: [{ type: 'menu.open', entryId: 'a' }] },
  { parts: 'progress', source: () => new Promise(() => {}) },
  { parts: 'error retry-button', source: refuse },
  {
    parts: 'disabled selected range-start range-end selection selection-text clear-button',
    selectionMode: 'range',
    min: TODAY,
    value: '2025-06-12/2025-06-14',
  },
  {
    parts: 'day-price day-label day-remaining day-sold-out day-holiday day-workday day-lunar',
    lunar: true,
    dayData: {
      '2025-06-12': { price: 80, label: 'Fair', remaining: 2 },
      '2025-06-13': { remaining: 0, holiday: 'Feast' },
      '2025-06-14': { workday: true },
    },
  },
  {
    parts: 'day-checkout',
    selectionMode: 'range',
    checkoutOnSoldOut: true,
    dayData: { '2025-06-14': { remaining: 0 } },
    send: [{ type: 'selection.pick', date: '2025-06-12' }],
  },
  { parts: 'create-button edit-button delete-button', ...editable, send: [{ type: 'menu.open', entryId: 'a' }] },
  {
    parts: 'menu menu-close edit-form save-button cancel-button',
    ...editable,
    send: [{ type: 'edit.revise', entryId: 'a' }],
  },
  {
    parts: 'menu scope-dialog scope-button cancel-button',
    ...editable,
    entries: [{ ...ENTRY, rrule: 'FREQ=DAILY;COUNT=3' }],
    send: [{ ...remove, date: '2025-06-12' }],
  },
  {
    parts: 'preview',
    ...editable,
    send: [
      { type: 'edit.move', entryId: 'a' },
      { type: 'edit.preview', start: '2025-06-12T09:00', end: '2025-06-12T10:00' },
    ],
  },
  { parts: 'toast undo-button', ...editable, send: [remove] },
  { parts: 'edit-error dismiss-button', ...editable, send: [remove], save: refuse },
];

describe('the released parts', () => {
  it('each have a scene', () => {
    expect([...new Set(SCENES.flatMap(({ parts }) => parts.split(' ')))]).to.have.members(surface.parts);
  });

  for (const { parts, width, send = [], save, ...properties } of SCENES) {
    it(`draws ${parts}`, async () => {
      const calendar = await mount({ entries: [ENTRY], ...properties }, { width });
      if (save) calendar.addEventListener('entry-delete', ({ detail }) => detail.waitUntil(save()));
      for (const event of send) calendar.send(event);
      await settle(calendar);
      const missing = () => parts.split(' ').filter((name) => !part(calendar, name));
      // Code may still be loading. Past the deadline, the assertion names what is missing.
      const deadline = performance.now() + 10_000;
      await until(() => !missing().length || performance.now() > deadline);
      expect(missing()).to.eql([]);
    });
  }

  it('carry the documented data attributes', async () => {
    const calendar = await mount({ entries: [ENTRY] });
    expect(part(calendar, 'today').dataset.date).to.equal(TODAY);
    expect(part(calendar, 'entry').dataset.entryId).to.equal('a');
    const buttons = calendar.shadowRoot.querySelectorAll('[part~=view-button]');
    expect([...buttons].map(({ dataset }) => dataset.view)).to.eql(['day', 'week', 'month', 'year', 'agenda']);
  });
});
