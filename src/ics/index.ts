export { parseIcs, type ParsedIcs } from './parse.js';
export { toIcs } from './write.js';
