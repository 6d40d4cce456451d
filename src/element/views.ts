// Turns the `views` property into views.
import { describe } from '../core/describe.js';
import { MOST_UNITS, isStateView, isViewSpan, type NamedSpan } from '../core/period.js';
import type { View } from '../kit/host.js';
import type { Options, ViewDefinition } from '../kit/options.js';
import { plugIns } from './plug-ins.js';

export type DefinedView = View & { definition?: ViewDefinition };

export interface Views {
  /** Those with a button, in order. */
  offered: DefinedView[];
  all: DefinedView[];
  /** What the chart must know of those that have no state of their own. */
  spans: NamedSpan[];
}

const SPANS = Object.entries(MOST_UNITS)
  .map(([unit, most]) => `${most} of '${unit}'`)
  .join(', ');

const builtIn = (name: unknown): View | undefined => plugIns.views.find((view) => !!name && view.name === name);
const builtInNames = (): string => plugIns.views.flatMap(({ name }) => name || []).join(', ');
const isRedrawn = ({ type, span, render }: ViewDefinition): boolean => !!(type || span || render);

/** The view, or a sentence that says what is wrong. */
function viewOf(given: unknown): DefinedView | string {
  if (typeof given !== 'object' || !given) return builtIn(given) ?? `${describe(given)} is none of ${builtInNames()}`;
  const definition = given as ViewDefinition;
  const { name, label, type, span, render } = definition;
  if (typeof name !== 'string' || !/^\S+$/.test(name)) return `a name takes text without spaces, not ${describe(name)}`;
  const refusal = (field: string, takes: string, value: unknown) =>
    `the ${field} of "${name}" takes ${takes}, not ${describe(value)}`;
  if (label !== undefined && typeof label !== 'string') return refusal('label', 'text', label);
  if (render !== undefined && typeof render !== 'function') return refusal('render', 'a function', render);
  if (type !== undefined && !builtIn(type)) return refusal('type', `one of ${builtInNames()}`, type);
  if (span !== undefined && !isViewSpan(span)) return refusal('span', `{ unit, count? }, up to ${SPANS}`, span);

  const model = builtIn(type ?? name);
  if (!model && !isRedrawn(definition)) return `"${name}" needs a type, a span or a render function`;
  const { unit, count = 1 } = span ?? model?.span ?? { unit: 'week' };
  const draws = (view: View) => view.canDraw?.(definition, { unit, count });
  const view = (model && !render && (type || draws(model)) ? [model] : plugIns.views).find(draws);
  if (!view) return `the type ${describe(type)} of "${name}" cannot draw the span ${describe(span)}`;
  const keepsLabel = builtIn(name) ?? (!span && builtIn(type));
  const text: View['label'] = (format) => label ?? (keepsLabel ? keepsLabel.label(format) : name);
  return { ...view, name, span: { unit, count }, label: text, definition };
}

/** The views, or a sentence that says what is wrong with the list. */
export function viewsOf(given: Options['views']): Views | string {
  const read = Array.from(given, viewOf);
  const problem = read.find((view) => typeof view === 'string');
  if (problem) return problem;
  const offered = read as DefinedView[];
  const names = offered.map(({ name }) => name);
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated) return `"${repeated}" stands twice`;
  const all = [...offered, ...plugIns.views.filter(({ name }) => name && !names.includes(name))];
  const spans = all
    .filter(({ name, definition }: DefinedView) => !isStateView(name) || (definition && isRedrawn(definition)))
    .map(({ name, span: { unit, count = 1 } }) => ({ name, unit, count }));
  return { offered, all, spans };
}
