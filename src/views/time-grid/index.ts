// The week and day views load together, on first use.
import { DAY_MINUTES, isWithin } from '../../core/date.js';
import type { Scene } from '../shared/scene.js';

export { timeGridEnglish } from '../../i18n/english/time-grid.js';
export { timeGridStyles as baseStyles } from './styles.js';
export { timeGridTemplate as template } from './template.js';

const MORNING = 7.5 * 60;
const MINUTES_ABOVE_NOW = 120;

export function scrollToStart(scroller: HTMLElement, { today, range, now }: Scene): void {
  const minute = isWithin(today, range) ? now - today * DAY_MINUTES - MINUTES_ABOVE_NOW : MORNING;
  scroller.scrollTop = (minute / DAY_MINUTES) * scroller.scrollHeight;
}
