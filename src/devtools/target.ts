import type { ReactiveControllerHost } from 'lit';
import type { CalendarActor } from '../../machines/calendar.js';
import { projectorOf } from '../replay/recorder.js';

/** What the inspector needs of a calendar. */
export interface Inspectable extends HTMLElement, ReactiveControllerHost {
  readonly actor: CalendarActor;
  restoreState(saved: unknown): boolean;
}

const isInspectable = (element: Partial<Inspectable>): element is Inspectable =>
  !!element.actor?.system && !!projectorOf(element);

/** The calendar with this id in the host's own tree, or else why there is none. `retry` is called once waiting may help. */
export function findCalendar(host: Element, id: string | null, retry: () => void): Inspectable | string {
  if (!id) return 'Set the "for" attribute to the id of an <lms-calendar>.';
  const element = (host.getRootNode() as Document | ShadowRoot).getElementById(id);
  if (!element) return `Waiting for a calendar: no element has the id "${id}".`;
  const { localName } = element;
  if (localName.includes('-') && element.matches(':not(:defined)') && !customElements.get(localName)) {
    customElements.whenDefined(localName).then(retry, () => {});
    return `Waiting for <${localName}> to be defined. Does the page import "statecal"?`;
  }
  return isInspectable(element) ? element : `"${id}" is the id of a <${localName}>, which is not a calendar.`;
}
