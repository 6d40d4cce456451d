import { allDay } from './all-day.js';
import { bounds } from './bounds.js';
import { calendars } from './calendars.js';
import { code } from './code.js';
import { dateField } from './date-field.js';
import { drag } from './drag.js';
import { edit } from './edit.js';
import { list } from './list.js';
import { locale } from './locale.js';
import { menu } from './menu.js';
import { months } from './months.js';
import { notice } from './notice.js';
import { ownViews } from './own-views.js';
import { resources } from './resources.js';
import { restore } from './restore.js';
import { search } from './search.js';
import { selection } from './selection.js';
import { source } from './source.js';
import { surroundings } from './surroundings.js';
import { verdict } from './verdict.js';
import { view } from './view.js';

/** In the order in which they see an event. test/README.md says what a region holds. */
export const REGIONS = [
  surroundings,
  view,
  ownViews,
  bounds,
  months,
  selection,
  locale,
  allDay,
  list,
  menu,
  source,
  calendars,
  search,
  restore,
  dateField,
  resources,
  edit,
  verdict,
  drag,
  notice,
  code,
];
