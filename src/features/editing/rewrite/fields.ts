import type { EditFields } from '../../../../machines/edit-types.js';
import { textOf, type EntryFields } from '../../../core/entry.js';

const NAMES = ['heading', 'content', 'color', 'location'] as const;

export type Texts = Partial<Pick<EntryFields, (typeof NAMES)[number]>>;

/** The draft's texts that differ from those on show. */
export const changedTexts = (shown: Texts, draft: EditFields): Texts =>
  Object.fromEntries(
    NAMES.filter((name) => draft[name] !== undefined && draft[name] !== textOf(shown[name])).map((name) => [
      name,
      draft[name],
    ]),
  );

export const without = <Value extends object>(value: Value, names: readonly string[]): Value =>
  Object.fromEntries(Object.entries(value).filter(([name]) => !names.includes(name))) as Value;

/** An emptied field is removed, unless it is the heading or has to hide an `inherited` one. */
export function withTexts<Value extends Texts>(value: Value, texts: Texts, inherited: Texts = {}): Value {
  const emptied = NAMES.filter((name) => name !== 'heading' && texts[name] === '' && !textOf(inherited[name]));
  return without({ ...value, ...texts }, emptied);
}
