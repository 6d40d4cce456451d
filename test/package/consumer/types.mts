// Compiled as a strict host would compile it. Each expected error shows that a type is not `any`.
/* oxlint-disable typescript/ban-ts-comment */
import { LmsCalendar, type CalendarDate, type CalendarView } from 'statecal';
import { monthTable, weekNumber } from 'statecal/core';
import { LmsCalendarInspector } from 'statecal/devtools';
import { parseIcs, toIcs } from 'statecal/ics';
import { calendarMachine } from 'statecal/machine';
import { occurrences } from 'statecal/recurrence';
import Standalone from 'statecal/standalone';
import 'statecal/themes/ink.css';
import dayjs from 'dayjs';
import { createActor } from 'xstate';

const calendar: LmsCalendar = document.createElement('lms-calendar');
document.createElement('lms-calendar-inspector') satisfies LmsCalendarInspector;
new Standalone() satisfies LmsCalendar;

calendar.activeDate = '2026-03-10';
calendar.activeDate satisfies CalendarDate;
// @ts-expect-error
calendar.view = 10;
// @ts-expect-error
calendar.entries = [{ heading: 'No date' }];

calendar.send({ type: 'view.set', view: 'week' });
// @ts-expect-error
calendar.send({ type: 'nav.sideways' });
// @ts-expect-error
calendar.send({ type: 'nav.goto' });

calendar.snapshot.matches({ view: { week: 'peek' } });
// @ts-expect-error
calendar.snapshot.matches({ menu: 'ajar' });

calendar.addEventListener('switchdate', ({ detail }) => detail.direction satisfies 'next' | 'previous');
calendar.addEventListener('click', (event) => event.clientX);
// @ts-expect-error
calendar.addEventListener('switchview', ({ detail }) => detail.direction);

const actor = createActor(calendarMachine).start();
actor.getSnapshot().context.activeDate satisfies CalendarDate;
// @ts-expect-error
actor.send({ type: 'view.set', view: 10 });

weekNumber('2026-03-10') satisfies number;
// @ts-expect-error
monthTable({ date: true });
toIcs(occurrences(parseIcs('').entries, { from: '2026-03-01', to: '2026-03-31', timeZone: 'UTC' })) satisfies string;
// @ts-expect-error
parseIcs(1);

declare module 'statecal' {
  interface CalendarViews {
    threeDays: true;
  }
}

calendar.views = [
  'month',
  { name: 'threeDays', span: { unit: 'day', count: 3 } },
  { name: 'list', render: ({ days, entriesOn, entry }) => days.flatMap(entriesOn).map(entry) },
];
// @ts-expect-error
calendar.views = [{ name: 'decade', span: { unit: 'decade' } }];
'threeDays' satisfies CalendarView;
'threeDays' satisfies typeof calendar.view;
'threeDays' satisfies ReturnType<typeof calendar.saveState>['view'];
calendar.addEventListener('switchview', ({ detail }) => detail.view === 'threeDays');
// @ts-expect-error
calendar.addEventListener('switchview', ({ detail }) => detail.view === 'decade');

const now = dayjs();
calendar.activeDate = calendar.min = calendar.max = now;
calendar.entries = [{ heading: 'Sync', start: now, end: now, rrule: 'FREQ=DAILY', exdates: [now] }];
calendar.send({ type: 'nav.goto', date: now });
monthTable({ date: now, today: now });
weekNumber(now);
occurrences([{ heading: 'Sync', start: now }], { from: now, to: now });
toIcs([{ heading: 'Sync', start: now }]);
