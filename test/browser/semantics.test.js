import { expect } from 'chai';
import { TODAY, dayPart, focused, mount, part, parts, pieces, settle, textOf } from './support/calendar.js';
import { CROWD, SIZES } from './support/crowd.js';
import { click, emulateMedia, press, protocol, setViewport } from './support/driver.js';

const GRIDS = ['day', 'week', 'month', 'year'];
const all = (calendar, selector) => [...calendar.shadowRoot.querySelectorAll(selector)];
const nameOf = (element) => element.ariaLabel.replace(/\s+/g, ' ');
const rect = (element) => element.getBoundingClientRect();
const show = (properties, size) => mount({ entries: CROWD, ...properties }, size);

/** The names that the browser gives to assistive technology, by role. */
async function accessibleNames() {
  const { nodes } = await protocol('Accessibility.getFullAXTree');
  return (role) =>
    nodes.filter((node) => node.role?.value === role).map((node) => node.name.value.replace(/\s+/g, ' '));
}

describe('markup', () => {
  for (const [view, datetime] of Object.entries({ day: TODAY, week: '2025-06-09', month: '2025-06', year: '2025' })) {
    it(`dates the title and the day numbers of the ${view}, and marks today alone`, async () => {
      const calendar = await show({ view });
      expect(part(calendar, 'title').querySelector('time').dateTime).to.equal(datetime);
      expect(all(calendar, '[role=grid] time').map((time) => time.dateTime)).to.eql(
        view === 'year' ? [TODAY] : parts(calendar, 'day').map((day) => day.dataset.date),
      );
      expect(all(calendar, '[aria-current]').map((day) => [day.dataset.date, day.ariaCurrent])).to.eql([
        [TODAY, 'date'],
      ]);
      const cells = (await accessibleNames())('gridcell');
      expect(cells.filter((name) => /^Tuesday, June 10, 2025, 20 events(: .* more)?$/.test(name)).length).to.equal(1);
      if (view !== 'day')
        expect(cells).to.include('Saturday, June 14, 2025, 1 event' + (view === 'month' ? ': Trade fair' : ''));
    });
  }

  it('shortens weekdays with the width, and keeps their full names', async () => {
    for (const [width, text] of [
      [1100, 'Mon'],
      [170, 'M'],
    ]) {
      const monday = part(await mount({}, { width }), 'weekday');
      expect([textOf(monday), nameOf(monday)]).to.eql([text, 'Monday']);
    }
  });

  it("shortens a week's day headers too, where the short name is a whole word", async () => {
    for (const [width, text] of [
      [1100, 'الاثنين'],
      [320, 'ن'],
    ]) {
      const monday = part(await mount({ view: 'week', locale: 'ar' }, { width }), 'weekday');
      expect(textOf(monday.querySelector('span'))).to.equal(text);
      expect(nameOf(monday)).to.contain('الاثنين');
    }
  });

  it("gives the browser's accessibility tree each entry's heading, date and time", async () => {
    await show({ view: 'week', entries: CROWD.slice(0, 3) });
    const names = await accessibleNames();
    expect(names('grid')).to.eql(['Jun 9 – 15, 2025']);
    expect(names('button')).to.include.members([
      'Standup, 10:30 – 10:45 AM, Tuesday, June 10, 2025',
      'Trade fair, Fri, Jun 6 – Tue, Jun 17, 2025, All day',
    ]);
    expect(names('button').find((name) => name.startsWith('Night shift'))).to.match(
      /Jun 12.*10:00 PM.*Jun 13.*6:00 AM/,
    );
  });

  it('names the end of an entry that shows only its start, and a day without entries', async () => {
    await show({ entries: CROWD.slice(0, 1) });
    const names = await accessibleNames();
    expect(names('button')).to.include('Standup, 10:30 AM – 10:45 AM, Tuesday, June 10, 2025');
    expect(names('gridcell')).to.include.members(['Monday, June 2, 2025', 'Tuesday, June 10, 2025, 1 event: Standup']);
  });

  it('says "2 events", not "+2 more", where a day shows none of them', async () => {
    const calendar = await show({ entries: CROWD.slice(3, 5) }, { height: 420 });
    expect(parts(calendar, 'entry').length).to.equal(0);
    expect(textOf(part(calendar, 'more'))).to.equal('2 events');
    expect(nameOf(part(calendar, 'more'))).to.equal('2 events, Tuesday, June 10, 2025');
  });
});

describe('live messages', () => {
  function listen(calendar) {
    const regions = all(calendar, '[aria-live], [role=status], [role=alert]');
    const messages = [];
    for (const region of regions) {
      new MutationObserver(() => messages.push(textOf(region))).observe(region, {
        subtree: true,
        childList: true,
        characterData: true,
      });
    }
    return messages;
  }

  const NEXT = { day: 'Wednesday, June 11, 2025', week: 'Jun 16 – 22, 2025', month: 'July 2025', year: '2026' };
  for (const view of GRIDS) {
    it(`come once for the next ${view}`, async () => {
      const calendar = await show({ view });
      const messages = listen(calendar);
      await click(part(calendar, 'next-button'));
      await settle(calendar);
      expect(messages).to.eql([NEXT[view]]);
    });
  }

  it('come once for a change of view, also to a narrow week', async () => {
    const calendar = await show({}, SIZES.narrow);
    const messages = listen(calendar);
    await click(part(calendar, 'view-button', '[data-view=week]'));
    await settle(calendar);
    expect(messages).to.eql(['Jun 9 – 11, 2025']);
  });

  it('do not come for a move inside the period, a menu or new data', async () => {
    const calendar = await show();
    const messages = listen(calendar);
    dayPart(calendar, TODAY).focus();
    await press('ArrowRight', 'Tab', 'Enter', 'Escape');
    calendar.entries = [];
    await settle(calendar);
    await press('PageDown');
    expect(messages).to.eql(['July 2025']);
  });
});

describe('forced colours', () => {
  function systemColor(name) {
    const probe = document.body.appendChild(document.createElement('i'));
    probe.style.cssText = `forced-color-adjust:none;color:${name}`;
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
  }
  after(() => emulateMedia({ forcedColors: null, colorScheme: null }));

  for (const colorScheme of ['light', 'dark']) {
    describe(colorScheme, () => {
      before(() => emulateMedia({ forcedColors: 'active', colorScheme }));

      it('set off today and the chosen view, and ring the latter when it has focus', async () => {
        const calendar = await show();
        const chosen = part(calendar, 'view-button', '[aria-pressed=true]');
        for (const element of [chosen, dayPart(calendar, TODAY).querySelector('time')]) {
          const { color, backgroundColor } = getComputedStyle(element);
          expect([color, backgroundColor]).to.eql(['HighlightText', 'Highlight'].map(systemColor));
        }
        chosen.previousElementSibling.focus();
        await press('Tab');
        expect(getComputedStyle(chosen).outlineColor).to.equal(systemColor('HighlightText'));
      });

      it("ring each dot, which may have the background's colour", async () => {
        const dot = part(await show({}, { ...SIZES.narrow, height: 480 }), 'dot');
        expect(getComputedStyle(dot).boxShadow).to.contain(systemColor('CanvasText'));
      });

      it('keep the lines of the hours and all edges of an entry', async () => {
        const calendar = await show({ view: 'week' });
        expect(getComputedStyle(part(calendar, 'hour').nextElementSibling, '::before').borderTopWidth).to.equal('1px');
        const { borderTopWidth, borderTopColor } = getComputedStyle(pieces(calendar, 'standup')[0]);
        expect([borderTopWidth, borderTopColor]).to.eql(['1px', systemColor('ButtonText')]);
      });
    });
  }
});

describe('without colour', () => {
  it('heat shows as the length of a line', async () => {
    const calendar = await show({ view: 'year', yearDensityMode: 'heatmap' });
    const length = (date) => parseFloat(getComputedStyle(dayPart(calendar, date), '::after').width) || 0;
    expect(length('2025-06-02')).to.equal(0);
    expect(length('2025-06-03')).to.be.above(0).and.below(length('2025-06-09'));
    expect(length('2025-06-09')).to.be.below(length(TODAY));
  });

  for (const view of GRIDS) {
    it(`focus shows as a ring in the ${view}`, async () => {
      const calendar = await show({ view });
      parts(calendar, 'view-button').at(-1).focus();
      for (const key of ['Tab', 'Tab']) {
        await press(key);
        const { outlineStyle, outlineWidth } = getComputedStyle(focused(calendar));
        expect([outlineStyle, outlineWidth]).to.eql(['solid', '2px']);
      }
    });
  }
});

describe('reduced motion', () => {
  after(() => emulateMedia({ reducedMotion: null }));

  it('ends every transition', async () => {
    const calendar = await show({ view: 'week' });
    calendar.send({ type: 'menu.open', entryId: 'standup' });
    await settle(calendar);
    const moving = () =>
      all(calendar, '*').filter((element) => {
        const { transitionDuration, animationName } = getComputedStyle(element);
        return transitionDuration !== '0s' || animationName !== 'none';
      }).length;
    expect(moving()).to.be.above(0);
    await emulateMedia({ reducedMotion: 'reduce' });
    expect(moving()).to.equal(0);
  });
});

describe('targets', () => {
  for (const view of GRIDS) {
    it(`are at least 24 px each way in the ${view}`, async () => {
      for (const width of [320, 390, 520, 640, 770, 830, 1030, 1100]) {
        const calendar = await show({ view }, { width, height: 640 });
        calendar.send({ type: 'list.open', date: TODAY });
        calendar.send({ type: 'menu.open', entryId: 'standup' });
        await settle(calendar);
        const small = all(calendar, 'button, a, [data-action]').filter(
          (target) => Math.min(rect(target).width, rect(target).height) < 23.99,
        );
        expect(
          small.map((target) => `${target.className} ${rect(target).width}×${rect(target).height}`),
          `${width} px`,
        ).to.eql([]);
        calendar.parentElement.remove();
      }
    });
  }
});

describe('zoom', () => {
  // Zooming a 1280 by 900 window divides its size in CSS pixels.
  const ZOOMS = {
    '200%': { width: 640, height: 450 },
    '400%': { width: 320, height: 225 },
    '200% text': { width: 1280, height: 900, fontSize: '200%' },
  };
  afterEach(() => {
    document.documentElement.style.fontSize = '';
    return setViewport(1280, 900);
  });

  function canBeSeen(calendar, element) {
    element.scrollIntoView({ block: 'center' });
    const { left, top, width, height } = rect(element);
    return element.contains(calendar.shadowRoot.elementFromPoint(left + width / 2, top + height / 2));
  }

  for (const [zoom, { width, height, fontSize = '' }] of Object.entries(ZOOMS)) {
    for (const view of GRIDS) {
      it(`of ${zoom} loses nothing of the ${view} or its menu`, async () => {
        await setViewport(width, height);
        document.documentElement.style.fontSize = fontSize;
        const calendar = await show({ view }, { width, height });
        const lost = (selector) =>
          all(calendar, selector)
            .filter((element) => !canBeSeen(calendar, element))
            .map(textOf);
        const clipped = all(calendar, '.frame, .header, .header button, .scroller').filter(
          (element) => element.scrollWidth > element.clientWidth + 1,
        );
        expect(clipped.map((element) => element.className || textOf(element))).to.eql([]);
        expect(lost('button, time')).to.eql([]);
        // Only what a user can scroll may have been scrolled to show them.
        expect(all(calendar, '.frame, .head').filter((element) => element.scrollTop > 0).length).to.equal(0);
        calendar.send({ type: 'menu.open', entryId: 'standup' });
        await settle(calendar);
        expect(lost('#menu :is(h2, button, a)')).to.eql([]);
      });
    }
  }
});
