import type { Actor, SnapshotFrom } from 'xstate';
import { chart } from './chart.js';
import { code } from './code.js';
import { completed, initialContext } from './context.js';
import { data } from './data.js';
import { dateField } from './date-field.js';
import { drag } from './drag.js';
import { edit } from './edit.js';
import { locale } from './locale.js';
import { menu } from './menu.js';
import { notice } from './notice.js';
import { overflow } from './overflow.js';
import { resources } from './resources.js';
import { selection } from './selection.js';
import { source } from './source.js';
import { surroundings } from './surroundings.js';
import { tolerant } from './tolerant.js';
import { verdict } from './verdict.js';
import { view } from './view.js';

const machine = chart
  .extend(data)
  .extend(surroundings)
  .extend(view)
  .extend(menu)
  .extend(overflow)
  .extend(resources)
  .extend(locale)
  .extend(source)
  .extend(selection)
  .extend(edit)
  .extend(verdict)
  .extend(drag)
  .extend(notice)
  .extend(code)
  .createMachine({
    id: 'calendar',
    type: 'parallel',
    context: ({ input }) => initialContext(input ?? undefined),
    on: {
      'data.update': { guard: 'givesStore', actions: 'updateStore' },
      'clock.tick': { guard: 'namesToday', actions: 'rememberToday' },
      'settings.set': { guard: 'settingsAreValid', actions: ['applySettings', 'goToDestination'] },
    },
    states: {
      view: view.region,
      menu: menu.region,
      list: overflow.list,
      allDay: overflow.allDay,
      dateField,
      resources: resources.region,
      locale: locale.region,
      source: source.region,
      selection: selection.region,
      edit: edit.region,
      verdict: verdict.region,
      drag: drag.region,
      notice: notice.region,
      code: code.region,
    },
  });

/** The statechart that runs a calendar. It needs no DOM and no input. */
export const calendarMachine = tolerant(machine, completed);

export type CalendarActor = Actor<typeof calendarMachine>;
export type CalendarSnapshot = SnapshotFrom<typeof calendarMachine>;
