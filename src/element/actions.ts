// What the controls do, by the `data-action` that templates put on them. Views and features add their own.
import { toDate } from '../core/date.js';
import type { ViewName } from '../core/period.js';
import { allows } from '../kit/events.js';
import { piecesOf } from '../kit/focus.js';
import { controlOf, openEntry, step } from '../kit/gestures.js';
import type { Point } from '../kit/host.js';
import { resourceAround } from '../kit/resources.js';
import type { DayControl } from '../kit/scene.js';
import type { StoredItem } from '../store/entry-list.js';
import { propertyOf } from '../store/store.js';
import type { Shell } from './shell.js';
import { pressDay } from './slots.js';

const ACTIONS: Record<string, (shell: Shell, control: DayControl, point?: Point) => void> = {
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
  dateField: (shell) =>
    shell.send({ type: `dateField.${shell.snapshot.matches({ dateField: 'open' }) ? 'close' : 'open'}` }),
  day: pressDay,
  entry: openEntry,
  more(shell, control) {
    const resourceId = resourceAround(control);
    shell.send({
      type: 'list.open',
      date: toDate(control.days!.from),
      ...(resourceId !== undefined && { resourceId }),
    });
  },
  moreRows: (shell) => shell.scroll.showMoreRows(),
  retry(shell) {
    shell.send({ type: 'code.retry' });
    for (const { calendarId } of shell.snapshot.context.loadErrors) {
      if (propertyOf(calendarId)) shell.send({ type: 'source.reload', calendarId });
    }
  },
};

function run(shell: Shell, control: DayControl | null | undefined, point?: Point): void {
  const name = control?.dataset.action;
  if (!name) return;
  if (ACTIONS[name]) ACTIONS[name](shell, control, point);
  else (shell.view?.actions?.[name] ?? shell.features.action(name))?.(shell, control);
}

export function listenForActions(shell: Shell): void {
  let pressed: { control: DayControl; item: StoredItem } | undefined;
  /** A click on a day that closes the menu or the list means no more than that. */
  let wasCovered = false;
  shell.listen('pointerdown', () => (wasCovered = shell.snapshot.hasTag('overlay')), { capture: true });
  shell.listen('pointerdown', (event) => {
    const control = controlOf(event);
    pressed = control?.item && { control, item: control.item };
  });
  shell.listen('click', (event) => {
    const control = controlOf(event);
    const press = event.detail ? pressed : undefined;
    pressed = undefined;
    if (event.detail && wasCovered && control?.matches('[data-action=day], [data-action=drill]')) return;
    // New data may have put another entry under the pointer since the press.
    const isRedrawn = press && (press.control.item !== press.item || !press.control.isConnected);
    const pieces: (DayControl | null)[] = isRedrawn ? piecesOf(shell, shell.all('.entry'), press.item) : [control];
    if (!control?.matches('input'))
      run(shell, pieces.includes(control) ? control : pieces[0], event.detail ? event : undefined);
  });
  shell.listen('input', (event) => {
    const control = controlOf(event);
    if (control?.matches('input')) run(shell, control);
  });
}
