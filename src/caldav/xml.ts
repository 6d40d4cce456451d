// The XML of WebDAV (RFC 4918), CalDAV (RFC 4791) and collection synchronisation (RFC 6578).
import { XmlElement, parseXml } from '@rgrove/parse-xml';
import { DAY_MINUTES, FIRST_DAY, LAST_DAY, clamp, type DayRange } from '../core/date.js';
import { stampText } from '../ics/values.js';

const NAMESPACES = 'xmlns:d="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav" xmlns:a="http://apple.com/ns/ical/"';
const CONTENT = '<d:prop><d:getetag/><c:calendar-data/></d:prop>';

const body = (name: string, inside: string): string =>
  `<?xml version="1.0" encoding="utf-8"?><${name} ${NAMESPACES}>${inside}</${name}>`;

const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

export const PROPERTIES = body(
  'd:propfind',
  '<d:prop><d:resourcetype/><d:displayname/><a:calendar-color/><d:current-user-privilege-set/><d:sync-token/></d:prop>',
);

const midnight = (day: number): string => `${stampText(clamp(day, FIRST_DAY, LAST_DAY) * DAY_MINUTES)}Z`;

export const rangeQuery = ({ from, to }: DayRange): string =>
  body(
    'c:calendar-query',
    `${CONTENT}<c:filter><c:comp-filter name="VCALENDAR"><c:comp-filter name="VEVENT">` +
      `<c:time-range start="${midnight(from)}" end="${midnight(to + 1)}"/></c:comp-filter></c:comp-filter></c:filter>`,
  );

export const multiget = (hrefs: string[]): string =>
  body('c:calendar-multiget', CONTENT + hrefs.map((href) => `<d:href>${escaped(href)}</d:href>`).join(''));

export const syncQuery = (token: string): string =>
  body(
    'd:sync-collection',
    `<d:sync-token>${escaped(token)}</d:sync-token><d:sync-level>1</d:sync-level><d:prop><d:getetag/></d:prop>`,
  );

/** Without its prefix, which each server chooses. No two of the names that are asked for differ in namespace alone. */
export const nameOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const childrenOf = (element: XmlElement | undefined, name?: string): XmlElement[] =>
  (element?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && (!name || nameOf(child) === name),
  );

export const textIn = (element: XmlElement | undefined, name: string): string =>
  childrenOf(element, name)[0]?.text.trim() ?? '';

/** Undefined for text that is no XML. Servers pass on the control characters in what people typed, which XML forbids. */
export function rootOf(text: string): XmlElement | undefined {
  try {
    return parseXml(text.replace(/[^\t\n\r -\ufffd]/g, '').trimStart()).root ?? undefined;
  } catch {
    return undefined;
  }
}

/** What a multistatus says of one resource. */
export interface Member {
  href: string;
  /** Its own status, where it has no properties. */
  status: number;
  /** The properties that it has. */
  properties: Map<string, XmlElement>;
}

const statusOf = (element: XmlElement): number => Number(/\b\d{3}\b/.exec(textIn(element, 'status'))?.[0] ?? 200);

export const membersOf = (multistatus: XmlElement): Member[] =>
  childrenOf(multistatus, 'response').map((response) => ({
    href: textIn(response, 'href'),
    status: statusOf(response),
    properties: new Map(
      childrenOf(response, 'propstat')
        .filter((propstat) => statusOf(propstat) < 300)
        .flatMap((propstat) => childrenOf(childrenOf(propstat, 'prop')[0]))
        .map((property) => [nameOf(property), property]),
    ),
  }));

export const propertyOf = ({ properties }: Member, name: string): string => properties.get(name)?.text.trim() ?? '';
