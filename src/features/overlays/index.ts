import { ready } from '../../kit/code.js';
import type { Feature } from '../../kit/host.js';
import * as code from './overlays.js';

/** The menu and a day's list. It also places whatever another feature draws as `#menu`. */
export const overlays: Feature = {
  wanted: ({ snapshot }) => snapshot.hasTag('overlay') || snapshot.context.editable,
  code: ready(code),
};
