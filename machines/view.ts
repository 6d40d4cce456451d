import { and, not, stateIn } from 'xstate';
import { clamp, isDate, isSupportedDay, isWithin, readDay, toDate, toDay, type DayNumber } from '../src/core/date.js';
import {
  MOST_UNITS,
  VIEWS,
  boundsOf,
  ownSpan,
  peekRange,
  periodRange,
  spanOf,
  stepped,
  unitsBetween,
  weekRange,
  type StateView,
  type ViewSpan,
} from '../src/core/period.js';
import { shownDaysOf } from '../src/core/shown-days.js';
import { chart, update, updateIfChanged } from './chart.js';
import { restoredBy, viewNames } from './saved-state.js';
import type { Step } from './types.js';

/** In days, with room for hidden ones. */
const LONGEST_SPAN = 7 * MOST_UNITS.day;

const MOVED = { type: 'view.moved' } as const;

/** The view that a well-formed event asks for. */
function requestedView({ context, event }: Step): string | undefined {
  if (event.type === 'view.set') return viewNames(context.spans).find((name) => name === event.view);
  if (event.type !== 'view.drill' || !isDate(event.date)) return restoredBy({ context, event })?.view;
  const { target = context.view === 'year' ? context.yearDrillTarget : 'day' } = event;
  return ['day', 'week', 'month'].includes(target) ? target : undefined;
}

const isStep = ({ event }: Step): boolean => event.type === 'nav.next' || event.type === 'nav.previous';

/** The day that an event leads to; NaN when there is none. */
function destination({ context, event }: Step): DayNumber {
  const active = toDay(context.activeDate);
  switch (event.type) {
    case 'nav.next':
    case 'nav.previous': {
      // The months that `months` shows slide by one.
      const { unit, count } = spanOf(context.view, { ...context, months: 1 });
      return stepped(active, event.type === 'nav.next' ? count : -count, unit, context);
    }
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
      const { add } = shownDaysOf(context);
      const hidden = event.type === 'peek.next' ? add(to, 1) : add(from, -1);
      return isWithin(hidden, weekRange(active, context.firstDay)) && isWithin(hidden, boundsOf(context))
        ? hidden
        : NaN;
    }
    default:
      return active;
  }
}

type Guard = (step: Step) => boolean;

const opens = (view: StateView) =>
  and([not(stateIn({ view })), (step: Step) => requestedView(step) === view && !ownSpan(view, step.context)]) as Guard;

const staysInCustom = and([
  stateIn({ view: 'custom' }),
  (step: Step) => requestedView(step) === step.context.view,
]) as Guard;

const guards = {
  opensDay: opens('day'),
  opensWeek: opens('week'),
  opensMonth: opens('month'),
  opensYear: opens('year'),
  opensAgenda: opens('agenda'),
  opensCustom: and([(step: Step) => !!ownSpan(requestedView(step), step.context), not(staysInCustom)]) as Guard,
  namesView: (step: Step) => !!requestedView(step),
  viewIsGone: ({ context }: Step) => !ownSpan(context.view, context),
  hasDestination: (step: Step) => isSupportedDay(destination(step)),
  canStep(step: Step) {
    const { context, event } = step;
    const { from, to } = periodRange(context.view, toDay(context.activeDate), { ...context, weekDays: 7 });
    const bounds = shownDaysOf(context).trim(boundsOf(context));
    return isSupportedDay(destination(step)) && (event.type === 'nav.next' ? to < bounds.to : from > bounds.from);
  },
  weekFits: ({ context }: Step) => context.weekDays >= shownDaysOf(context).perWeek,
  weekIsCut: ({ context }: Step) => context.weekDays < shownDaysOf(context).perWeek,
};

/** The day that stands in for one outside the bounds, or for a hidden one: if it can be, in the same week or month. */
function nearestShown({ context, event }: Step, wanted: DayNumber): DayNumber {
  const bounds = boundsOf(context);
  const day = clamp(wanted, bounds.from, bounds.to);
  const { has, add } = shownDaysOf(context);
  if (has(day)) return day;
  const { unit } = spanOf(requestedView({ context, event }) ?? context.view, context);
  const others = [add(day, 1), add(day, -1)].filter((other) => isWithin(other, bounds));
  return others.find((other) => !unitsBetween(day, other, unit, context)) ?? others[0] ?? day;
}

function goTo(step: Step) {
  const { context, event } = step;
  const { view } = context;
  const bounds = boundsOf(context);
  const wanted = destination(step);
  const day = nearestShown(step, wanted);
  const staysInPlace =
    event.type === 'nav.goto' ? event.nearest : event.type === 'view.set' || event.type === 'settings.set';

  /** How many of a span's units come before the active one now. */
  function offsetIn({ unit, count }: Required<ViewSpan>, offset: number, isShown: boolean): number {
    // The day whose place among the units stays the same.
    const pivot = isShown && isStep(step) ? wanted : staysInPlace ? toDay(context.activeDate) : undefined;
    // No unit that lies wholly before the bounds is shown.
    const most = Math.min(count - 1, unitsBetween(Math.max(bounds.from, day - LONGEST_SPAN), day, unit, context));
    return pivot === undefined ? 0 : clamp(offset + unitsBetween(pivot, day, unit, context), 0, most);
  }

  const span = ownSpan(view, context);
  return {
    activeDate: toDate(day),
    monthOffset: offsetIn({ unit: 'month', count: context.months }, context.monthOffset, view === 'month'),
    spanOffset: span ? offsetIn(span, context.spanOffset, true) : 0,
  };
}

const actions = {
  goToDestination: updateIfChanged(goTo, MOVED),
  announceMove: chart.raise(MOVED),
  nameView: update((step, name?: StateView) => ({ view: name ?? requestedView(step)!, spanOffset: 0 })),
};

const go = { guard: 'hasDestination', actions: 'goToDestination' } as const;
const step = { guard: 'canStep', actions: 'goToDestination' } as const;
const change = ['goToDestination', 'announceMove'] as const;

const switchesTo = (views: readonly StateView[]) => [
  ...[...views, 'custom' as const].map((view) => ({
    guard: `opens${view[0]!.toUpperCase()}${view.slice(1)}` as `opens${Capitalize<typeof view>}`,
    target: `.${view}`,
    actions: change,
  })),
  { guard: 'namesView', actions: 'goToDestination' } as const,
];

const named = (params?: StateView) => ({ entry: { type: 'nameView', params } }) as const;

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'month',
  on: {
    'view.set': switchesTo(VIEWS),
    'view.drill': switchesTo(['day', 'week', 'month']),
    'state.restore': switchesTo(VIEWS),
    'nav.next': step,
    'nav.previous': step,
    'nav.today': go,
    'nav.goto': go,
  },
  states: {
    day: { ...named('day'), tags: 'timeGrid' },
    week: {
      ...named('week'),
      tags: 'timeGrid',
      initial: 'full',
      states: {
        full: { always: { guard: 'weekIsCut', target: 'peek' } },
        peek: {
          tags: 'peeking',
          always: { guard: 'weekFits', target: 'full' },
          on: { 'peek.next': go, 'peek.previous': go },
        },
      },
    },
    month: named('month'),
    year: named('year'),
    agenda: named('agenda'),
    custom: { ...named(), always: { guard: 'viewIsGone', target: 'month', actions: 'announceMove' } },
  },
});

export const view = { guards, actions, region };
