// The pointer that leads a draft. Its gestures are the `edit` region's: they send both regions' events.
import { isRelease, letGo, showsForm } from './edit-gestures.js';
import { FREE_DAY, editScenario, given, move } from './edit-scenarios.js';
import { bare } from './view-scenarios.js';

const AXES = { creating: 'across', copying: 'move', moving: 'move', resizing: 'across' };
const END = { type: 'drag.end' };

const axisOf = ({ edit }) => (showsForm(edit) ? undefined : AXES[edit.phase]);

export const drag = {
  initial: { drag: 'idle' },

  scenarios: [
    editScenario({
      name: 'drag: only a gesture can be dragged, and only along an axis',
      start: given('accepts', 'keys'),
      events: (state) =>
        axisOf(state)
          ? { 'no axis': { type: 'drag.start', axis: 'up' }, ...bare('drag.start', 'drag.end', 'edit.cancel') }
          : { 'no gesture': { type: 'drag.start', axis: 'move' }, ...bare('drag.end'), move: move('fair') },
    }),
    {
      name: 'drag: a pointer that is still down after Escape does nothing',
      start: [...given('accepts'), move('fair'), { type: 'edit.cancel' }],
      events: (state) =>
        state.drag === 'cancelled'
          ? {
              'start again': { type: 'drag.start', axis: 'move' },
              'drag on': { type: 'edit.preview', start: FREE_DAY, end: FREE_DAY },
              ...bare('edit.commit', 'drag.end'),
            }
          : {},
    },
  ],

  next(state, event, before) {
    if (event.type === END.type) return { drag: 'idle' };
    if (state.drag === 'dragging' && !axisOf(state)) return { drag: isRelease(event) ? 'idle' : 'cancelled' };
    return state.outside.hand === 'pointer' && axisOf(state) && !axisOf(before) ? { drag: 'dragging' } : {};
  },
  value: (state) => ({ drag: state.drag }),

  sends(state, event, after) {
    if (state.drag === 'idle' && after.drag === 'dragging') return [event, { type: 'drag.start', axis: axisOf(after) }];
    return state.drag === 'dragging' && isRelease(event) ? [END, event] : [];
  },
  gestures: (state, { type }) =>
    type === END.type && state.drag !== 'idle' ? { by: 'lifting the pointer', run: letGo } : [],

  expected: (state) => ({ 'the axis that sets the cursor': state.drag === 'dragging' ? axisOf(state) : undefined }),
  observe: (page) => ({ 'the axis that sets the cursor': page.all('.view')[0].dataset.drag }),
};
