// The host's own views, which share the state `view.custom`. `spanOffset` counts the units before the active one.
import { addDays, instant, weekOf } from '../support/dates.js';
import { restoring } from './restore.js';
import { assigning } from './view-gestures.js';
import { bare, goTo, switchesTo } from './view-scenarios.js';
import { OWN_VIEWS, nameOf, viewCalled } from './views.js';

const DEFINITIONS = Object.values(OWN_VIEWS).map(({ name, span }) => ({ name, span }));
/** Not the chart's event: the host assigns `views`, with its own or without. */
const offering = (hasOwnViews) => ({ type: 'views.assigned', hasOwnViews });

function unitsBetween({ firstDay }, unit, ...dates) {
  const [from, to] = dates.map((date) => instant(unit === 'week' ? weekOf(date, firstDay)[0] : date));
  return (to - from) / 86_400_000 / (unit === 'week' ? 7 : 1);
}

function offsetAfter(state, { type, nearest }, before) {
  const { span } = OWN_VIEWS[state.view] ?? {};
  if (!span || state.view !== before.view) return 0;
  if (!nearest) return ['nav.goto', 'nav.today', 'view.drill', 'state.restore'].includes(type) ? 0 : before.spanOffset;
  const offset = before.spanOffset + unitsBetween(state, span.unit, before.date, state.date);
  return Math.max(0, Math.min(offset, span.count - 1));
}

const stepping = (name, days) => ({
  name: `own views: "${name}" steps by its span, and keys shift it only when they leave it`,
  start: [offering(true), { type: 'view.set', view: name }],
  key: ({ spanOffset }) => spanOffset,
  events: ({ date }) => ({
    ...bare('nav.next', 'nav.previous'),
    'a unit on': { ...goTo(addDays(date, days)), nearest: true },
    'a unit back': { ...goTo(addDays(date, -days)), nearest: true },
    ...switchesTo([name]),
    ...bare('nav.today'),
  }),
});

export const ownViews = {
  initial: { hasOwnViews: false, spanOffset: 0 },

  scenarios: [
    {
      name: 'own views: switching, drilling and restoring, while they come and go',
      start: [offering(true)],
      key: ({ view, hasOwnViews }) => [view, hasOwnViews],
      events: (state) => ({
        ...switchesTo(['month', 'day', 'fortnight']),
        'open a day': { type: 'view.drill', date: addDays(state.date, 1), target: 'day' },
        'restore the fortnight': restoring(state, { view: 'fortnight' }),
        views: offering(!state.hasOwnViews),
      }),
    },
    stepping('day', 1),
    stepping('fortnight', 7),
  ],

  next(state, event, before) {
    if (event.type !== 'views.assigned') return { spanOffset: offsetAfter(state, event, before) };
    const { hasOwnViews } = event;
    return { hasOwnViews, spanOffset: 0, view: viewCalled({ hasOwnViews }, nameOf(state)) ?? 'month' };
  },
  relays(_before, { type, hasOwnViews }, after) {
    if (type !== 'views.assigned') return [];
    const spans = hasOwnViews ? DEFINITIONS.map(({ name, span }) => ({ name, ...span })) : [];
    return [
      { type: 'settings.set', spans },
      { type: 'view.set', view: nameOf(after) },
    ];
  },

  causes: (_state, { type, hasOwnViews }) =>
    type === 'views.assigned' ? assigning('views', ['month', ...(hasOwnViews ? DEFINITIONS : ['day'])]) : [],
};
