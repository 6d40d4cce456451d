// One group with two rooms. The sample entries are on none, so they have a row or a column of their own.
import { restoredBy, restoring } from './restore.js';
import { bare } from './view-scenarios.js';
import { RESOURCE_VIEWS } from './views.js';

const ROWS = ['floor', 'north', 'south', ''];

const isTimeline = ({ view }) => view === 'timeline';
/** Folding hides rows, but no columns. */
const rowsOf = (state) => (state.folded && isTimeline(state) ? ['floor', ''] : ROWS);
const activeRow = (state) => (rowsOf(state).includes(state.resource) ? state.resource : 'floor');
const going = (resourceId) => ({ type: 'resource.goto', resourceId });
const tabStopOf = (page) => page.all('[data-resource][tabindex="0"]')[0];

function setUp({ calendar }) {
  // So that the whole week is in sight.
  calendar.slotMinutes = 720;
  calendar.resources = [{ id: 'floor', children: [{ id: 'north' }, { id: 'south' }] }];
}

function neighbours(state) {
  const [rows, at] = [rowsOf(state), rowsOf(state).indexOf(activeRow(state))];
  return { onward: at + 1 < rows.length && going(rows[at + 1]), back: at > 0 && going(rows[at - 1]) };
}

export const resources = {
  initial: { folded: false, resource: null },

  scenarios: [
    {
      name: 'resources: folding a group, going from row to row, and restoring',
      setUp,
      start: [{ type: 'view.set', view: 'timeline' }, going('floor')],
      key: ({ resource }) => resource,
      events: (state) => ({
        fold: state.resource === 'floor' && { type: 'resource.toggle', resourceId: 'floor' },
        ...neighbours(state),
        restore: state.resource === 'floor' && restoring(state, { foldedResources: state.folded ? [] : ['floor'] }),
        ...bare('resource.toggle', 'resource.goto'),
      }),
    },
    {
      name: 'resources: going from column to column, whether or not their group is folded',
      setUp,
      start: [{ type: 'view.set', view: 'resources' }, going('floor')],
      key: ({ resource }) => resource,
      events: (state) => ({ fold: { type: 'resource.toggle', resourceId: 'floor' }, ...neighbours(state) }),
    },
  ],

  next({ folded }, event) {
    const { type, resourceId } = event;
    if (restoredBy(event)) return { folded: !!event.state.foldedResources?.length };
    if (resourceId === undefined) return {};
    return { 'resource.toggle': { folded: !folded }, 'resource.goto': { resource: resourceId } }[type] ?? {};
  },
  /** The element tells the chart of the views that have no state of their own. */
  relays: (_before, event) =>
    event.view in RESOURCE_VIEWS
      ? [{ type: 'settings.set', spans: [{ name: event.view, ...RESOURCE_VIEWS[event.view].span }] }, event]
      : [],
  value: ({ folded }) => ({ resources: folded ? 'folded' : 'unfolded' }),

  gestures(state, { type, resourceId }) {
    if (resourceId === undefined || state.resource === null) return [];
    if (type === 'resource.toggle' && isTimeline(state))
      return {
        by: 'a click on the group',
        focus: 'fold',
        run: (page) => page.click(page.all('[data-action=fold]')[0]),
      };
    const [back, onward] = isTimeline(state) ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const key = ROWS.indexOf(resourceId) > ROWS.indexOf(state.resource) ? onward : back;
    return type === 'resource.goto'
      ? { by: `the key ${key}`, focus: `day ${state.date}`, run: (page) => page.press(key, tabStopOf(page)) }
      : [];
  },

  expected: (state) => ({
    'resources, and the active one': state.view in RESOURCE_VIEWS ? [rowsOf(state), activeRow(state)] : undefined,
  }),
  observe: (page) => ({
    'resources, and the active one': tabStopOf(page) && [
      page.parts('resource').map(({ dataset }) => dataset.resourceId),
      tabStopOf(page).dataset.resource,
    ],
  }),
};
