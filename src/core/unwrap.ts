// Finds the list of entries in what a server answers.
import { describe } from './describe.js';
import { fieldOf } from './entry-keys.js';
import { bareOf, isObject, tagOf, valueNamed, type Fields } from './fields.js';

const MOST_DEPTH = 3;
/** Lists that say something about the answer. */
const ASIDES = /^(errors?|warnings|messages|links)$/;

const isRecord = (value: unknown): value is Fields => tagOf(value) === 'Object';

export const looksLikeEntry = (value: unknown): boolean =>
  isRecord(value) && !!(fieldOf(value, 'start') ?? fieldOf(value, 'date'));

/** Text that is JSON once more, as ASP.NET and a doubled `json_encode` give it. */
function decoded(value: unknown): unknown {
  try {
    return typeof value === 'string' && /^\s*[[{]/.test(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

type Found = { name: string; rows: readonly unknown[] };

function listsIn(given: unknown, name: string, depth: number): Found[] {
  const value = decoded(given);
  if (Array.isArray(value)) return [{ name, rows: value }];
  // Go and .NET write an empty list as null.
  if (value === null && /(^|\.)(events|entries|items)$/i.test(name)) return [{ name, rows: [] }];
  if (!isRecord(value) || depth > MOST_DEPTH) return [];
  const members = Object.entries(value).filter(([key]) => !ASIDES.test(bareOf(key)));
  // A wrapper may name its range by `start`, and an entry may hold lists, but not of entries.
  const holdsEntries = members.some(([, member]) => Array.isArray(member) && looksLikeEntry(member[0]));
  if (looksLikeEntry(value) && fieldOf(value, 'heading') && !(holdsEntries && !fieldOf(value, 'rrule')))
    return depth ? [] : [{ name, rows: [value] }];
  // PHP writes a list with gaps as an object, and Firebase writes every list so.
  if (members.length && members.every(([, member]) => looksLikeEntry(member) && fieldOf(member, 'heading')))
    return [{ name, rows: members.map(([, member]) => member) }];
  return members.flatMap(([key, member]) => listsIn(member, name ? `${name}.${key}` : key, depth + 1));
}

/** The rows in an answer: itself, or the one list in it. Otherwise a phrase that says why there are none. */
export function unwrapped(answer: unknown): readonly unknown[] | string {
  if (Array.isArray(answer)) return answer;
  if (isObject(answer) && Array.isArray(answer.entries)) return answer.entries;
  const lists = listsIn(answer, '', 0);
  const ofEntries = lists.filter(({ rows }) => rows.slice(0, 10).some(looksLikeEntry));
  const failure = [valueNamed(answer, 'error'), valueNamed(answer, 'errors')].flat().find(Boolean);
  const hasFailed = !!failure || valueNamed(answer, 'success') === false;
  if (!lists.length || (hasFailed && !ofEntries.length)) return `${describe(answer)}, not an array of entries`;
  const named = lists.filter(({ name }) => /(^|\.)(events|entries|items|data|results)$/i.test(name));
  const ofObjects = lists.filter(({ rows }) => isObject(rows[0]));
  const chosen = [ofEntries, named, ofObjects].find(({ length }) => length > 0) ?? lists.slice(0, 1);
  if (chosen.length === 1 || chosen.every(({ rows }) => !rows.length)) return chosen[0]!.rows;
  const names = chosen.slice(0, 5).map(({ name }) => describe(name));
  return `several lists (${names.join(', ')}); give the one that holds the entries, for example from a source`;
}
