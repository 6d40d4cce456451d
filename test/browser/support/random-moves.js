// What a seeded run does to a calendar. A new feature adds its moves to `MOVES`, and what they need to `stageOf`.
import { TODAY, pieces, settle } from './calendar.js';
import { drop, hold, onDay, within } from './drag.js';
import { press } from './driver.js';

const june = (day) => `2025-06-${String(day).padStart(2, '0')}`;
const SOLD_OUT = [june(12), june(20)];
const DAYS = [june(9), june(10), june(16), june(18), ...SOLD_OUT];
const VIEWS = ['day', 'week', 'month', 'year', 'agenda', 'fortnight', 'list'];
const IDS = ['plain', 'plain', 'series', 'series', 'locked', 'fed', 'shift', 'chore', 'missing'];
const CALENDARS = ['work', 'home'];

const WORKING_TIME = {
  hiddenDays: [0],
  slotMinTime: '09:30',
  slotMaxTime: '26:00',
  businessHours: { daysOfWeek: [1, 2, 3] },
  formFields: [{ name: 'room', label: 'Room', type: 'number' }],
  overlap: 'deny',
};

const RESOURCES = [
  { id: 'floor', title: 'Floor', children: Array.from({ length: 40 }, (_, id) => ({ id, title: `Room ${id}` })) },
];

const entries = () => [
  { id: 'plain', heading: 'Plain', start: june(17), resourceIds: [1, 30] },
  { id: 'series', heading: 'Series', start: june(2), rrule: 'FREQ=WEEKLY;COUNT=5' },
  { id: 'locked', heading: 'Locked', start: june(18), editable: false },
  { heading: 'Away', start: june(24), display: 'background' },
  { heading: 'Nameless', start: `${june(19)}T09:00`, end: `${june(19)}T10:00` },
];

/** A host: its `properties`, what it holds back, and a list of the `calls` that it got. `pick` chooses from a list. */
export function stageOf(pick) {
  const stage = { pick, calls: [], requests: [], workRequests: [], saves: [], answer: 'accepts' };
  const counted =
    (name, callback) =>
    (...values) => (stage.calls.push(name), callback(...values));
  const held = (list) => new Promise((resolve, reject) => list.push({ resolve, reject }));
  const render = counted('render', ({ days, entriesOn, entry }) => days.flatMap(entriesOn).map(entry));
  stage.source = counted('source', () => held(stage.requests));
  stage.onEdit = counted('edit', (event) => {
    if (stage.answer === 'refuses') event.preventDefault();
    if (stage.answer === 'holds') event.detail.waitUntil(held(stage.saves));
    if (stage.answer === 'fails') event.detail.waitUntil(Promise.reject(new Error('Offline')));
    if (stage.answer === 'responds') event.detail.respondWith(counted('respondWith', stored)(event.detail));
  });
  let ids = 0;
  /** The server has ids of its own. */
  async function stored({ entry, previous }) {
    await held(stage.saves);
    return previous ? entry : { ...entry, id: `server-${++ids}` };
  }
  const save = counted('save', stored);
  const chores = [{ id: 'chore', heading: 'Chore', start: june(11) }];
  stage.calendars = () => [
    { id: 'work', source: counted("a calendar's source", () => held(stage.workRequests)), save },
    { id: 'home', entries: chores, save },
  ];
  stage.properties = {
    editable: true,
    allowEdit: counted('allowEdit', ({ start }) => start !== june(13) || 'Not on that day'),
    entries: entries(),
    resources: RESOURCES,
    views: [...VIEWS.slice(0, 5), { name: 'fortnight', span: { unit: 'week', count: 2 } }, { name: 'list', render }],
    dayData: counted('dayData', ({ month, day }) => ({
      remaining: month === 6 && SOLD_OUT.includes(june(day)) ? 0 : 3,
    })),
  };
  return stage;
}

const send =
  (...types) =>
  ({ calendar, pick }) =>
    calendar.send({ type: pick(types) });
const assign =
  (name, values) =>
  ({ calendar, pick }) =>
    void (calendar[name] = pick(values));
const targetOf = (pick) => ({ entryId: pick(IDS), date: pick([undefined, june(16)]) });

function timesOf(pick) {
  const day = pick(DAYS);
  return { start: day, end: day };
}

/** Begins an edit, and mostly finishes it. */
const edit =
  (eventOf, fieldsOf = timesOf) =>
  (stage) => {
    const { calendar, pick } = stage;
    stage.answer = pick(['accepts', 'accepts', 'refuses', 'holds', 'holds', 'fails', 'responds']);
    calendar.send({ type: 'edit.cancel' });
    calendar.send(eventOf(pick));
    if (pick([true, false, false, false, false])) return;
    if (!calendar.snapshot.matches({ edit: 'choosing' })) calendar.send({ type: 'edit.commit', ...fieldsOf(pick) });
    calendar.send({ type: 'edit.commit', scope: pick(['this', 'following', 'all']) });
  };

function endOne(list, pick, value) {
  if (!list.length) return;
  const [{ resolve, reject }] = list.splice(list.indexOf(pick(list)), 1);
  if (pick([true, true, false])) resolve(value);
  else reject(new Error('Offline'));
}

async function drag({ calendar, pick }) {
  for (const type of ['edit.cancel', 'menu.close', 'list.close']) calendar.send({ type });
  const others = calendar.entries.filter(({ id }) => id !== 'dragged');
  const dragged = { id: 'dragged', heading: 'Dragged', start: june(4) };
  Object.assign(calendar, {
    view: 'month',
    activeDate: TODAY,
    selectionMode: 'none',
    calendarSystem: 'gregory',
    months: 1,
    entries: [...others, dragged],
  });
  calendar.send({ type: 'search.set', query: '' });
  await settle(calendar);
  await hold(within(pieces(calendar, 'dragged')[0]), onDay(calendar, pick(['06-05', '06-13'])));
  if (pick([true, false])) await press('Escape');
  await drop(calendar);
}

/** Each is given the stage, with its `calendar`. */
export const MOVES = {
  step: send('nav.next', 'nav.previous', 'nav.today'),
  jump: assign('activeDate', DAYS),
  view: assign('view', VIEWS),
  "the host's view": assign('view', ['fortnight', 'list']),
  drill: ({ calendar, pick }) => calendar.send({ type: 'view.drill', date: pick(DAYS) }),
  menu: ({ calendar, pick }) => calendar.send({ type: 'menu.open', ...targetOf(pick) }),
  close: send('menu.close', 'edit.dismiss', 'notice.hide', 'selection.clear'),
  pick({ calendar, pick }) {
    calendar.selectionMode = pick(['single', 'range', 'range', 'multiple']);
    for (const date of [pick(DAYS), pick(SOLD_OUT)]) calendar.send({ type: 'selection.pick', date });
  },
  create: edit((pick) => ({ type: 'edit.create', ...timesOf(pick), calendarId: pick(['#entries', ...CALENDARS]) })),
  move: edit((pick) => ({ type: 'edit.move', ...targetOf(pick) })),
  copy: edit((pick) => ({ type: 'edit.copy', ...targetOf(pick) })),
  'repeat, with a field of the host': edit(
    (pick) => ({ type: 'edit.revise', ...targetOf(pick) }),
    (pick) => ({ rrule: pick(['', 'FREQ=WEEKLY;COUNT=2']), fields: { room: pick([1, 2]) } }),
  ),
  'working time': ({ calendar, pick }) =>
    void Object.assign(
      calendar,
      pick([WORKING_TIME, Object.fromEntries(Object.keys(WORKING_TIME).map((name) => [name]))]),
    ),
  async 'resources, scrolled'({ calendar, pick }) {
    calendar.view = pick(['timeline', 'resources']);
    await settle(calendar);
    calendar.shadowRoot.querySelector('.scroller').scrollBy(pick([0, 700]), pick([0, 500]));
    await settle(calendar);
  },
  system: assign('calendarSystem', ['gregory', 'gregory', 'hebrew', 'persian']),
  'second system and zone': ({ calendar, pick }) =>
    void Object.assign(calendar, {
      secondCalendarSystem: pick([undefined, 'coptic']),
      secondTimeZone: pick([undefined, 'Asia/Kolkata']),
    }),
  fold: ({ calendar }) => calendar.send({ type: 'resource.toggle', resourceId: 'floor' }),
  'go to a resource': ({ calendar, pick }) => calendar.send({ type: 'resource.goto', resourceId: pick([1, 39, '']) }),
  reassign: edit(
    (pick) => ({ type: 'edit.move', ...targetOf(pick) }),
    (pick) => pick([{ resourceId: 2 }, { resourceId: '' }, { resourceIds: [3, 4] }]),
  ),
  'date field': send('dateField.open', 'dateField.close'),
  resize: edit((pick) => ({ type: 'edit.resize', edge: 'end', ...targetOf(pick) })),
  revise: edit((pick) => ({ type: 'edit.revise', ...targetOf(pick) })),
  delete: edit((pick) => ({ type: 'edit.delete', ...targetOf(pick) })),
  'move to another calendar': edit(
    (pick) => ({ type: 'edit.revise', entryId: pick(['plain', 'shift', 'chore']) }),
    (pick) => ({ calendarId: pick(CALENDARS) }),
  ),
  retry: send('edit.retry'),
  'another save ends': ({ saves, pick }) => endOne(saves, pick),
  'a save ends': ({ saves, pick }) => endOne(saves, pick),
  undo: send('history.undo'),
  'undo, redo or clear': send('history.undo', 'history.redo', 'history.redo', 'history.clear'),
  source: ({ calendar, source, pick }) => void (calendar.source = pick([source, source, undefined])),
  'the latest request ends': ({ requests, pick }) =>
    endOne(requests.splice(-1), pick, [{ id: 'fed', heading: 'Fed', start: pick(DAYS), editable: true }]),
  'any request ends': ({ requests, pick }) => endOne(requests, pick, []),
  reload: ({ calendar, pick }) =>
    calendar.send({ type: 'source.reload', calendarId: pick([undefined, undefined, ...CALENDARS]) }),
  calendars: ({ calendar, calendars, pick }) => void (calendar.calendars = calendars().slice(pick([0, 0, 0, 1]))),
  toggle: ({ calendar, pick }) => calendar.send({ type: 'calendar.toggle', calendarId: pick(CALENDARS) }),
  "a calendar's request ends": ({ workRequests, pick }) =>
    endOne(workRequests.splice(-1), pick, [{ id: 'shift', heading: 'Shift', start: pick(DAYS) }]),
  entries: ({ calendar, pick }) =>
    void (calendar.entries = pick([
      entries(),
      entries(),
      structuredClone(calendar.entries),
      calendar.entries.slice(1),
    ])),
  drag,
};
