// Gives each entry of a file a UID.
import { isSeries, textIn as fieldText, type CalendarEntry } from '../core/entry.js';
import { textIn, valueOf, type Component } from './components.js';
import { escapeText } from './write-lines.js';

export interface Identity {
  /** Escaped. */
  uid: string;
  /** `renamed` is an event that only had to give up a UID which another has. */
  kind: 'same' | 'renamed' | 'copy';
}

/** The same entry gets the same UID in every export, so importing twice does not double it. */
function uidFrom(lines: string[]): string {
  const text = lines.join('\n');
  let [one, other] = [0x811c9dc5, 5381];
  for (let at = 0; at < text.length; at++) {
    one = Math.imul(one ^ text.charCodeAt(at), 0x01000193);
    other = Math.imul(other, 33) + text.charCodeAt(at);
  }
  return `${(one >>> 0).toString(36)}-${(other >>> 0).toString(36)}@statecal`;
}

/** Other programs would keep only one of the events that share a UID. */
function uniqueNames(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (uses.has(unique)) {
      uses.set(name, uses.get(name)! + 1);
      unique = `${name}#${uses.get(name)}`;
    }
    uses.set(unique, 1);
    return unique;
  };
}

/** `event` is the one that the entry was read from, and `lines` are those of its fields. */
export function identities(): (entry: CalendarEntry, event: Component | undefined, lines: string[]) => Identity {
  const unique = uniqueNames();
  const occurrences = new Set<string>();
  return (entry, event, lines) => {
    const id = escapeText(fieldText(entry, 'id').trim());
    const own = escapeText((event && textIn(event, 'UID')?.trim()) ?? '');
    const isCopy = !!own && id !== own && id.replace(/#\d+$/, '') !== own;
    // Occurrences that came without their series still belong to it.
    const occurrence = own && !isCopy && !isSeries(entry) && valueOf(event!, 'RECURRENCE-ID');
    if (occurrence && !occurrences.has(occurrence + own)) {
      occurrences.add(occurrence + own);
      return { uid: own, kind: 'same' };
    }
    const uid = unique(occurrence ? `${own}#${occurrence.replace(/\D/g, '')}` : id || uidFrom(lines));
    return { uid, kind: isCopy ? 'copy' : uid === own ? 'same' : 'renamed' };
  };
}
