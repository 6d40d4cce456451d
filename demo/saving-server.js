// The back end of saving.html: a Vite plugin that keeps two calendars in memory.
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const MOST_DELAY = 10_000;

/** Whether a request fails, by the value of the page's switch. */
const FAILING = {
  nothing: () => false,
  some: ({ count }) => count % 3 === 0,
  saves: ({ method }) => method !== 'GET',
  home: ({ name }) => name === 'home',
};

/** A day of the current month. */
const dayOf = (day) => `${new Date().toLocaleDateString('sv').slice(0, 8)}${String(day).padStart(2, '0')}`;
const timed = (heading, day, from, to) => ({ heading, start: `${dayOf(day)}T${from}`, end: `${dayOf(day)}T${to}` });

const samples = () => ({
  work: [
    timed('Weekly planning', 3, '09:30', '10:15'),
    timed('Client workshop', 11, '10:00', '11:30'),
    timed('Budget review', 16, '15:00', '16:30'),
    { heading: 'Trade fair', start: dayOf(22), end: dayOf(24) },
  ],
  home: [timed('Climbing', 9, '18:00', '19:30'), timed('Dentist', 18, '08:00', '08:45')],
});

const townFile = () =>
  [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//statecal//demo//EN',
    'X-WR-CALNAME:Town',
    'COLOR:chocolate',
    'BEGIN:VEVENT',
    'UID:market',
    'SUMMARY:Market day',
    `DTSTART;VALUE=DATE:${dayOf(1).replaceAll('-', '')}`,
    'RRULE:FREQ=WEEKLY',
    'END:VEVENT',
    'END:VCALENDAR',
    '',
  ].join('\r\n');

const isEntry = (body) => typeof body?.start === 'string' && typeof (body.end ?? '') === 'string';

/** Gives a function from a request to `[status, body]`. */
function backEnd() {
  let [lastId, count] = [0, 0];
  let settings = { delay: 500, failing: 'nothing' };
  const withId = (entry, id = String(++lastId)) => [id, { ...entry, id }];
  const calendars = new Map(
    Object.entries(samples()).map(([name, entries]) => [name, new Map(entries.map((entry) => withId(entry)))]),
  );

  function configure(body) {
    const delay = Number(body?.delay);
    if (!(delay >= 0 && delay <= MOST_DELAY) || !Object.hasOwn(FAILING, body.failing)) return [400];
    settings = { delay, failing: body.failing };
    return [200, settings];
  }

  function rest(entries, method, id, query, body) {
    if (method === 'GET' && !id) {
      const touches = ({ start, end }) => start.slice(0, 10) <= query.get('to') && (end ?? start) >= query.get('from');
      return [200, [...entries.values()].filter(touches)];
    }
    if (id && !entries.has(id)) return [404];
    if (method === 'DELETE' && id) return (entries.delete(id), [204]);
    if (method !== (id ? 'PUT' : 'POST')) return [405];
    if (!isEntry(body)) return [400];
    const [key, entry] = withId(body, id);
    entries.set(key, entry);
    return [id ? 200 : 201, entry];
  }

  return async (request) => {
    const { method } = request;
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const [name, id] = pathname.split('/').filter(Boolean);
    const body = await json(request).catch(() => undefined);
    if (name === 'settings') return method === 'PUT' ? configure(body) : [200, settings];
    const fails = FAILING[settings.failing]({ method, name, count: ++count });
    await sleep(settings.delay);
    if (fails) return [503];
    if (name === 'town.ics') return [200, townFile()];
    return calendars.has(name) ? rest(calendars.get(name), method, id, searchParams, body) : [404];
  };
}

export const savingServer = () => ({
  name: 'saving-server',
  configureServer({ middlewares }) {
    const answer = backEnd();
    middlewares.use('/api', (request, response, next) => {
      answer(request).then(([status, body]) => {
        const isFile = typeof body === 'string';
        response.writeHead(status, { 'content-type': isFile ? 'text/calendar' : 'application/json' });
        response.end(isFile ? body : JSON.stringify(body));
      }, next);
    });
  },
});
