import { css, nothing } from 'lit';
import { sendForUser } from '../../kit/gestures.js';
import type { FeatureParts, Host } from '../../kit/host.js';
import { BookingController } from './controller.js';
import { dayStyles } from './day-styles.js';
import { bookingDecor } from './day.js';
import { footerTemplate } from './footer.js';
import { pickerStyles } from './picker-styles.js';
import { selectionStyles } from './selection-styles.js';

export const styles = css`
  ${dayStyles}${pickerStyles}${selectionStyles}
`;

export function start(host: Host): FeatureParts {
  const controller = new BookingController(host);
  return {
    extend(scene) {
      const { model } = controller;
      const decor = bookingDecor(scene, model, host.view?.noteWidth?.(scene) ?? Infinity);
      return { ...scene, decor, inputs: [...scene.inputs, model] };
    },
    slots: {
      footer: (scene) =>
        scene.snapshot.context.selectionMode === 'none' ? nothing : footerTemplate(scene, controller.model),
    },
    actions: { clearSelection: () => sendForUser(host, { type: 'selection.clear' }) },
  };
}
