import { expect } from 'chai';
import { TODAY, dayPart, focused, mount, part, parts, settle, warnings } from './support/calendar.js';
import { click } from './support/driver.js';
import { blockChunks } from './support/feeds.js';

// Code stays loaded for the life of the page, so the order of these tests matters.
const LAZY = ['agenda', 'search'];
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

  it('is not needed for the day, week, month, year or menu, and a pointer asks for none', async () => {
    const scripts = () => performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).length;
    const before = scripts();
    const calendar = await mount({ entries });
    for (const view of ['year', 'day', 'week', 'month'])
      await click(part(calendar, 'view-button', `[data-view=${view}]`));
    await click(part(calendar, 'entry'));
    await settle(calendar);
    expect([parts(calendar, 'menu').length, scripts(), warnings]).to.eql([1, before, []]);
  });

  it('is a state of the chart, and leaves a way to get what it was for', async () => {
    const calendar = await mount({ entries });
    calendar.send({ type: 'search.set', query: 'nothing like it' });
    await settle(calendar);
    expect([calendar.snapshot.value.code, calendar.snapshot.context.failedCode]).to.eql(['failed', ['search']]);
    await retry(calendar, 'search');
    expect([calendar.snapshot.value.code, parts(calendar, 'entry').length]).to.eql(['ready', 0]);
  });

  it('is asked for again with its view, and the month and its focus stay until it is there', async () => {
    const calendar = await mount({ entries, view: 'agenda' });
    expect([parts(calendar, 'error').length, parts(calendar, 'day').length]).to.eql([1, 0]);
    calendar.view = 'month';
    await settle(calendar);
    await blockChunks();
    dayPart(calendar, TODAY).focus();
    calendar.view = 'agenda';
    calendar.performUpdate();
    expect([parts(calendar, 'search').length, focused(calendar).dataset.date]).to.eql([0, TODAY]);
    await calendar.updateComplete;
    expect([parts(calendar, 'search').length, focused(calendar).dataset.entryId]).to.eql([1, 'a']);
    expect(parts(calendar, 'error')).to.have.length(0);
  });

  it('tells the user when it was needed for an export', async () => {
    await blockChunks('export-entry');
    const calendar = await mount({ entries });
    await click(part(calendar, 'entry'));
    await click(part(calendar, 'menu-export'));
    expect([parts(calendar, 'error').length, warnings.length]).to.eql([1, 1]);
  });
});
