import type { EditFields } from '../../../../machines/edit-types.js';
import { textOf, type EntryFields } from '../../../core/entry.js';
import type { Fields } from '../../../core/fields.js';
import { isSame } from '../../../store/patch.js';
import { resourceFields, assignedBy } from '../resources.js';

const NAMES = ['heading', 'content', 'color', 'location'] as const;

export type Texts = Partial<Pick<EntryFields, (typeof NAMES)[number]>>;

/** The draft's texts, and the host's own fields, that differ from those on show. */
export function changedTexts(shown: Texts, draft: EditFields): Texts {
  const resources = assignedBy(draft);
  const own = Object.entries({ ...(resources && resourceFields(shown, resources)), ...draft.fields });
  const texts = NAMES.filter((name) => draft[name] !== undefined).map((name) => [name, draft[name]] as const);
  const differs = ([name, value]: readonly [string, unknown]): boolean => {
    const old = (shown as Fields)[name];
    return !isSame(value, NAMES.some((text) => text === name) ? textOf(old) : old);
  };
  return Object.fromEntries(Object.entries(Object.fromEntries([...own, ...texts])).filter(differs));
}

export const without = <Value extends object>(value: Value, names: readonly string[]): Value =>
  Object.fromEntries(Object.entries(value).filter(([name]) => !names.includes(name))) as Value;

/** An emptied field is removed, unless it is the heading or has to hide an `inherited` one. */
export function withTexts<Value extends Texts>(value: Value, texts: Texts, inherited: Texts = {}): Value {
  const emptied = NAMES.filter((name) => name !== 'heading' && texts[name] === '' && !textOf(inherited[name]));
  return without({ ...value, ...texts }, emptied);
}
