// What the controls do, by the `data-action` that templates put on them. Views and features add their own.
import { toDate } from '../core/date.js';
import type { ViewName } from '../core/period.js';
import { allows } from '../kit/events.js';
import { controlOf, openEntry, pressDay, step } from '../kit/gestures.js';
import { dayOfCell } from '../kit/grid.js';
import type { DayControl } from '../kit/scene.js';
import type { Shell } from './shell.js';

const ACTIONS: Record<string, (shell: Shell, control: DayControl) => void> = {
  previous: (shell) => step(shell, 'previous'),
  next: (shell) => step(shell, 'next'),
  today(shell) {
    shell.clock.read();
    if (!allows(shell.element, 'jumptoday', { date: toDate(shell.scene.today) })) return;
    shell.send({ type: 'nav.today' });
    shell.scroll.reset();
  },
  view(shell, { dataset }) {
    const view = dataset.view as ViewName;
    if (allows(shell.element, 'switchview', { view })) shell.send({ type: 'view.set', view });
  },
  day: (shell, cell) => pressDay(shell, dayOfCell(cell)),
  entry: openEntry,
  more: (shell, { days }) => shell.send({ type: 'list.open', date: toDate(days!.from) }),
  moreRows: (shell) => shell.scroll.showMoreRows(),
  retry(shell) {
    shell.send({ type: 'code.retry' });
    if (shell.snapshot.matches({ source: 'failed' })) shell.send({ type: 'source.reload' });
  },
};

export function runAction(shell: Shell, event: Event): void {
  const control = controlOf(event);
  if (!control || control.matches('input') !== (event.type === 'input')) return;
  const name = control.dataset.action!;
  (ACTIONS[name] ?? shell.view?.actions?.[name] ?? shell.features.action(name))?.(shell, control);
}
