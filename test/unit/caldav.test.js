import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { caldav } from '../../src/caldav/index.ts';
import { aboutOf } from '../../src/core/about.ts';
import { DAV_URL, DavServer, eventFile } from '../support/dav-server.js';
import { calendar as fileOf, event } from './support/ics.js';

const month = (number) => ({ from: { year: 2026, month: number, day: 1 }, to: { year: 2026, month: number, day: 28 } });
const [JUNE, AUGUST] = [month(6), month(8)];
const file = (uid, day, ...lines) => eventFile(uid, `SUMMARY:${uid}`, `DTSTART:2026${day}T090000Z`, ...lines);
const NEW = { id: 'n', heading: 'New', start: '2026-06-03T09:00', end: '2026-06-03T10:00' };

let server, calendar;
const connect = (options) => caldav({ id: 'work', url: DAV_URL, fetch: server.fetch, ...options });
const headings = async (range = JUNE) => (await calendar.source(range)).map(({ heading }) => heading).sort();
const rename = (previous, heading) => calendar.save({ type: 'change', previous, entry: { ...previous, heading } });
const first = async () => (await calendar.source(JUNE))[0];
const answer = (kind, ...response) => {
  server.intercept = (request) => (request.kind === kind ? new Response(...response) : undefined);
};

beforeEach(() => {
  server = new DavServer();
  server.put('a.ics', file('a', '0610', 'CLASS:PRIVATE'));
  server.put('b.ics', file('b', '0810'));
  calendar = connect();
});

describe('loading', () => {
  it('asks for a range once, and then only whether the token has changed', async () => {
    expect([await headings(), server.asked()]).toEqual([['a'], ['PROPFIND', 'calendar-query']]);
    expect([await headings(), server.asked()]).toEqual([['a'], ['PROPFIND']]);
    expect(await headings(AUGUST)).toEqual(['a', 'b']);
    expect(server.requests.map(({ headers }) => headers.get('Depth'))).toEqual(['0', '1']);
  });

  it.each([Infinity, 1])('follows changes by token, %s at a time', async (pageSize) => {
    await headings();
    server.put('c.ics', file('c', '0611'));
    server.put('d.ics', file('d', '0612'));
    server.delete('a.ics');
    Object.assign(server, { pageSize, requests: [] });
    expect(await headings()).toEqual(['c', 'd']);
    expect(server.asked()).not.toContain('calendar-query');
  });

  it.each([400, 403, 409, 501])('starts afresh when its token is refused with %s', async (status) => {
    await headings();
    server.delete('a.ics');
    server.put('c.ics', file('c', '0611'));
    answer('sync-collection', '<error xmlns="DAV:"><valid-sync-token/></error>', { status });
    expect(await headings()).toEqual(['c']);
  });

  it('asks for the range each time where there are no tokens', async () => {
    server.hasTokens = false;
    await headings();
    server.delete('a.ics');
    expect(await headings()).toEqual([]);
  });

  it('takes the name and the privileges, and loses only the file that cannot be read', async () => {
    server.put('bad%20one.ics', 'Hello');
    server.put('odd.ics', file('odd', '0611', 'LOCATION:a\x0bb <&>'));
    server.put('todo.ics', fileOf('BEGIN:VTODO', 'UID:t', 'END:VTODO'));
    server.privilege = 'read';
    const entries = await calendar.source(JUNE);
    expect(entries.map(({ id, location }) => location ?? id)).toEqual(['a', 'ab <&>']);
    expect(aboutOf(entries)).toMatchObject({
      name: 'Work',
      isReadOnly: true,
      problems: [expect.stringMatching(/^bad one.ics: This is not an iCalendar file/)],
    });
  });

  it.each([
    [['', { status: 401 }], /401: the login/],
    [['', { status: 403 }], /403: access is denied/],
    [['', { status: 404 }], /no calendar at url/],
    [['<!DOCTYPE html><form>', { status: 200 }], /login page/],
    [['', { status: 302, headers: { location: 'https://other.example/' } }], /redirects/],
    [['<multistatus xmlns="DAV:"><resp', { status: 207 }], /cut short/],
  ])('names the cause of %j', async (response, cause) => {
    answer('PROPFIND', ...response);
    await expect(headings()).rejects.toThrow(cause);
  });
});

describe('saving', () => {
  it('creates, changes and deletes on conditions, with no memory but the entry', async () => {
    const created = await calendar.save({ type: 'create', entry: NEW }, { timeZone: 'Europe/Berlin' });
    expect(server.files.get('n.ics').text).toContain('DTSTART;TZID=Europe/Berlin:20260603T090000');
    calendar = connect();
    const changed = await rename(JSON.parse(JSON.stringify(created)), 'Newer');
    await calendar.save({ type: 'delete', entry: changed });
    const conditions = server.requests.map(({ headers }) => headers.get('If-Match') ?? headers.get('If-None-Match'));
    expect([conditions, server.files.has('n.ics')]).toEqual([['*', '"3"', '"4"'], false]);
  });

  it('keeps what it does not model, and advances the revision each time', async () => {
    await rename(await rename(await first(), 'Two'), 'Three');
    expect(server.files.get('a.ics').text).toMatch(/SUMMARY:Three.*CLASS:PRIVATE.*SEQUENCE:2/s);
  });

  it('reads an all-day end as the calendar does', async () => {
    const entry = { ...NEW, start: '2026-06-03', end: '2026-06-04' };
    await calendar.save({ type: 'create', entry }, { allDayEnd: 'exclusive' });
    expect(server.files.get('n.ics').text).toContain('DTEND;VALUE=DATE:20260604');
  });

  it.each([
    ['changed', () => server.put('a.ics', file('a', '0611'))],
    ['deleted', () => server.delete('a.ics')],
  ])('overwrites nothing when another client has %s the entry', async (_, act) => {
    const entry = await first();
    act();
    const before = server.files.get('a.ics');
    await expect(rename(entry, 'Mine')).rejects.toMatchObject({ refusal: 'conflict' });
    await calendar.save({ type: 'delete', entry }).catch(() => {});
    expect(server.files.get('a.ics')).toBe(before);
  });

  it.each([() => undefined, (etag) => `W/${etag}`])('goes on after a write without a strong ETag', async (header) => {
    server.etagHeader = header;
    await rename(await rename(await first(), 'Two'), 'Three');
    expect(await headings()).toEqual(['Three']);
  });

  it('counts a write whose reading back fails, and still overwrites nothing afterwards', async () => {
    server.etagHeader = () => undefined;
    answer('calendar-multiget', '', { status: 500 });
    const two = await rename(await first(), 'Two');
    server.intercept = () => undefined;
    await rename(two, 'Three');
    await expect(rename(two, 'Four')).rejects.toMatchObject({ refusal: 'conflict' });
    expect(await headings()).toEqual(['Three']);
  });

  describe('after an answer was lost', () => {
    const lossy = () =>
      connect({ fetch: (...request) => server.fetch(...request).then(() => Promise.reject(new Error('offline'))) });
    afterEach(() => vi.useRealTimers());

    it.each(['create', 'change'])('takes a second try to %s as done, and goes on from there', async (type) => {
      const previous = type === 'change' ? await first() : undefined;
      const change = { type, previous, entry: { ...(previous ?? NEW), heading: 'Mine' } };
      await expect(lossy().save(change)).rejects.toThrow('not reached');
      const files = new Map(server.files);
      vi.setSystemTime(Date.now() + 60_000);
      const stored = await calendar.save(change);
      expect([stored.heading, server.files]).toEqual(['Mine', files]);
      await rename(stored, 'Next');
      expect(await headings()).toEqual(previous ? ['Next'] : ['Next', 'a']);
    });

    it('knows its own write when the server has folded it anew', async () => {
      const change = { type: 'create', entry: NEW };
      await expect(lossy().save(change)).rejects.toThrow('not reached');
      server.put('n.ics', server.files.get('n.ics').text.replace('SUMMARY:N', '$&\r\n '));
      expect((await calendar.save(change)).heading).toBe('New');
    });

    it('still tells of what another client has changed since, shown or not', async () => {
      const previous = await first();
      const change = { type: 'change', previous, entry: { ...previous, heading: 'Mine' } };
      await expect(lossy().save(change)).rejects.toThrow('not reached');
      server.put('a.ics', server.files.get('a.ics').text.replace('PRIVATE', 'PUBLIC'));
      await expect(calendar.save(change)).rejects.toMatchObject({ refusal: 'conflict' });
    });
  });

  it('brings a deleted entry back as it was, and makes a copy under another name and UID', async () => {
    const entry = await first();
    await calendar.save({ type: 'delete', entry });
    await calendar.save({ type: 'create', entry });
    await calendar.save({ type: 'create', entry: { ...entry, id: 'copy' } });
    expect(server.files.get('a.ics').text).toMatch(/UID:a\r.*CLASS:PRIVATE/s);
    expect(server.files.get('copy.ics').text).toMatch(/UID:copy\r.*CLASS:PRIVATE/s);
  });

  it('keeps the other occurrences in a file that has no series', async () => {
    const occurrence = (day) =>
      event('UID:a', `SUMMARY:${day}`, `RECURRENCE-ID:2026${day}T090000Z`, `DTSTART:2026${day}T090000Z`);
    server.put('a.ics', fileOf(occurrence('0610'), occurrence('0617')));
    const [one, other] = await calendar.source(JUNE);
    expect((await rename(other, 'Other')).heading).toBe('Other');
    await calendar.save({ type: 'delete', entry: one });
    expect(await headings()).toEqual(['Other']);
    await calendar.save({ type: 'create', entry: one });
    expect(await headings()).toEqual(['0610', 'Other']);
    expect(server.files.get('a.ics').text.match(/^UID:.*/gm)).toEqual(['UID:a', 'UID:a']);
  });

  it.each([
    [['', { status: 401 }], { refusal: 'signIn' }],
    [['<html><form>', { status: 200 }], { refusal: 'signIn' }],
    [['', { status: 403 }], { refusal: 'readOnly' }],
    [['<error><no-uid-conflict/></error>', { status: 403 }], { message: expect.stringContaining('no-uid-conflict') }],
    [['', { status: 503 }], { message: 'the server answered 503' }],
  ])('tells why after %j', async (response, error) => {
    answer('PUT', ...response);
    await expect(rename(await first(), 'Mine')).rejects.toMatchObject(error);
  });
});

describe('credentials', () => {
  const SECRETS = /hunter2|aHVudGVy|dTpodW50ZXIy/;
  const url = 'https://u:hunter2@dav.example/dav/work?key=hunter2';
  const quoting = (text) => `${text} hunter2`;

  it('go as a header, and stand on neither the calendar nor its entries', async () => {
    calendar = connect({ url, headers: async () => ({ 'X-Key': 'hunter2' }) });
    const entries = await calendar.source(JUNE);
    const { url: asked, headers } = server.requests[0];
    expect([asked, headers.get('Authorization'), headers.get('X-Key')]).toEqual([
      `${DAV_URL}?key=hunter2`,
      `Basic ${btoa('u:hunter2')}`,
      'hunter2',
    ]);
    expect(inspect([calendar, entries], { depth: 9 })).not.toMatch(SECRETS);
  });

  it.each([
    { fetch: () => Promise.reject(new Error(quoting('No'))) },
    { fetch: async () => new Response(quoting('<error><hunter2/></error>'), { status: 500, statusText: 'hunter2' }) },
    { headers: { Authorization: quoting('Bad\nline') } },
    { url: 'https://u:hunter2@' },
  ])('are in no error', async (options) => {
    calendar = connect({ url, ...options });
    const error = await headings().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Error);
    expect(inspect(error)).not.toMatch(SECRETS);
  });

  it.each(['../other.ics', '%2e%2e', '//other.example/a.ics', 'https://other.example/a.ics', '..\\a'])(
    'are not sent for an entry that claims to be at %s',
    async (name) => {
      const entry = await first();
      server.asked();
      await expect(rename({ ...entry, caldav: { ...entry.caldav, name } }, 'Mine')).rejects.toThrow(/no member/);
      expect(server.asked()).toEqual([]);
    },
  );
});
