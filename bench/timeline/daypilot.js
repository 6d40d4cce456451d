import { START, offerRound, stage } from './round.js';
import { DayPilot } from '@daypilot/daypilot-lite-javascript';

let scheduler;

offerRound({
  convert: ({ title, resourceId, ...rest }) => ({ text: title, resource: resourceId, ...rest }),
  convertResource: ({ id, title }) => ({ id, name: title }),
  selector: '.scheduler_default_event',
  actions: {
    first({ resources, entries }) {
      scheduler = new DayPilot.Scheduler(stage, {
        startDate: START,
        days: 7,
        scale: 'Hour',
        cellWidth: 32,
        timeHeaders: [{ groupBy: 'Day' }, { groupBy: 'Hour' }],
        heightSpec: 'Fixed',
        height: 830,
        resources,
        events: entries,
      });
      scheduler.init();
    },
    next: () => scheduler.update({ startDate: new DayPilot.Date(START).addDays(7) }),
  },
});
