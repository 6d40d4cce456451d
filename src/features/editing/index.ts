import { lazy } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';

/** Creating, moving, resizing, revising and deleting entries, by pointer, keys and form. */
export const editing: Feature = {
  wanted: ({ snapshot }) => snapshot.context.editable,
  code: lazy('editing', () => import('./editing.js')),
  effects: ['saveEdit', 'saveChange'],
};
