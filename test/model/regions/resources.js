// A timeline of one group with two rooms. The sample entries are on none, so they have a row of their own.
import { restoredBy, restoring } from './restore.js';
import { bare } from './view-scenarios.js';

const ROWS = ['floor', 'north', 'south', ''];

const rowsOf = ({ folded }) => ROWS.filter((id) => !folded || id === 'floor' || id === '');
const activeRow = (state) => (rowsOf(state).includes(state.resource) ? state.resource : 'floor');
const going = (resourceId) => ({ type: 'resource.goto', resourceId });
const tabStopOf = (page) => page.all('.track[tabindex="0"]')[0];

export const resources = {
  initial: { folded: false, resource: null },

  scenarios: [
    {
      name: 'resources: folding a group, going from row to row, and restoring',
      setUp({ calendar }) {
        // So that the whole week is in sight.
        calendar.slotMinutes = 720;
        calendar.resources = [{ id: 'floor', children: [{ id: 'north' }, { id: 'south' }] }];
      },
      start: [{ type: 'view.set', view: 'timeline' }, going('floor')],
      key: ({ resource }) => resource,
      events(state) {
        const [rows, at] = [rowsOf(state), rowsOf(state).indexOf(activeRow(state))];
        return {
          fold: state.resource === 'floor' && { type: 'resource.toggle', resourceId: 'floor' },
          down: at + 1 < rows.length && going(rows[at + 1]),
          up: at > 0 && going(rows[at - 1]),
          restore: state.resource === 'floor' && restoring(state, { foldedResources: state.folded ? [] : ['floor'] }),
          ...bare('resource.toggle', 'resource.goto'),
        };
      },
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
    event.view === 'timeline'
      ? [{ type: 'settings.set', spans: [{ name: 'timeline', unit: 'week', count: 1 }] }, event]
      : [],
  value: ({ folded }) => ({ resources: folded ? 'folded' : 'unfolded' }),

  gestures(state, { type, resourceId }) {
    if (resourceId === undefined || state.resource === null) return [];
    if (type === 'resource.toggle')
      return {
        by: 'a click on the group',
        focus: 'fold',
        run: (page) => page.click(page.all('[data-action=fold]')[0]),
      };
    const key = ROWS.indexOf(resourceId) > ROWS.indexOf(state.resource) ? 'ArrowDown' : 'ArrowUp';
    return type === 'resource.goto'
      ? { by: `the key ${key}`, focus: `day ${state.date}`, run: (page) => page.press(key, tabStopOf(page)) }
      : [];
  },

  expected: (state) => ({
    'rows, and the active one': state.view === 'timeline' ? [rowsOf(state), activeRow(state)] : undefined,
  }),
  observe: (page) => ({
    'rows, and the active one': tabStopOf(page) && [
      page.parts('resource').map(({ dataset }) => dataset.resourceId),
      tabStopOf(page).dataset.resource,
    ],
  }),
};
