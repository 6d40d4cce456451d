import { headerStyles } from './header/styles.js';
import { monthStyles } from './month/styles.js';
import { entryStyles } from './shared/entry-styles.js';
import { forcedColorStyles } from './shared/forced-color-styles.js';
import { printStyles } from './shared/print-styles.js';
import { sharedStyles } from './shared/styles.js';
import { statusStyles } from './status/styles.js';

export const calendarStyles = [
  sharedStyles,
  entryStyles,
  headerStyles,
  statusStyles,
  monthStyles,
  printStyles,
  forcedColorStyles,
];
