import { allDay } from './all-day.js';
import { bounds } from './bounds.js';
import { edit } from './edit.js';
import { list } from './list.js';
import { locale } from './locale.js';
import { menu } from './menu.js';
import { months } from './months.js';
import { restore } from './restore.js';
import { search } from './search.js';
import { selection } from './selection.js';
import { source } from './source.js';
import { surroundings } from './surroundings.js';
import { view } from './view.js';

/** In the order in which they see an event. docs/testing.md says what a region holds. */
export const REGIONS = [
  surroundings,
  view,
  bounds,
  months,
  selection,
  locale,
  allDay,
  list,
  menu,
  source,
  search,
  restore,
  edit,
];
