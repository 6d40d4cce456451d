import { offerDrag } from './drag.js';
import { allUpdated, mount, SELECTORS, toEntry } from './statecal.js';

let changes = 0;

offerDrag({
  convert: toEntry,
  selector: SELECTORS.entry,
  pending: allUpdated,
  show: (entries) => mount({ entries, view: 'week', editable: true }).addEventListener('entry-change', () => changes++),
  wasMoved: () => changes === 1,
});
