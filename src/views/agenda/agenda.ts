import type { Actions } from '../../kit/host.js';
import { scrollDown } from '../../kit/page.js';
import type { Scene } from '../../kit/scene.js';

export { agendaStyles as styles } from './styles.js';
export { agendaTemplate as render } from './template.js';

export const layout = 'list';

export const inputs = ({ snapshot, rowLimit }: Scene): unknown[] => [snapshot.context.query, rowLimit];

export const actions: Actions = { search: (host, { value }) => host.send({ type: 'search.set', query: value! }) };

/** The width of a day's date in pixels, as in the styles. */
export const noteWidth = (): number => 52;

export const scrollKey = ({ range, activeDay, snapshot }: Scene): string =>
  [range.from, range.to, activeDay, snapshot.context.query].join();

/** Puts the day that holds the tab stop at the top. */
export function scrollToStart(scroller: HTMLElement): void {
  scroller.scrollTop = 0;
  const section = scroller.querySelector('.section:has([tabindex="0"])');
  if (section) scrollDown(scroller, section.getBoundingClientRect().top - scroller.getBoundingClientRect().top);
}

/** Rows that are drawn above must not move what is being read. */
export function keepPlace(root: ParentNode): (() => void) | undefined {
  const row = root.querySelector('.agenda > .more:first-child + .section .row');
  if (!row) return undefined;
  const { top } = row.getBoundingClientRect();
  return () => {
    if (row.isConnected) scrollDown(row.closest('.scroller')!, row.getBoundingClientRect().top - top);
  };
}
