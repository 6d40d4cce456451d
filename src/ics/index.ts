export { parseIcs, type ParsedIcs } from './parse.js';
export { toIcs, type IcsFile } from './write.js';
