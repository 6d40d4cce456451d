import { and, not, raise, stateIn } from 'xstate';
import {
  addUnits,
  clamp,
  isDate,
  isSupportedDay,
  isWithin,
  readDay,
  toDate,
  toDay,
  type CalendarDate,
  type DayNumber,
} from '../src/core/date.js';
import { VIEWS, boundsOf, isView, peekRange, periodRange, weekRange, type View } from '../src/core/period.js';
import { restoredBy } from './saved-state.js';
import { updateIfChanged, type Action } from './toolkit.js';
import type { ChartEvent, Step } from './types.js';

type Stride = { view: View };

const MOVED = { type: 'view.moved' } as const;

/** The view that a well-formed event asks for. */
function requestedView(event: ChartEvent): View | undefined {
  if (event.type === 'view.set') return isView(event.view) ? event.view : undefined;
  if (event.type !== 'view.drill' || !isDate(event.date)) return restoredBy(event)?.view;
  const { target = 'day' } = event;
  return ['day', 'week', 'month'].includes(target) ? target : undefined;
}

/** The day that an event leads to; NaN when there is none. */
function destination({ context, event }: Step, stride?: Stride): DayNumber {
  const active = toDay(context.activeDate);
  switch (event.type) {
    case 'nav.next':
    case 'nav.previous':
      return addUnits(active, event.type === 'nav.next' ? 1 : -1, stride!.view === 'agenda' ? 'month' : stride!.view);
    case 'nav.today':
      return toDay(context.today);
    case 'nav.goto':
    case 'view.drill':
      return readDay(event.date);
    case 'state.restore':
      return readDay(event.state.activeDate);
    case 'peek.next':
    case 'peek.previous': {
      const { from, to } = peekRange(active, context);
      const hidden = event.type === 'peek.next' ? to + 1 : from - 1;
      return isWithin(hidden, weekRange(active, context.firstDay)) && isWithin(hidden, boundsOf(context))
        ? hidden
        : NaN;
    }
    default:
      return active;
  }
}

const opens = (view: View) =>
  and([not(stateIn({ view })), ({ event }: Step) => requestedView(event) === view]) as (step: Step) => boolean;

export const viewGuards = {
  opensDay: opens('day'),
  opensWeek: opens('week'),
  opensMonth: opens('month'),
  opensYear: opens('year'),
  opensAgenda: opens('agenda'),
  namesView: ({ event }: Step) => !!requestedView(event),
  drillsToMonthByDefault: ({ context, event }: Step) =>
    event.type === 'view.drill' &&
    event.target === undefined &&
    isDate(event.date) &&
    context.yearDrillTarget === 'month',
  hasDestination: (step: Step) => isSupportedDay(destination(step)),
  canStep(step: Step, stride: Stride) {
    const { context, event } = step;
    const { from, to } = periodRange(stride.view, toDay(context.activeDate), { ...context, weekDays: 7 });
    const bounds = boundsOf(context);
    return (
      isSupportedDay(destination(step, stride)) && (event.type === 'nav.next' ? to < bounds.to : from > bounds.from)
    );
  },
  weekFits: ({ context }: Step) => context.weekDays === 7,
  weekIsCut: ({ context }: Step) => context.weekDays < 7,
};

const monthCount = ({ year, month }: CalendarDate): number => year * 12 + month;

/** A destination outside the bounds gives the nearest day inside them. */
function goTo(step: Step, stride?: Stride) {
  const { context, event } = step;
  const { from, to } = boundsOf(context);
  const wanted = destination(step, stride);
  const activeDate = toDate(clamp(wanted, from, to));
  const keepsMonths =
    event.type === 'nav.goto' ? event.nearest : event.type === 'view.set' || event.type === 'settings.set';
  // The date whose place among the months shown stays the same.
  const pivot = stride?.view === 'month' ? toDate(wanted) : keepsMonths && context.activeDate;
  // No month that lies wholly before the bounds is shown.
  const most = Math.min(context.months - 1, monthCount(activeDate) - monthCount(toDate(from)));
  const monthOffset = pivot ? clamp(context.monthOffset + monthCount(activeDate) - monthCount(pivot), 0, most) : 0;
  return { activeDate, monthOffset };
}

export const viewActions = {
  goToDestination: updateIfChanged(goTo, MOVED) as Action,
  step: updateIfChanged<Stride>(goTo, MOVED),
  announceMove: raise(MOVED) as Action,
};

const go = { guard: 'hasDestination', actions: 'goToDestination' } as const;

function stepsBy(view: View) {
  const step = {
    guard: { type: 'canStep', params: { view } },
    actions: { type: 'step', params: { view } },
  } as const;
  return { 'nav.next': step, 'nav.previous': step };
}

const change = ['goToDestination', 'announceMove'] as const;

const switchesTo = (views: readonly View[]) => [
  ...views.map((view) => ({
    guard: `opens${view[0]!.toUpperCase()}${view.slice(1)}` as `opens${Capitalize<View>}`,
    target: `.${view}`,
    actions: change,
  })),
  { guard: 'namesView', actions: 'goToDestination' } as const,
];

export const viewRegion = {
  initial: 'month',
  on: {
    'view.set': switchesTo(VIEWS),
    'view.drill': switchesTo(['day', 'week', 'month']),
    'state.restore': switchesTo(VIEWS),
    'nav.today': go,
    'nav.goto': go,
  },
  states: {
    day: { tags: 'timeGrid', on: stepsBy('day') },
    week: {
      tags: 'timeGrid',
      initial: 'full',
      on: stepsBy('week'),
      states: {
        full: { always: { guard: 'weekIsCut', target: 'peek' } },
        peek: {
          tags: 'peeking',
          always: { guard: 'weekFits', target: 'full' },
          on: { 'peek.next': go, 'peek.previous': go },
        },
      },
    },
    month: { on: stepsBy('month') },
    year: {
      on: {
        ...stepsBy('year'),
        'view.drill': { guard: 'drillsToMonthByDefault', target: 'month', actions: change },
      },
    },
    agenda: { on: stepsBy('agenda') },
  },
} as const;
