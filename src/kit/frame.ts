// How a recorder reads what an element draws, and a player has it draw something else. They may be in other bundles.
import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { Options } from './options.js';
import type { Metrics, Viewport } from './scene.js';

/** All that a drawing is made from. */
export interface Frame {
  snapshot: CalendarSnapshot;
  options: Options;
  disabled: boolean;
  now: number;
  metrics: Metrics;
  isMeasured: boolean;
  rowLimit: number;
  viewport: Viewport;
  onPaper: boolean;
  /** What the features drew from that is not in the chart. Only a frame from the past has it. */
  captured?: Record<string, unknown>;
}

export interface Projector {
  /** The live scene's frame, with the days that it draws. */
  capture(): Frame & { range: { from: number; to: number } };
  /** Draws a frame in place of the live scene, which goes on unseen. Without one, it shows that again. */
  show(frame?: Frame): void;
}

/** The key of an element's projector. */
export const PROJECTOR = 'statecal.projector';
