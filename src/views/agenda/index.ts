// The agenda and search load together, on first use.
export { matcherOf } from '../../i18n/search.js';
export { searchNotice } from './search.js';
export { agendaStyles as styles } from './styles.js';
export { agendaTemplate } from './template.js';
