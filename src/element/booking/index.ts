// Day data, several months and the look of a selection load together, on first use.
import { css, nothing } from 'lit';
import { dayStyles } from '../../views/booking/day-styles.js';
import { bookingParts } from '../../views/booking/day.js';
import { footerTemplate } from '../../views/booking/footer.js';
import { monthsStyles } from '../../views/booking/months-styles.js';
import { monthsTemplate } from '../../views/booking/months.js';
import { selectionStyles } from '../../views/booking/selection-styles.js';
import type { Scene } from '../../views/shared/scene.js';
import type { Runtime } from '../runtime.js';
import { BookingController } from './controller.js';

export { bookingEnglish } from '../../i18n/english/booking.js';

/** In pixels, as in the styles. */
const AGENDA_DATE_WIDTH = 52;

export const styles = css`
  ${dayStyles}${monthsStyles}${selectionStyles}
`;

const controllers = new WeakMap<Runtime, BookingController>();

/** The room that a day's notes have outside the month view, which works out its own. The year view only speaks them. */
function noteWidth({ view, metrics, range }: Scene): number {
  if (view === 'agenda') return AGENDA_DATE_WIDTH;
  return view === 'year' ? Infinity : (metrics.width - metrics.gutterWidth) / (range.to - range.from + 1);
}

/** Adds the booking parts to a scene. `version` changes when the view must be drawn again. */
export function addBooking(runtime: Runtime, scene: Scene) {
  if (!controllers.has(runtime)) controllers.set(runtime, new BookingController(runtime));
  const { model } = controllers.get(runtime)!;
  Object.assign(scene, { model, booking: bookingParts(scene, model, noteWidth(scene)) });
  return {
    version: model,
    monthTemplate: monthsTemplate,
    footer: model.mode === 'none' ? nothing : footerTemplate(scene, model),
  };
}
