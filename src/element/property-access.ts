import { describe } from '../core/describe.js';
import { VALUE_FORMS, tidyValue } from '../core/selection.js';
import { warn } from '../views/shared/host-input.js';
import { RULES, type Properties } from './properties.js';
import type { Runtime } from './runtime.js';

/** What Kalendus reports until a colour is set. */
const UNSET_COLOR = '#000000';

export function readProperty({ snapshot, view, options }: Runtime, name: keyof Properties): unknown {
  const { activeDate, locale, shownLocale, localeError } = snapshot.context;
  switch (name) {
    case 'activeDate':
      // A copy, so that changing it cannot change the chart behind its back.
      return { ...activeDate };
    case 'view':
      return view;
    case 'locale':
      return localeError === null ? locale : shownLocale;
    case 'value':
      return snapshot.context.value;
    case 'color':
      return options.color ?? UNSET_COLOR;
    default:
      return options[name];
  }
}

/** The value as the calendar writes it; undefined, after a warning, when the mode does not take it. */
function checkedValue({ options: { selectionMode } }: Runtime, given: string): string | undefined {
  const value = tidyValue(given, selectionMode);
  if (value === undefined)
    warn(`value takes ${VALUE_FORMS}, as suits selectionMode '${selectionMode}', not ${describe(given)}`);
  return value;
}

function select(runtime: Runtime, given: string): void {
  const value = checkedValue(runtime, given);
  // A framework hands back the empty value of a half-picked range, which must not end it.
  if (value !== undefined && value !== runtime.snapshot.context.value) runtime.send({ type: 'selection.set', value });
}

/** A form reads these attributes, so they cannot wait for the next render. */
function reflectForForm({ host, options }: Runtime, name: string): void {
  if (name === 'required' || name === 'disabled') host.toggleAttribute(name, options[name]);
  if (name !== 'name') return;
  if (options.name === undefined) host.removeAttribute(name);
  else host.setAttribute(name, options.name);
}

function apply(runtime: Runtime, name: keyof Properties, change: Partial<Properties>): void {
  const { activeDate, view, locale, value, entries } = change;
  switch (name) {
    case 'activeDate':
      runtime.clock.dateWasAssigned = !!activeDate;
      return runtime.send(activeDate ? { type: 'nav.goto', date: activeDate } : { type: 'nav.today' });
    case 'view':
      return runtime.send({ type: 'view.set', view: view! });
    case 'locale':
      return runtime.locale.choose(locale);
    case 'value':
      return select(runtime, value!);
  }
  const previous = runtime.options[name];
  if (previous === change[name] || (entries && !runtime.entries.accepts(entries))) return;
  runtime.options = { ...runtime.options, ...change };
  runtime.host.requestUpdate(name, previous);
  // Lit sees no change when `color` goes from unset to black.
  runtime.host.requestUpdate();
  if (name === 'inspect') runtime.reconnectInspector();
  if (name === 'timeZone') runtime.clock.zoneChanged();
  // A value that came before its mode gets the warning that it would have got after it.
  if (name === 'selectionMode' && previous === 'none') checkedValue(runtime, runtime.snapshot.context.value);
  reflectForForm(runtime, name);
  runtime.syncSettings();
  runtime.form.sync();
}

/** A bad value warns and changes nothing; no value at all restores the default. */
export function writeProperty(runtime: Runtime, name: keyof Properties, given: unknown): void {
  const rule = RULES[name];
  const isAbsent = given === undefined || given === null || given === '';
  // Frameworks hand an attribute's text to the property of the same name.
  const value = typeof given === 'string' && rule.parse ? rule.parse(given) : given;
  if (value !== null && value !== undefined && rule.accepts(value)) apply(runtime, name, { [name]: value });
  else if (isAbsent) apply(runtime, name, { [name]: rule.initial });
  else warn(`${name} takes ${rule.takes}, not ${describe(given)}`);
}
