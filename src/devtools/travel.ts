import type { Position } from './recording.js';
import type { Inspectable } from './target.js';

export function positionOf(calendar: Inspectable): Position {
  const snapshot = calendar.actor.getSnapshot();
  const { menu, listDate } = snapshot.context;
  return {
    state: calendar.saveState(),
    menu,
    list: listDate,
    allDayExpanded: snapshot.matches({ allDay: 'expanded' }),
  };
}

/**
 * Puts the calendar in a position, and says what could not be brought back. It sends only events
 * that change what is shown: a recorded event may have saved something, and must not run twice.
 */
export function returnTo(calendar: Inspectable, { state, menu, list, allDayExpanded }: Position): string | undefined {
  const { actor } = calendar;
  if (!calendar.restoreState(state)) return 'The calendar refused this step. The console says why.';
  const now = positionOf(calendar);
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

  if (now.allDayExpanded !== allDayExpanded) actor.send({ type: 'allDay.toggle' });
  if (differ(now.list, list)) actor.send(list ? { type: 'list.open', date: list } : { type: 'list.close' });
  if (!differ(positionOf(calendar).menu, menu)) return undefined;
  if (!menu) actor.send({ type: 'menu.close' });
  else if (!('entryId' in menu)) actor.send({ type: 'menu.show', details: menu.details });
  else {
    const event = { type: 'menu.open', entryId: menu.entryId, date: menu.date ?? undefined } as const;
    if (!actor.getSnapshot().can(event)) {
      actor.send({ type: 'menu.close' });
      return `This step had the menu open for the entry "${menu.entryId}", which this calendar does not have.`;
    }
    actor.send(event);
  }
  return undefined;
}
