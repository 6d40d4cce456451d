import { expect } from 'chai';
import { VIEWS } from '../../src/core/period.js';
import { expectAccessible, violationsOf } from './support/axe.js';
import { TODAY, mount, part, settle } from './support/calendar.js';
import { CROWD, SIZES } from './support/crowd.js';

async function open(calendar, event, name) {
  calendar.send(event);
  await settle(calendar);
  expect(part(calendar, name).matches(':popover-open')).to.equal(true);
}

describe('axe-core', () => {
  afterEach(() => (document.documentElement.style.colorScheme = ''));

  it('sees faults inside the shadow root', async () => {
    const calendar = await mount({ entries: CROWD });
    part(calendar, 'next-button').removeAttribute('aria-label');
    part(calendar, 'title').style.color = '#ddd';
    const broken = (await violationsOf(calendar)).map((line) => line.split(' ')[0]);
    expect(broken).to.include.members(['button-name', 'color-contrast']);
  });

  for (const scheme of ['light', 'dark']) {
    for (const locale of ['en', 'ar']) {
      for (const [width, size] of Object.entries(SIZES)) {
        describe(`${scheme}, ${locale}, ${width}`, () => {
          const show = (properties) => mount({ entries: CROWD, heading: 'Team', locale, ...properties }, size);
          beforeEach(() => (document.documentElement.style.colorScheme = scheme));

          for (const view of VIEWS) {
            it(`passes the ${view} view, with the menu shut and open`, async () => {
              const calendar = await show({ view });
              await expectAccessible(calendar);
              await open(calendar, { type: 'menu.open', entryId: 'standup' }, 'menu');
              await expectAccessible(calendar);
            });
          }

          it("passes a day's list, over a month with week numbers", async () => {
            const calendar = await show({ weekNumbers: true });
            await open(calendar, { type: 'list.open', date: TODAY }, 'list');
            await expectAccessible(calendar);
          });

          // A year is slow to check, and these modes differ only in colour.
          if (locale !== 'en' || width !== 'wide') return;
          for (const yearDensityMode of ['heatmap', 'count']) {
            it(`passes the year as a ${yearDensityMode}`, async () => {
              await expectAccessible(await show({ view: 'year', yearDensityMode }));
            });
          }
        });
      }
    }
  }
});
