import dayjs from 'dayjs';
import 'statecal';
import { caldav } from 'statecal/caldav';
import { parseIcs } from 'statecal/ics';
import './shared/site.js';

const calendar = document.querySelector('lms-calendar');

calendar.entries = parseIcs(`BEGIN:VCALENDAR
BEGIN:VEVENT
UID:planning
SUMMARY:Planning
DTSTART:${dayjs().format('YYYYMMDD')}T100000
DURATION:PT2H
STATUS:TENTATIVE
DESCRIPTION:The agenda is at https://example.com/agenda.
ORGANIZER;CN=Front desk:mailto:desk@example.com
ATTENDEE;CN=Design;PARTSTAT=ACCEPTED:mailto:design@example.com
ATTENDEE;CN=Workshop;PARTSTAT=DECLINED:mailto:workshop@example.com
ATTENDEE:mailto:accounts@example.com
CATEGORIES:Studio,Quarterly
CONFERENCE;VALUE=URI:https://meet.example.com/planning
END:VEVENT
END:VCALENDAR`).entries;

let connections = 0;
document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  const { url, username, password } = Object.fromEntries(new FormData(event.target));
  const login = { username: encodeURIComponent(username), password: encodeURIComponent(password) };
  calendar.entries = [];
  // Calendars are matched by id, so another server needs another.
  calendar.calendars = [
    caldav({ id: `server-${++connections}`, url: Object.assign(new URL(url), login), refreshSeconds: 30 }),
  ];
});
