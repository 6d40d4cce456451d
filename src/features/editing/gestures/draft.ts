import type { CalendarSnapshot } from '../../../../machines/calendar.js';
import { clamp } from '../../../core/date.js';
import { textIn, textOf, type CalendarEntry, type Item } from '../../../core/entry.js';
import { toItem } from '../../../core/entry-index.js';
import { boundsOf } from '../../../core/period.js';
import { readSpan } from '../../../core/entry-span.js';
import { zoneOf } from '../../../core/spelling.js';
import type { Host, Point, Spot } from '../../../kit/host.js';
import { calendarColor, colorOf } from '../../../kit/calendars.js';
import { showsForm } from '../../../kit/data.js';
import { givenResourceIds } from '../../../core/resources.js';
import { knownResources } from '../../../kit/resources.js';
import { areSameIds, assignedBy } from '../resources.js';
import { calendarOf } from '../../../store/store.js';
import { writableCalendars } from '../edits.js';
import type { Verdicts } from '../rules/verdicts.js';
import { isSameSpan } from '../times.js';
import { draftItemOf } from '../../../store/context.js';
import type { StoredItem } from '../../../store/entry-list.js';

export const isGesture = (snapshot: CalendarSnapshot): boolean =>
  ['creating', 'copying', 'moving', 'resizing'].includes(snapshot.value.edit) && !showsForm(snapshot);

/** The entry as the draft would leave it, and as it is now. */
export function drafted(host: Host): { item: Item; original: StoredItem | undefined } | undefined {
  const { snapshot, format, store } = host.scene;
  const { draft } = snapshot.context;
  if (!draft || draft.action === 'delete' || !snapshot.hasTag('editing')) return undefined;
  const original = draftItemOf(snapshot.context);
  const span = draft.start
    ? readSpan({ start: draft.start, end: draft.end }, zoneOf(store.reading))
    : isGesture(snapshot) && original;
  if (!span || typeof span === 'string') return undefined;
  const heading =
    draft.heading ??
    (original ? textIn(original.entry, 'heading') : textOf(draft.fields?.heading) || format.text('newEntry'));
  const home = draft.calendarId ? calendarOf(store, draft.calendarId) : !original && writableCalendars(host.scene)[0];
  const resourceIds = assignedBy(draft) ?? givenResourceIds(original?.entry ?? {});
  const [resource] = knownResources(host.scene.options, { entry: { resourceIds } });
  const color =
    (draft.color ?? textIn(original?.entry, 'color')) ||
    resource?.color ||
    (home ? calendarColor(home) : original && colorOf(host.scene, original));
  const entry = { heading, color, resourceIds } as unknown as CalendarEntry;
  return { item: toItem(entry, original?.id ?? '', span), original };
}

export const hasHours = ({ view, scene }: Host): boolean => view?.layout === 'hours' || !!view?.lineHasHours?.(scene);

/** The visible spot nearest to a point, inside the bounds. */
export function spotAt(host: Host, point: Point, inHours?: boolean): Spot | undefined {
  const spot = host.view?.spotAt?.(host, point, inHours);
  const { from, to } = boundsOf(host.scene.snapshot.context);
  return spot && { ...spot, day: clamp(spot.day, from, to) };
}

export function holds(element: Element, { clientX: x, clientY: y }: Point): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x <= right && y >= top && y <= bottom;
}

export const isOverGrid = (host: Host, point: Point): boolean =>
  holds(host.one('.view')!, point) && !host.all('.view .peek').some((bar) => holds(bar, point));

const isSamePlace = (a: Item, b: Item): boolean =>
  isSameSpan(a, b) && areSameIds(givenResourceIds(a.entry), givenResourceIds(b.entry));

/** Commits the draft, unless it is refused or would change nothing: a series must not ask about those. */
export function finish(host: Host, verdicts: Verdicts): void {
  const { item, original } = drafted(host) ?? {};
  if (!item || (original && isSamePlace(item, original))) return host.send({ type: 'edit.cancel' });
  const message = verdicts.refusal();
  if (message !== undefined) {
    host.send({ type: 'edit.cancel' });
    return host.send({ type: 'edit.failed', message });
  }
  const { snapshot, options } = host.scene;
  // A heading is what opens the form.
  if (!original && options.createOn === 'save')
    host.send({ type: 'edit.preview', heading: textOf(snapshot.context.draft!.fields?.heading) });
  else host.send({ type: 'edit.commit' });
}
