// What the menu shows of the lines that an entry keeps.
import type { KeptEvent } from '../core/entry.js';
import { decodedOf, parameterOf, propertiesOf, unescapeText, type Property } from './components.js';
import { eventsIn } from './kept-text.js';

export type Answer = 'accepted' | 'declined' | 'tentative' | 'noAnswer';

export interface Details {
  organizer: string;
  attendees: { name: string; answer: Answer | undefined }[];
  categories: string[];
  /** An http or https address. */
  meeting: URL | undefined;
}

const ANSWERS: Record<string, Answer | undefined> = {
  ACCEPTED: 'accepted',
  DECLINED: 'declined',
  TENTATIVE: 'tentative',
  // Whoever has passed it on does not come.
  DELEGATED: 'declined',
};

const MEETINGS = [
  'CONFERENCE',
  'X-GOOGLE-CONFERENCE',
  'X-MICROSOFT-SKYPETEAMSMEETINGURL',
  'X-MICROSOFT-ONLINEMEETINGEXTERNALLINK',
  'X-MICROSOFT-ONLINEMEETINGCONFLINK',
];

const nameOf = (person: Property): string =>
  unescapeText(parameterOf(person, 'CN') ?? '') ||
  parameterOf(person, 'EMAIL') ||
  person.value.trim().replace(/^mailto:/i, '');

const answerOf = (person: Property): Answer | undefined =>
  parameterOf(person, 'ROLE')?.toUpperCase() === 'NON-PARTICIPANT'
    ? undefined
    : (ANSWERS[parameterOf(person, 'PARTSTAT')?.toUpperCase() ?? ''] ?? 'noAnswer');

function webAddress({ value }: Property): URL | undefined {
  const text = unescapeText(value).trim();
  return /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

export function detailsOf({ event: text }: KeptEvent): Details {
  const [event] = eventsIn(text);
  const all = (name: string): Property[] => (event ? propertiesOf(event, name) : []);
  const categories = all('CATEGORIES').flatMap((line) => decodedOf(line).match(/(?:\\.|[^,])+/g) ?? []);
  return {
    organizer: all('ORGANIZER').map(nameOf)[0] ?? '',
    attendees: all('ATTENDEE').map((person) => ({ name: nameOf(person), answer: answerOf(person) })),
    categories: [...new Set(categories.map((one) => unescapeText(one).trim()))].filter(Boolean),
    meeting: MEETINGS.flatMap(all).map(webAddress).find(Boolean),
  };
}
