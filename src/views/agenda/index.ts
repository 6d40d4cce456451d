// The agenda and search load together, on first use.
export { agendaEnglish } from '../../i18n/english/agenda.js';
export { matcherOf } from '../../i18n/search.js';
export { searchNotice } from './search.js';
export { agendaStyles as styles } from './styles.js';
export { agendaTemplate as template } from './template.js';

/** Puts the day that holds the tab stop at the top. */
export function scrollToStart(scroller: HTMLElement): void {
  scroller.scrollTop = 0;
  const section = scroller.querySelector('.section:has([tabindex="0"])');
  if (section) scroller.scrollTop = section.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
}

/** Rows that are drawn above must not move what is being read. */
export function keepPlace(root: ParentNode): (() => void) | undefined {
  const row = root.querySelector('.agenda > .more:first-child + .section .row');
  if (!row) return undefined;
  const { top } = row.getBoundingClientRect();
  return () => {
    if (row.isConnected) row.closest('.scroller')!.scrollTop += row.getBoundingClientRect().top - top;
  };
}
