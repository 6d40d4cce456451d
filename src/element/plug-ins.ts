import type { Feature, View } from '../kit/host.js';

/** The entry point fills these before it defines the element. Their order is that of their styles and slots. */
export const plugIns: { views: readonly View[]; features: readonly Feature[] } = { views: [], features: [] };
