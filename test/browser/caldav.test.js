import { expect } from 'chai';
import { caldav } from 'statecal/caldav';
import { record as recordRun, replay } from 'statecal/replay';
import { DAV_URL, DavServer, eventFile } from '../support/dav-server.js';
import { expectAccessible } from './support/axe.js';
import { mount, part, parts, pieces, settle, textOf, until, warnings } from './support/calendar.js';
import { click } from './support/driver.js';
import { push, rename, shown } from './support/edit-panels.js';

const TIMES = ['DTSTART:20250610T090000', 'DTEND:20250610T100000'];
const MEETING = [
  'SUMMARY:Plan',
  ...TIMES,
  'STATUS:TENTATIVE',
  'DESCRIPTION:Read https://example.com/plan. <img src=x>',
  'ORGANIZER;CN=<b>Chair</b>:mailto:chair@example.com',
  'ATTENDEE;CN=Guest;PARTSTAT=ACCEPTED:mailto:guest@example.com',
  'CATEGORIES:Work,<i>',
  'CONFERENCE;VALUE=URI:https://meet.example.com/1',
];

let server;
beforeEach(() => {
  server = new DavServer();
  server.put('a.ics', eventFile('a', ...MEETING));
});

async function connected(properties, size) {
  const work = caldav({ id: 'work', url: DAV_URL, fetch: server.fetch, headers: { Authorization: 'Bearer hunter2' } });
  const calendar = await mount({ editable: true, calendars: [work], ...properties }, size);
  await until(() => pieces(calendar, 'a').length);
  await settle(calendar);
  return calendar;
}

describe('an iCalendar event', () => {
  it('looks and sounds tentative', async () => {
    const [piece] = pieces(await connected({ view: 'week' }), 'a');
    expect(getComputedStyle(piece).borderTopStyle).to.equal('dashed');
    expect(piece.ariaLabel).to.match(/^Plan, .*, Tentative$/);
  });

  for (const width of [1100, 390]) {
    it(`has its people, categories and links in the menu, as text, at ${width} px`, async () => {
      const calendar = await connected({ view: 'day' }, { width });
      await click(pieces(calendar, 'a')[0]);
      await until(() => part(calendar, 'attendee'));
      const menu = part(calendar, 'menu');
      expect(textOf(menu)).to.include('<b>Chair</b> Organizer').and.include('<img src=x>');
      expect([...parts(calendar, 'attendee'), ...parts(calendar, 'category')].map(textOf)).to.eql([
        'Guest Accepted',
        'Work',
        '<i>',
      ]);
      expect([...menu.querySelectorAll('a, b, i, img')].map(({ href }) => href)).to.eql([
        'https://example.com/plan',
        'https://meet.example.com/1',
      ]);
      await expectAccessible(calendar);
    });
  }
});

describe('a CalDAV calendar', () => {
  it("shows another client's version after a conflict, says so, and tries again on top of it", async () => {
    const calendar = await connected({ locale: 'de' });
    const recording = recordRun(calendar, { text: true });
    server.put('a.ics', eventFile('a', 'SUMMARY:Theirs', 'LOCATION:Hall', ...TIMES));
    await rename(calendar, 'a', 'Mine');
    await until(() => shown(calendar, 'a')[0] === 'Theirs');
    expect(textOf(part(calendar, 'edit-error'))).to.include('Jemand anderes');
    await push(calendar, 'retry-button');
    await until(() => calendar.snapshot.matches({ edit: 'idle' }));
    expect(server.files.get('a.ics').text).to.match(/SUMMARY:Mine\s+LOCATION:Hall/);

    const run = recording.stop();
    expect(replay(run).at(-1).value).to.eql(calendar.snapshot.value);
    expect(JSON.stringify([run, calendar.snapshot.context, warnings])).not.to.match(/hunter2|dav\.example/);
  });

  it('offers no edits where the server takes none, under the name that it gives', async () => {
    server.privilege = 'read';
    const calendar = await connected();
    const recording = recordRun(calendar);
    const times = { start: '2025-06-11', end: '2025-06-11' };
    const events = [
      { type: 'edit.move', entryId: 'a' },
      { type: 'edit.create', calendarId: 'work', ...times },
    ];
    expect(events.map((event) => calendar.snapshot.can(event))).to.eql([false, false]);
    calendar.send({ type: 'nav.next' });
    const replayed = replay(recording.stop()).at(-1);
    expect(events.map((event) => replayed.can(event))).to.eql([false, false]);
    expect(textOf(part(calendar, 'calendar-toggle'))).to.equal('Work');
  });

  it('takes a change back when the login has run out, and keeps it for another try', async () => {
    const calendar = await connected();
    server.intercept = () => new Response('<!doctype html><form></form>');
    await rename(calendar, 'a', 'Mine');
    await until(() => part(calendar, 'edit-error'));
    expect(textOf(part(calendar, 'edit-error'))).to.include('sign in');
    server.intercept = () => undefined;
    await push(calendar, 'retry-button');
    await until(() => server.files.get('a.ics').text.includes('SUMMARY:Mine'));
  });
});
