// What holds in both views with resources.
import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { focused, mount, part, parts, pieces, settle, textOf, until, warnings } from './support/calendar.js';
import { PAST, TALK, drag, drop, editable, hold, stateOf, timesOf, within } from './support/drag.js';
import { click, mouse } from './support/driver.js';
import { field, keys, openForm, push, spoken, type } from './support/edit-panels.js';
import { RESOURCES, headOf, pointOf, resourceOf, rooms, scroll, scrollerOf } from './support/resources.js';

const BOOKED = { ...TALK, resourceId: 'a' };
const idsOf = (calendar) => parts(calendar, 'resource').map(({ dataset }) => dataset.resourceId);
const elementsOf = (calendar) => calendar.shadowRoot.querySelectorAll('*').length;
const tabStopOf = (calendar) => calendar.shadowRoot.querySelector('.view [tabindex="0"]');

for (const view of ['timeline', 'resources']) {
  const isLine = view === 'timeline';
  const onward = isLine ? 'ArrowDown' : 'ArrowRight';
  const open = (entries, properties, size) => editable(entries, { view, resources: RESOURCES, ...properties }, size);
  const scrollAlong = (calendar, far) =>
    isLine
      ? scroll(calendar, scrollerOf(calendar).scrollLeft, far)
      : scroll(calendar, far, scrollerOf(calendar).scrollTop);

  describe(`the ${view} view`, () => {
    it('puts each entry with its resources, in their colours, and the others apart', async () => {
      const entries = [
        { ...TALK, resourceIds: ['a', '3'] },
        { ...TALK, id: 'lost', resourceId: 'gone' },
      ];
      const calendar = await open(entries);
      expect([idsOf(calendar), textOf(headOf(calendar, 'b')), textOf(headOf(calendar, ''))]).to.eql([
        ['a', 'b', '3', ''],
        '<b>Barn</b>',
        'Unassigned',
      ]);
      expect([pieces(calendar, 'talk').map(resourceOf), pieces(calendar, 'lost').map(resourceOf)]).to.eql([
        ['a', '3'],
        [''],
      ]);
      const isGreen = (piece) => getComputedStyle(piece).borderLeftColor.includes('0.50196');
      expect(pieces(calendar, 'talk').map(isGreen)).to.eql([true, false]);
      const { x, y } = within(pieces(calendar, 'talk')[1], 0.52, 0.52);
      expect(calendar.slotAt(x, y)).to.eql({ date: { year: 2025, month: 6, day: 10 }, time: '13:00', resourceId: 3 });
    });

    it('needs no resources', async () => {
      const calendar = await open([TALK], { resources: [] });
      expect([idsOf(calendar), pieces(calendar, 'talk').length]).to.eql([[], 1]);
      await expectAccessible(calendar);
    });

    it('keeps its resources when it is given bad ones, and lets a host fill a head', async () => {
      const calendar = await open([], { renderResource: ({ id }) => (id === 3 ? 'Own' : undefined) });
      calendar.resources = [{ id: 1 }, { id: 1 }];
      await settle(calendar);
      expect([parts(calendar, 'resource').map(textOf), calendar.resources]).to.eql([
        ['Atrium', '<b>Barn</b>', 'Own'],
        RESOURCES,
      ]);
      expect(warnings.join()).to.contain('"1" is repeated');
    });

    for (const dir of ['ltr', 'rtl'])
      it(`creates, moves, resizes and undoes by pointer (${dir})`, async () => {
        const calendar = await open([PAST], { dir });
        await drag(calendar, pointOf(calendar, 'a', '10:00'), pointOf(calendar, 'a', '11:45'));
        await type(calendar, null, 'New\n');
        const placeOf = () => [timesOf(calendar), calendar.entries[1].resourceId];
        expect(placeOf()).to.eql(['06-10T10:00 06-10T12:00', 'a']);
        await drag(calendar, pointOf(calendar, 'a', '11:00'), pointOf(calendar, 3, '13:00'));
        expect(placeOf()).to.eql(['06-10T12:00 06-10T14:00', 3]);
        await drag(
          calendar,
          within(part(calendar, 'entry'), ...(isLine ? [dir === 'rtl' ? 0.03 : 0.97] : [0.5, 0.98])),
          pointOf(calendar, 3, '15:45'),
        );
        expect(placeOf()).to.eql(['06-10T12:00 06-10T16:00', 3]);
        await keys(calendar, 'Control+z', 'Control+z');
        expect(placeOf()).to.eql(['06-10T10:00 06-10T12:00', 'a']);
      });

    it('changes only the resource of the piece that is moved', async () => {
      const calendar = await open([{ ...TALK, resourceIds: ['a', 'b'] }]);
      await drag(calendar, pointOf(calendar, 'b', '13:00'), pointOf(calendar, 3, '13:00'));
      expect(calendar.entries).to.eql([{ ...TALK, resourceIds: ['a', 3] }]);
    });

    it('moves one occurrence to another resource', async () => {
      const calendar = await open([{ ...BOOKED, rrule: 'FREQ=WEEKLY' }]);
      await drag(calendar, pointOf(calendar, 'a', '13:00'), pointOf(calendar, 'b', '13:00'));
      await push(calendar, 'scope-button', '[value=this]');
      expect(pieces(calendar, 'talk').map(resourceOf)).to.eql(['b']);
      calendar.activeDate = '2025-06-17';
      await settle(calendar);
      expect(pieces(calendar, 'talk').map(resourceOf)).to.eql(['a']);
    });

    it("shades and keeps to a resource's own hours", async () => {
      const calendar = await open([BOOKED], { constraint: 'businessHours' });
      expect([...new Set(parts(calendar, 'closed').map(resourceOf))]).to.eql(['b']);
      await hold(pointOf(calendar, 'a', '13:00'), pointOf(calendar, 'b', '13:00'));
      await settle(calendar);
      expect(textOf(part(calendar, 'refusal'))).to.contain('business hours');
      const { x, y } = pointOf(calendar, 'b', '14:00');
      await mouse('move', x, y);
      await drop(calendar);
      expect([timesOf(calendar), calendar.entries[0].resourceId]).to.eql(['06-10T13:00 06-10T15:00', 'b']);
    });

    it('moves, creates and pastes by keyboard', async () => {
      const calendar = await open([BOOKED]);
      tabStopOf(calendar).focus();
      await keys(calendar, 'Tab');
      await keys(calendar, 'm', onward, onward);
      expect(spoken(calendar)).to.contain('Cellar');
      await keys(calendar, 'Enter');
      expect([calendar.entries, resourceOf(focused(calendar)), focused(calendar).dataset.entryId]).to.eql([
        [{ ...TALK, resourceId: 3 }],
        '3',
        'talk',
      ]);
      await keys(calendar, 'Control+c', 'Escape');
      await keys(calendar, 'Control+Home');
      await keys(calendar, 'Control+v');
      await keys(calendar, onward);
      await keys(calendar, 'n', 'Enter');
      expect(calendar.entries.map(({ resourceId }) => resourceId)).to.eql([3, 'a', 'b']);
    });

    it('names the resource in the menu, and chooses it in the form, among thousands too', async () => {
      const calendar = await open([{ ...TALK, resource_id: 1 }], { resources: rooms(3000) });
      await click(pieces(calendar, 'talk')[0]);
      await settle(calendar);
      expect(textOf(part(calendar, 'menu'))).to.contain('Room 1');
      await openForm(calendar, 'talk');
      await expectAccessible(calendar);
      await type(calendar, 'resourceSearch', '2999');
      field(calendar, 'resourceId').focus();
      await keys(calendar, 'Home');
      await push(calendar, 'save-button');
      expect(calendar.entries).to.eql([{ ...TALK, resource_id: 2999 }]);
    });

    it('follows a search, and the zone', async () => {
      const other = {
        id: 'other',
        heading: 'Other',
        start: '2025-06-10T03:00Z',
        end: '2025-06-10T05:00Z',
        resourceId: 'b',
      };
      const calendar = await open([BOOKED, other], { timeZone: 'Asia/Tokyo' });
      calendar.send({ type: 'search.set', query: 'other' });
      await settle(calendar);
      const { x, y } = within(part(calendar, 'entry'), 0.52, 0.52);
      expect([parts(calendar, 'entry').length, calendar.slotAt(x, y).time]).to.eql([1, '13:00']);
    });

    it('draws under 2,000 elements, however full it is, and no blank after a jump', async () => {
      const quarter = (at) => new Date(Date.UTC(2025, 5, 10, 0, at * 45)).toISOString().slice(0, 16);
      const entries = Array.from({ length: 96_000 }, (_, at) => ({
        heading: 'Full',
        start: quarter(at % 32),
        end: quarter((at % 32) + 1),
        resourceId: Math.floor(at / 96),
      }));
      const calendar = await open(entries, { resources: rooms(20_000) }, { width: 1280, height: 900 });
      const length = () => (isLine ? scrollerOf(calendar).scrollHeight : scrollerOf(calendar).scrollWidth);
      const before = length();
      for (const far of [0, 9000, before / 2, before]) {
        await scrollAlong(calendar, far);
        expect(elementsOf(calendar)).to.be.below(2000);
        for (const [x, y] of [
          [200, 200],
          [1200, 850],
        ])
          expect(calendar.slotAt(x, y)).to.have.property('resourceId');
      }
      expect([length(), idsOf(calendar).at(-1)]).to.eql([before, '19999']);
    });

    it('keeps focus and a drag while they are scrolled out of sight', async () => {
      const calendar = await open([{ ...TALK, resourceId: 1 }], { resources: rooms(500) });
      const [piece] = pieces(calendar, 'talk');
      piece.focus();
      for (const far of [9000, 0]) {
        await scrollAlong(calendar, far);
        expect(focused(calendar)).to.equal(piece);
      }
      await hold(pointOf(calendar, 1, '13:00'), pointOf(calendar, 3, '13:00'));
      await scrollAlong(calendar, 9000);
      const { x, y } = pointOf(calendar, 3 + Math.round(9000 / (isLine ? 35 : 108)), '13:00');
      const { resourceId } = calendar.slotAt(x, y);
      await mouse('move', x, y);
      await drop(calendar);
      expect([calendar.entries, stateOf(calendar)]).to.eql([[{ ...TALK, resourceId }], 'idle']);
    });

    it('scrolls sideways while a drag rests at the edge', async () => {
      const calendar = await open([{ ...TALK, resourceId: 1 }], { resources: rooms(50) });
      const { scrollLeft } = scrollerOf(calendar);
      const from = within(pieces(calendar, 'talk')[0]);
      await hold(from, { ...from, x: 1090 });
      await until(() => scrollerOf(calendar).scrollLeft > scrollLeft + 300);
      await keys(calendar, 'Escape');
      await drop(calendar);
      expect(calendar.activeDate.day).to.equal(10);
    });

    it('lets keys reach the last resource, with its true place', async () => {
      const calendar = await mount({ view, resources: rooms(5000) });
      tabStopOf(calendar).focus();
      await keys(calendar, 'Control+End');
      const cell = focused(calendar);
      const grid = scrollerOf(calendar);
      const place = isLine
        ? [cell.parentElement.ariaRowIndex, grid.ariaRowCount]
        : [cell.ariaColIndex, grid.ariaColCount];
      const { x, y } = within(headOf(calendar, 4999));
      expect([place, calendar.shadowRoot.elementFromPoint(x, y).closest('[part=resource]')]).to.eql([
        ['5001', '5001'],
        headOf(calendar, 4999),
      ]);
    });

    it('prints the resources that are out of sight too', async () => {
      const calendar = await mount({ view, resources: rooms(60), entries: [{ ...TALK, resourceId: 59 }] });
      dispatchEvent(new Event('beforeprint'));
      const printed = [idsOf(calendar).length, pieces(calendar, 'talk').length];
      dispatchEvent(new Event('afterprint'));
      expect([printed, pieces(calendar, 'talk').length]).to.eql([[60, 1], 0]);
    });

    for (const [width, locale, colorScheme] of [
      [1100, 'en', 'light'],
      [390, 'ar', 'dark'],
    ])
      it(`passes axe at ${width} px, in ${locale}, ${colorScheme}`, async () => {
        const resources = [{ id: 'all', title: 'House', children: RESOURCES }, ...rooms(40).slice(4)];
        const entries = [
          BOOKED,
          { heading: 'Fair', start: '2025-06-10', resourceId: 'a' },
          { ...TALK, id: 'x', resourceId: 'b' },
        ];
        const calendar = await open(entries, { resources, locale, style: `color-scheme:${colorScheme}` }, { width });
        await expectAccessible(calendar);
      });
  });
}

describe('columns over several days', () => {
  const views = [{ name: 'three', type: 'resources', span: { unit: 'day', count: 3 } }];

  it('go from day to day and then to the next resource, without hidden days', async () => {
    const calendar = await mount({ views, resources: RESOURCES, hiddenDays: [3] });
    tabStopOf(calendar).focus();
    const met = [];
    for (let step = 0; step < 4; step++) {
      await keys(calendar, 'ArrowRight');
      met.push(resourceOf(focused(calendar)) + focused(calendar).dataset.date.slice(7));
    }
    expect(met).to.eql(['a-12', 'a-13', 'b-10', 'b-12']);
    await expectAccessible(calendar);
  });

  it("count what is outside the hours, and list only that resource's", async () => {
    const entries = [BOOKED, { ...TALK, heading: 'Other', resourceId: 'b' }];
    const calendar = await mount({ views, resources: RESOURCES, entries, slotMinTime: '15:00' });
    await push(calendar, 'more');
    expect(parts(calendar, 'entry').map((row) => textOf(row.querySelector('bdi')))).to.eql(['Talk']);
  });
});
