export type { Recording } from './format.js';
export { record } from './record.js';
export { replay } from './replay.js';
