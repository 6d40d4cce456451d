// The week and day views load together, on first use.
import { DAY_MINUTES, clamp, isWithin } from '../../core/date.js';
import type { Scene } from '../shared/scene.js';

export { timeGridEnglish } from '../../i18n/english/time-grid.js';
export { timeGridStyles as baseStyles } from './styles.js';
export { timeGridTemplate as template } from './template.js';

const MORNING = 7.5 * 60;
const MINUTES_AROUND_NOW = 180;

export function scrollToStart(scroller: HTMLElement, { today, range, now }: Scene): void {
  const visible = (scroller.clientHeight / scroller.scrollHeight) * DAY_MINUTES;
  const time = now - today * DAY_MINUTES;
  // As near to the morning as keeps some room on both sides of now.
  const room = Math.min(MINUTES_AROUND_NOW, visible / 2);
  const minute = isWithin(today, range) ? clamp(MORNING, time + room - visible, time - room) : MORNING;
  scroller.scrollTop = (minute / DAY_MINUTES) * scroller.scrollHeight;
}
