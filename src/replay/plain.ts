// Copies as JSON. Without text, what people wrote becomes a mark that says only whether there was any.
import { isDayjs, readDay, toDate } from '../core/date.js';
import { messageOf } from '../core/describe.js';
import { isObject, plainCopy, tagOf } from '../core/fields.js';
import type { RecordedEvent } from './format.js';
import type { Json, JsonObject } from './json.js';

const namesIn = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const TEXTS = namesIn(`heading content location query displayTime title search name label holiday
  message error editError refusal sourceError localeError`);

const TIMES = 'start end date time year month day hour minute';

/** A host may have put anything else beside these, so only these are kept. */
export const ENTRY_FIELDS =
  namesIn(`${TIMES} id color editable display resourceId resourceIds timeZone rrule rdates exdates overrides recurrenceId range
  cancelled outdated clockDays instant heading`);

const EVENT_FIELDS =
  namesIn(`${TIMES} ${[...TEXTS].join(' ')} type view target nearest entryId calendarId pointer row key
  details anchor left top right bottom locale from to keep value edge scope color change axis step cause actorId today
  state version activeDate hiddenCalendars shownCalendars firstDay weekDays yearDrillTarget months min max selectionMode
  minNights maxNights editable spans unit count hiddenDays calendarSystem rrule resourceId resourceIds foldedResources fields`);

/** Deeper than anything that the calendar reads. It also ends a cycle. */
const MOST_DEPTH = 12;

interface Rules {
  text: boolean;
  /** The only fields to keep, unless all. */
  fields?: ReadonlySet<string> | undefined;
}

function copyOf(value: unknown, rules: Rules, path: readonly object[]): Json | undefined {
  if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return value as Json;
  if (typeof value !== 'object' || path.length > MOST_DEPTH || path.includes(value!)) return undefined;
  if (isDayjs(value)) return toDate(readDay(value));
  if (tagOf(value) === 'Date') return (value as Date).toJSON();
  const inside = [...path, value!];
  if (Array.isArray(value)) return Array.from(value, (item) => copyOf(item, rules, inside) ?? null);
  const fields = Object.entries(plainCopy(value!)).flatMap(([name, field]) => {
    if (rules.fields && !rules.fields.has(name)) return [];
    // The host's own fields may have any name, and hold anything.
    if (name === 'fields' && isObject(field)) {
      const marks = Object.fromEntries(Object.keys(field).map((own) => [own, '…']));
      return [[name, (rules.text ? copyOf(field, { text: true }, inside) : marks) ?? null] as const];
    }
    // The name of a view or of some code is the program's, and the chart decides on it.
    const isText =
      !rules.text && TEXTS.has(name) && (name !== 'name' || 'color' in value!) && field !== null && field !== undefined;
    const copy = isText ? (String(field).trim() ? '…' : '') : copyOf(field, rules, inside);
    return copy === undefined ? [] : [[name, copy] as const];
  });
  return Object.fromEntries(fields);
}

export const plain = (value: object, rules: Rules): JsonObject => copyOf(value, rules, []) as JsonObject;

export function plainEvent(event: { type: string; error?: unknown }, text: boolean): RecordedEvent {
  const readable = 'error' in event ? { ...event, error: messageOf(event.error) } : event;
  return plain(readable, { text, fields: EVENT_FIELDS }) as RecordedEvent;
}
