// Compiled as a strict host would compile it. Each expected error shows that a type is not `any`.
/* oxlint-disable typescript/ban-ts-comment */
import { LmsCalendar, type CalendarDate } from 'statecal';
import { monthTable, weekNumber } from 'statecal/core';
import { LmsCalendarInspector } from 'statecal/devtools';
import { parseIcs, toIcs } from 'statecal/ics';
import { calendarMachine } from 'statecal/machine';
import { occurrences } from 'statecal/recurrence';
import Standalone from 'statecal/standalone';
import 'statecal/themes/ink.css';
import { createActor } from 'xstate';

const calendar: LmsCalendar = document.createElement('lms-calendar');
document.createElement('lms-calendar-inspector') satisfies LmsCalendarInspector;
new Standalone() satisfies LmsCalendar;

calendar.activeDate = '2026-03-10';
calendar.activeDate satisfies CalendarDate;
// @ts-expect-error
calendar.view = 'decade';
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
actor.send({ type: 'view.set', view: 'decade' });

weekNumber('2026-03-10') satisfies number;
// @ts-expect-error
monthTable({ date: true });
toIcs(occurrences(parseIcs('').entries, { from: '2026-03-01', to: '2026-03-31', timeZone: 'UTC' })) satisfies string;
// @ts-expect-error
parseIcs(1);
