import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { focused, mount, part, record, settle, textOf, until, warnings } from './support/calendar.js';
import { click, emulateMedia, press } from './support/driver.js';
import { blockChunks, feedServer, headings, isoDate, reaches } from './support/feeds.js';

const on = (start, heading) => ({ heading, start });
const JUNE = [on('2025-06-12', 'June')];
const JULY = [on('2025-07-16', 'July')];
const event = (heading, start = '20250612T100000Z') =>
  `BEGIN:VEVENT\r\nSUMMARY:${heading}\r\nDTSTART:${start}\r\nEND:VEVENT\r\n`;
const ics = (...events) => `BEGIN:VCALENDAR\r\nVERSION:2.0\r\n${events.join('')}END:VCALENDAR\r\n`;

let server;
beforeEach(() => (server = feedServer()));

async function go(calendar, date) {
  calendar.activeDate = date;
  await calendar.updateComplete;
}

async function answered(calendar, index, reply, state = 'idle') {
  await server.answer(index, reply);
  await reaches(calendar, state);
}

const asked = async () => (await server.requests()).map(({ url }) => url.slice(server.url.length));

// These come first, because code that has arrived stays for the life of the page.
describe('code that does not arrive', () => {
  afterEach(() => blockChunks());

  for (const [chunk, properties, reply] of [
    ['sources', () => ({ source: () => JUNE })],
    ['parse', () => ({ src: server.url }), { body: ics(event('June')) }],
    ['series', () => ({ entries: [{ ...JUNE[0], rrule: 'FREQ=YEARLY' }] })],
  ]) {
    it(`is fetched again on retry: ${chunk}`, async () => {
      await blockChunks(chunk);
      const calendar = await mount(properties());
      if (reply) await server.answer(0, reply);
      await until(() => part(calendar, 'retry-button'));
      expect(headings(calendar)).to.eql([]);
      expect(warnings).to.have.length(1);
      await blockChunks();
      await click(part(calendar, 'retry-button'));
      if (reply) await server.answer(1, reply);
      await until(() => headings(calendar).length);
      await reaches(calendar, 'idle');
      expect(headings(calendar)).to.eql(['June']);
      expect(!!part(calendar, 'error')).to.equal(false);
    });
  }
});

describe('source', () => {
  it('asks once for the visible days, and shows progress without moving the view', async () => {
    const calendar = await mount({ source: server.source, view: 'week' });
    const top = () => part(calendar, 'day').getBoundingClientRect().top;
    const whileLoading = top();
    expect(part(calendar, 'progress').role).to.equal('progressbar');
    await answered(calendar, 0, []);
    expect(await asked()).to.eql(['2025-06-09/2025-06-15']);
    expect(!!part(calendar, 'progress')).to.equal(false);
    expect(top()).to.equal(whileLoading);
  });

  it('aborts a request that is no longer wanted, without an error', async () => {
    const calendar = await mount({ source: server.source });
    const errors = record(calendar, 'source-error');
    await server.received(0);
    await click(part(calendar, 'next-button'));
    await server.dropped(0);
    await answered(calendar, 1, JULY);
    expect([headings(calendar), errors, warnings]).to.eql([['July'], [], []]);
  });

  for (const [name, late] of [
    ['answer', [on('2025-07-01', 'Stale')]],
    ['failure', { status: 500 }],
  ]) {
    it(`ignores the late ${name} of a source that ignores its signal`, async () => {
      let ended = 0;
      const calendar = await mount({ source: (range) => server.source(range, {}).finally(() => ended++) });
      await server.received(0);
      await go(calendar, '2025-07-10');
      await answered(calendar, 1, JULY);
      await server.answer(0, late);
      await until(() => ended === 2);
      await settle(calendar);
      expect([headings(calendar), calendar.snapshot.value.source, warnings]).to.eql([['July'], 'idle', []]);
    });
  }

  it('serves known and narrower ranges from its cache, and aborts what was under way', async () => {
    const calendar = await mount({ source: server.source });
    await answered(calendar, 0, JUNE);
    await go(calendar, '2025-07-10');
    await server.received(1);
    await go(calendar, '2025-06-10');
    await server.dropped(1);
    calendar.view = 'week';
    await settle(calendar);
    expect([headings(calendar), calendar.snapshot.value.source]).to.eql([['June'], 'idle']);
    expect(await asked()).to.have.length(2);
  });

  it('reloads the days on show, also when they came from the cache', async () => {
    const calendar = await mount({ source: server.source });
    await answered(calendar, 0, JUNE);
    await go(calendar, '2025-07-10');
    await answered(calendar, 1, JULY);
    await go(calendar, '2025-06-10');
    calendar.send({ type: 'source.reload' });
    await answered(calendar, 2, [on('2025-06-13', 'Newer')]);
    const [june, , again] = await asked();
    expect(again).to.equal(june);
    expect(headings(calendar)).to.eql(['Newer']);
  });

  async function callsOver(days, entries) {
    const calls = [];
    const source = ({ from }) => (calls.push(isoDate(from)), entries);
    const calendar = await mount({ source, view: 'day', activeDate: '2025-01-01' });
    await reaches(calendar, 'idle');
    for (const day of days) {
      await go(calendar, { year: 2025, month: 1, day });
      await until(() => calendar.snapshot.matches({ source: 'idle' }));
    }
    return calls;
  }

  it('keeps 24 ranges, and drops the one used longest ago', async () => {
    const days = Array.from({ length: 23 }, (_, index) => index + 2);
    expect((await callsOver([...days, 1, 25, 1, 3, 2], [])).slice(24)).to.eql(['2025-01-25', '2025-01-02']);
  });

  it('keeps at most 200,000 entries', async () => {
    const calls = await callsOver([2, 3, 2, 1], Array(70_000).fill(JUNE[0]));
    expect(calls).to.eql(['2025-01-01', '2025-01-02', '2025-01-03', '2025-01-01']);
  });

  it('keeps the old entries until a new function answers, and drops them without one', async () => {
    const calendar = await mount({ source: () => JUNE });
    await reaches(calendar, 'idle');
    calendar.source = server.source;
    await reaches(calendar, 'loading');
    expect(headings(calendar)).to.eql(['June']);
    await server.received(0);
    calendar.source = undefined;
    await server.dropped(0);
    await reaches(calendar, 'idle');
    expect(headings(calendar)).to.eql([]);
  });

  for (const [name, source, message] of [
    ['gives no array', async () => ({ total: 3 }), /source gave .*not an array/],
    ['gives too many', () => Array(1_000_001), /limit is 1,?000,?000/],
    ['throws at once', () => JSON.parse('{'), /JSON/],
    ['rejects with nothing', () => Promise.reject(), /./],
  ]) {
    it(`fails clearly when it ${name}`, async () => {
      const calendar = await mount({ entries: JUNE });
      const errors = record(calendar, 'source-error');
      calendar.source = source;
      await reaches(calendar, 'failed');
      expect(errors).to.have.length(1);
      expect(errors[0].detail.message).to.match(message);
      expect(headings(calendar)).to.eql(['June']);
    });
  }
});

describe('src', () => {
  for (const [name, reply] of [
    ['iCalendar labelled as JSON', { body: ics(event('Café')) }],
    ['iCalendar in Windows-1252', { body: ics(event('Café')), encoding: 'latin1', type: 'text/calendar' }],
    ['a JSON array', [on('2025-06-12', 'Café')]],
    [
      'a JSON object in UTF-16',
      { body: `\uFEFF ${JSON.stringify({ entries: [on('2025-06-12', 'Café')] })}`, encoding: 'utf16le' },
    ],
  ]) {
    it(`reads ${name}`, async () => {
      const calendar = await mount();
      calendar.setAttribute('src', server.url);
      await answered(calendar, 0, reply);
      expect([headings(calendar), warnings]).to.eql([['Café'], []]);
    });
  }

  it('warns when it has to guess the encoding of JSON', async () => {
    const calendar = await mount({ src: server.url });
    await answered(calendar, 0, { body: JSON.stringify([on('2025-06-12', 'Café')]), encoding: 'latin1' });
    expect(headings(calendar)).to.eql(['Café']);
    expect(warnings.join()).to.include('not valid UTF-8');
  });

  it('downloads once, however the user navigates', async () => {
    const calendar = await mount({ src: server.url });
    await server.received(0);
    await go(calendar, '2025-07-10');
    await answered(calendar, 0, [...JUNE, ...JULY]);
    expect(headings(calendar)).to.eql(['July']);
    await go(calendar, '2025-06-10');
    expect(headings(calendar)).to.eql(['June']);
    expect(await server.requests()).to.eql([{ url: server.url, dropped: false }]);
  });

  it('drops the entries and the download of an address that was replaced', async () => {
    const calendar = await mount({ src: `${server.url}a` });
    await answered(calendar, 0, JUNE);
    calendar.src = `${server.url}b`;
    await server.received(1);
    expect(headings(calendar)).to.eql([]);
    calendar.src = `${server.url}c`;
    await server.dropped(1);
    await answered(calendar, 2, [on('2025-06-12', 'Third')]);
    expect([headings(calendar), warnings]).to.eql([['Third'], []]);
  });

  for (const [name, reply, message] of [
    ['an error', { status: 503 }, /answered 503/],
    ['a login page', { type: 'text/html', body: '<!doctype html><form></form>' }, /HTML page.*login/],
    ['nothing', {}, /empty/],
    ['noise', { body: '\x01\x02\xfe\x03', encoding: 'latin1' }, /not an iCalendar file/],
    ['broken JSON', { body: '[{"heading":' }, /JSON/],
    ['other JSON', { body: '{"error":"quota"}' }, /not an array/],
    ['half a file', { body: ics(event('Half')), cut: 40 }, /broke off/],
  ]) {
    it(`keeps what is shown when the server sends ${name}`, async () => {
      const calendar = await mount({ src: server.url });
      const errors = record(calendar, 'source-error');
      await answered(calendar, 0, JUNE);
      calendar.send({ type: 'source.reload' });
      await answered(calendar, 1, reply, 'failed');
      expect(errors).to.have.length(1);
      expect(errors[0].detail.message).to.match(message).and.not.include(server.url);
      expect(warnings).to.have.length(1);
      expect(headings(calendar)).to.eql(['June']);
    });
  }
});

describe('entries, src and source together', () => {
  it('all show, and each opens its own menu', async () => {
    const entries = [on('2025-06-03', 'Own')];
    const calendar = await mount({ entries, src: server.url, source: () => [on('2025-06-24', 'Ranged')] });
    await until(() => headings(calendar).length === 2);
    await answered(calendar, 0, JUNE);
    expect(calendar.entries).to.equal(entries);
    for (const heading of ['Own', 'June', 'Ranged']) {
      await click(part(calendar, 'entry', `[aria-label^=${heading}]`));
      expect(textOf(part(calendar, 'menu').querySelector('h2'))).to.equal(heading);
      await press('Escape');
    }
  });

  it('show when one of them fails', async () => {
    const calendar = await mount({ src: server.url, source: () => JUNE });
    await answered(calendar, 0, { status: 404 }, 'failed');
    expect(headings(calendar)).to.eql(['June']);
  });

  it('name the feed that a bad entry came from, once', async () => {
    const calendar = await mount();
    const reports = record(calendar, 'entries-rejected');
    calendar.source = ({ from }) => (from.month < 7 ? [...JUNE, on('2025-02-30', 'Never')] : []);
    await until(() => reports.length);
    calendar.src = server.url;
    await answered(calendar, 0, { body: ics(event('Broken', 'soon'), event('Good')) });
    await go(calendar, '2025-10-10');
    await reaches(calendar, 'idle');
    await go(calendar, '2025-06-10');
    const problems = reports.flatMap(({ detail }) => detail.problems);
    expect(problems.map(({ feed, index }) => [feed, index])).to.eql([
      ['source', 1],
      ['src', -1],
    ]);
    expect(warnings.join()).to.include('source[1]: ').and.include('src: Event 1');
    expect(headings(calendar)).to.eql(['Good', 'June']);
  });
});

for (const name of ['source', 'src']) {
  describe(`the life of a ${name}`, () => {
    const mountFeed = (properties) => mount({ [name]: name === 'src' ? server.url : server.source, ...properties });

    it('retries by keyboard, keeps what is shown, and leaves focus on the active day', async () => {
      const calendar = await mountFeed();
      const errors = record(calendar, 'source-error');
      await answered(calendar, 0, JUNE);
      calendar.send({ type: 'source.reload' });
      for (const index of [1, 2]) {
        await answered(calendar, index, { status: 500 }, 'failed');
        part(calendar, 'retry-button').focus();
        await press('Enter');
        await reaches(calendar, 'loading');
        expect([headings(calendar), focused(calendar)?.dataset.date]).to.eql([['June'], '2025-06-10']);
      }
      await answered(calendar, 3, [on('2025-06-13', 'Newer')]);
      await press('ArrowRight');
      expect([headings(calendar), focused(calendar).dataset.date]).to.eql([['Newer'], '2025-06-11']);
      expect(errors).to.have.length(2);
    });

    it('aborts when detached, and loads when attached again', async () => {
      const calendar = await mountFeed();
      const parent = calendar.parentElement;
      await server.received(0);
      calendar.remove();
      await server.dropped(0);
      await reaches(calendar, 'idle');
      parent.append(calendar);
      await answered(calendar, 1, JUNE);
      expect([headings(calendar), warnings]).to.eql([['June'], []]);
    });

    it('loads the days that were chosen while it was detached', async () => {
      const calendar = await mount();
      const parent = calendar.parentElement;
      calendar.remove();
      calendar[name] = name === 'src' ? server.url : server.source;
      await go(calendar, '2025-07-10');
      await settle(calendar);
      expect(await asked()).to.eql([]);
      parent.append(calendar);
      await answered(calendar, 0, JULY);
      expect(headings(calendar)).to.eql(['July']);
    });
  });
}

describe('loading and failure', () => {
  afterEach(() => emulateMedia({ colorScheme: 'light' }));

  for (const colorScheme of ['light', 'dark']) {
    it(`pass axe in the ${colorScheme} scheme`, async () => {
      await emulateMedia({ colorScheme });
      const calendar = await mount({ src: server.url, view: 'day' });
      calendar.parentElement.style.cssText += `color-scheme:${colorScheme};background:Canvas`;
      await reaches(calendar, 'loading');
      await expectAccessible(calendar);
      await answered(calendar, 0, { status: 500 }, 'failed');
      expect(part(calendar, 'error').role).to.equal('alert');
      await expectAccessible(calendar);
    });
  }
});
