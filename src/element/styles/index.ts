import { headerStyles } from './header.js';
import { entryStyles } from './entries.js';
import { forcedColorStyles } from './forced-colors.js';
import { printStyles } from './print.js';
import { sharedStyles } from './frame.js';
import { statusStyles } from './status.js';

export const calendarStyles = [sharedStyles, entryStyles, headerStyles, statusStyles, printStyles, forcedColorStyles];
