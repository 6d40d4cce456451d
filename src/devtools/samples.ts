import type { AnyEventObject } from 'xstate';
import type { CalendarContext } from '../../machines/types.js';
import { dateText, toDay } from '../core/date.js';
import { VIEWS } from '../core/period.js';

/** What sample payloads are made from. */
interface Facts {
  date: string;
  weekLater: string;
  entryId: string | undefined;
}

/** The payloads of the events that need one: a button for each. With none, the event is not a user's to send. */
const PAYLOADS: Record<string, (facts: Facts) => object[]> = {
  'view.set': () => VIEWS.map((view) => ({ view })),
  'view.drill': ({ date }) => [{ date }],
  'nav.goto': ({ weekLater }) => [{ date: weekLater }],
  'menu.open': ({ entryId }) => [{ entryId }],
  'menu.show': () => [{ details: { heading: 'Sent by the inspector' } }],
  'list.open': ({ date }) => [{ date }],
  'locale.set': () => ['en', 'de', 'ar'].map((locale) => ({ locale })),
  'search.set': () => ['review', ''].map((query) => ({ query })),
  'selection.set': () => [],
  'resource.toggle': () => [],
  'resource.goto': () => [],
  'calendar.toggle': () => [],
  'edit.create': ({ date }) => [{ start: `${date}T09:00`, end: `${date}T10:00` }],
  'edit.resize': ({ entryId }) => [{ entryId, edge: 'end' }],
  'edit.preview': ({ date }) => [{ start: `${date}T14:00`, end: `${date}T15:30` }],
  'edit.commit': () => [{ scope: 'this' }],
  'edit.failed': () => [],
  'save.start': () => [],
  'drag.start': () => [],
  'drag.end': () => [],
  'verdict.refuse': () => [],
  'verdict.allow': () => [],
  'notice.show': () => [],
  'notice.hold': () => [],
  'notice.release': () => [],
  'code.failed': () => [],
  'data.update': () => [],
  'source.load': () => [],
  'source.cancel': () => [],
  'view.moved': () => [],
  'clock.tick': () => [],
  'settings.set': () => [],
  'state.restore': () => [],
};

export interface Offer {
  event: AnyEventObject;
  /** Tells apart the buttons of one event type. */
  variant: string | undefined;
  possible: boolean;
}

/** A button for each event that the chart handles. One that the table lacks goes bare, or else with a date and an entry. */
export function offersOf(
  types: readonly string[],
  { activeDate }: Pick<CalendarContext, 'activeDate'>,
  entryId: string | undefined,
  can: (event: AnyEventObject) => boolean,
): Offer[] {
  const date = dateText(toDay(activeDate));
  const facts = { date, weekLater: dateText(toDay(activeDate) + 7), entryId };
  const accepts = (event: AnyEventObject): boolean => {
    try {
      return can(event);
    } catch {
      // A guard may read a field that a guessed payload lacks.
      return false;
    }
  };
  return types
    .filter((type) => !type.startsWith('xstate.') && !type.includes('*'))
    .flatMap((type) => {
      const payloads = Object.hasOwn(PAYLOADS, type)
        ? PAYLOADS[type]!(facts)
        : [[{}, { date }, { date, entryId }].find((payload) => accepts({ type, ...payload })) ?? {}];
      return payloads.map((payload) => ({
        event: { type, ...payload },
        variant: payloads.length > 1 ? String(Object.values(payload)[0]) || '(empty)' : undefined,
        possible: accepts({ type, ...payload }),
      }));
    });
}
