import { DATE_FORMS, isDate, type AnyDate, type CalendarDate } from '../src/core/date.js';
import { describe } from '../src/core/describe.js';
import { textOf } from '../src/core/entry.js';
import { canonicalTag } from '../src/core/locale-tag.js';
import { VIEWS, type AnyViewName, type NamedSpan, type ViewName } from '../src/core/period.js';
import { VALUE_FORMS, tidyValue } from '../src/core/selection.js';

/** What `saveState()` gives. It names no state of the chart, so it outlives changes to the chart's shape. */
export interface SavedState<Day extends AnyDate = CalendarDate, Name extends AnyViewName = ViewName> {
  version: 1;
  view: Name;
  activeDate: Day;
  locale?: string;
  query?: string;
  value?: string;
  hiddenCalendars?: string[];
  /** Those that show although their definition hides them. */
  shownCalendars?: string[];
  foldedResources?: string[];
}

export const viewNames = (spans: readonly NamedSpan[]): string[] => [
  ...new Set([...VIEWS, ...spans.map(({ name }) => name)]),
];

const areIds = (ids: unknown = []): boolean => Array.isArray(ids) && ids.every((id) => textOf(id));

/** Why a value cannot be restored, or undefined when it can. Unknown fields are ignored. Without `views`, any name will do. */
export function problemWithSavedState(value: unknown, views?: string[]): string | undefined {
  const state = value as Partial<Record<keyof SavedState, unknown>> | null | undefined;
  if (!state?.version) return `${describe(value)} is no saved state`;
  const { version, view, activeDate, locale, query = '', value: selected = '' } = state;
  if (typeof version === 'number' && version > 1) return `version ${version} is from a newer release; this one reads 1`;
  const checks: [keyof SavedState, boolean, string][] = [
    ['version', version === 1, '1'],
    [
      'view',
      typeof view === 'string' && (views?.includes(view) ?? true),
      views ? `one of ${views.join(', ')}` : 'a name',
    ],
    ['activeDate', isDate(activeDate), DATE_FORMS],
    ['locale', locale === undefined || (typeof locale === 'string' && !!canonicalTag(locale)), 'a BCP 47 tag'],
    ['query', typeof query === 'string', 'text'],
    ['value', tidyValue(selected) !== undefined, VALUE_FORMS],
    ['hiddenCalendars', areIds(state.hiddenCalendars), 'a list of ids'],
    ['shownCalendars', areIds(state.shownCalendars), 'a list of ids'],
    ['foldedResources', areIds(state.foldedResources), 'a list of ids'],
  ];
  const [name, , takes] = checks.find(([, holds]) => !holds) ?? [];
  return name && `${name} takes ${takes}, not ${describe(state[name])}`;
}

type Restoring = { context: { spans: readonly NamedSpan[] }; event: { type: string; state?: unknown } };

/** The state that an event restores, if it is sound. Every region asks this, so all of them restore or none does. */
export function restoredBy({ context, event }: Restoring): SavedState<AnyDate, AnyViewName> | undefined {
  const isSound = event.type === 'state.restore' && !problemWithSavedState(event.state, viewNames(context.spans));
  return isSound ? (event.state as SavedState) : undefined;
}
