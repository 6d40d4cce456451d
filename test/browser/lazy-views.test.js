import { expect } from 'chai';
import { TODAY, dayPart, focused, mount, part, parts, settle, until, warnings } from './support/calendar.js';
import { click, press } from './support/driver.js';
import { blockChunks } from './support/feeds.js';

// Code stays loaded for the life of the page, so the order of these tests matters.
const LAZY = ['overlays', 'time-grid', 'year', 'agenda'];
const entries = [{ id: 'a', heading: 'Review', start: `${TODAY}T09:00`, end: `${TODAY}T10:00` }];

async function retry(calendar, chunk) {
  await settle(calendar);
  expect(warnings).to.have.length(1);
  expect(warnings[0]).to.contain(`/${chunk}-`);
  await blockChunks(...LAZY.filter((name) => name !== chunk));
  await click(part(calendar, 'retry-button'));
  await settle(calendar);
  expect(parts(calendar, 'error')).to.have.length(0);
}

describe('code that fails to download', () => {
  beforeEach(() => blockChunks(...LAZY));
  after(() => blockChunks());

  it('is not mentioned when it was only fetched ahead', async () => {
    const calendar = await mount({ entries });
    await click(part(calendar, 'next-button'));
    const asked = (chunk) => performance.getEntriesByType('resource').some(({ name }) => name.includes(`/${chunk}-`));
    await until(() => ['overlays', 'time-grid', 'year'].every(asked));
    await settle(calendar);
    expect([warnings, parts(calendar, 'error')]).to.eql([[], []]);
  });

  for (const [view, chunk, name, count] of [
    ['week', 'time-grid', 'hour', 24],
    ['agenda', 'agenda', 'entry', 1],
  ]) {
    it(`leaves a way to get the ${view} view`, async () => {
      const calendar = await mount({ entries });
      await click(part(calendar, 'view-button', `[data-view=${view}]`));
      await settle(calendar);
      expect(parts(calendar, 'day')).to.have.length(0);
      await retry(calendar, chunk);
      expect(parts(calendar, name)).to.have.length(count);
    });
  }

  it('is asked for again with the year view, and the month and its focus stay until it is there', async () => {
    const calendar = await mount({ entries, view: 'year' });
    expect(parts(calendar, 'error')).to.have.length(1);
    calendar.view = 'month';
    await settle(calendar);
    await blockChunks();
    dayPart(calendar, TODAY).focus();
    calendar.view = 'year';
    calendar.performUpdate();
    expect([parts(calendar, 'entry').length, focused(calendar).dataset.date]).to.eql([1, TODAY]);
    await calendar.updateComplete;
    expect([parts(calendar, 'month-name').length, focused(calendar).dataset.date]).to.eql([12, TODAY]);
    expect(parts(calendar, 'error')).to.have.length(0);
  });

  it('leaves a way to get the menu', async () => {
    const calendar = await mount({ entries });
    await click(part(calendar, 'entry'));
    await retry(calendar, 'overlays');
    expect(focused(calendar)).to.equal(part(calendar, 'menu-close'));
    await press('Escape');
    expect(focused(calendar)).to.equal(part(calendar, 'entry'));
  });

  it('tells the user when it was needed for an export', async () => {
    await blockChunks('export-entry');
    const calendar = await mount({ entries });
    await click(part(calendar, 'entry'));
    await click(part(calendar, 'menu-export'));
    expect([parts(calendar, 'error').length, warnings.length]).to.eql([1, 1]);
  });
});
