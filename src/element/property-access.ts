import type { CalendarSnapshot } from '../../machines/calendar.js';
import { viewNames } from '../../machines/saved-state.js';
import { isWithin, toDate, type DayNumber } from '../core/date.js';
import { describe } from '../core/describe.js';
import { readResources } from '../core/resources.js';
import { VALUE_FORMS, daysOfValue, tidyValue } from '../core/selection.js';
import { unwrapped } from '../core/unwrap.js';
import { updateStore } from '../kit/data.js';
import { warn } from '../kit/host-input.js';
import type { Options } from '../kit/options.js';
import { storeOf } from '../store/context.js';
import type { Entries } from '../store/entry-list.js';
import { readBy } from '../store/store.js';
import { Advice, handedOut } from './advice.js';
import { connectInspector } from './inspection.js';
import { RULES, type ChartProperties, type Properties } from './properties.js';
import type { Shell } from './shell.js';
import { viewsOf } from './views.js';

/** What Kalendus reports until a colour is set. */
const UNSET_COLOR = '#000000';

/** Where the snapshot holds each property that has no other home. */
const IN_CHART: { [Name in keyof ChartProperties]: (snapshot: CalendarSnapshot) => ChartProperties[Name] } = {
  entries: ({ context }) => storeOf(context)!.calendars[0]!.list.given,
  timeZone: ({ context }) => storeOf(context)!.reading.timeZone,
  allDayEnd: ({ context }) => storeOf(context)!.reading.allDayEnd,
  activeDate: ({ context }) => context.activeDate,
  view: ({ context }) => context.view,
  locale: ({ context }) => (context.localeError === null ? context.locale : context.shownLocale),
  value: ({ context }) => context.value,
  yearDrillTarget: ({ context }) => context.yearDrillTarget,
  months: ({ context }) => context.months,
  hiddenDays: ({ context }) => context.hiddenDays,
  selectionMode: ({ context }) => context.selectionMode,
  minNights: ({ context }) => context.minNights,
  maxNights: ({ context }) => context.maxNights ?? undefined,
  editable: ({ context }) => context.editable,
};

const kindOf = (value: unknown): string =>
  Array.isArray(value) ? `a list of ${value.length}` : `a value of the type ${typeof value}`;

const isInChart = (name: string): name is keyof ChartProperties => name in IN_CHART;

/** Reads and writes one element's properties. */
export class PropertyAccess {
  /** The view last assigned. It may come before the `views` that define it. */
  #wantedView: string | undefined;
  #inspection: { unsubscribe(): void } | undefined;
  readonly #advice: Advice;

  constructor(private readonly shell: Shell) {
    this.#advice = new Advice(shell);
    shell.data.syncCalendars();
    shell.data.assignEntries(RULES.entries.initial as []);
    if (shell.views.spans.length) shell.send({ type: 'settings.set', spans: shell.views.spans });
    shell.onStep((snapshot, previous) => {
      if (snapshot.context.view !== previous.context.view && snapshot.context.view !== this.#wantedView)
        this.#wantedView = undefined;
      // So that a subclass finds them in `changed`.
      for (const [name, read] of Object.entries(IN_CHART)) {
        if (read(snapshot) !== read(previous)) shell.element.requestUpdate(name, read(previous));
      }
    });
  }

  read(name: keyof Properties): unknown {
    const { snapshot, options } = this.shell;
    if (name === 'activeDate') return handedOut(snapshot.context.activeDate);
    if (name === 'color') return options.color ?? UNSET_COLOR;
    return isInChart(name) ? IN_CHART[name](snapshot) : options[name];
  }

  /** A bad value warns and changes nothing; no value at all restores the default. */
  write(name: keyof Properties, given: unknown): void {
    const rule = RULES[name];
    const isAbsent = given === undefined || given === null || given === '';
    // Frameworks hand an attribute's text to the property of the same name.
    const parsed = typeof given === 'string' && rule.parse ? rule.parse(given) : given;
    const isGood = parsed !== null && parsed !== undefined && rule.accepts(parsed);
    if (!isGood && !isAbsent)
      return warn(`${name} takes ${rule.takes}, not ${rule.isSecret ? kindOf(parsed) : describe(given)}`);
    const value = isGood ? parsed : rule.initial;
    if (isInChart(name)) this.#tellChart(name, { [name]: value });
    else if (value !== this.shell.options[name]) this.#setOption(name, { [name]: value });
  }

  #tellChart(name: keyof ChartProperties, change: Partial<ChartProperties>): void {
    const { shell } = this;
    const { entries, timeZone, allDayEnd, activeDate, view, locale, value, maxNights = null } = change;
    const { selectionMode, value: selected } = shell.snapshot.context;
    switch (name) {
      case 'entries':
        return shell.data.assignEntries(unwrapped(entries) as Entries);
      case 'timeZone':
        if (timeZone === shell.scene.store.reading.timeZone) return;
        updateStore(shell, name, (store) => readBy(store, { timeZone }));
        return shell.clock.zoneChanged();
      case 'allDayEnd':
        if (allDayEnd === shell.scene.store.reading.allDayEnd) return;
        return updateStore(shell, name, (store) => readBy(store, { allDayEnd }));
      case 'activeDate':
        this.#advice.onActiveDate(activeDate);
        shell.clock.dateWasAssigned = !!activeDate;
        return shell.send(activeDate ? { type: 'nav.goto', date: activeDate } : { type: 'nav.today' });
      case 'view':
        return this.#showView(view!);
      case 'locale':
        return shell.locale.choose(locale);
      case 'value': {
        const tidy = checkedValue(value!, selectionMode);
        // A framework hands back the empty value of a half-picked range, which must not end it.
        if (tidy === undefined || tidy === selected) return;
        shell.send({ type: 'selection.set', value: tidy });
        return this.#openOn(daysOfValue(tidy)[0]);
      }
      case 'maxNights':
        return shell.send({ type: 'settings.set', maxNights });
      case 'selectionMode':
        // A value that came before its mode gets the warning that it would have got after it.
        if (selectionMode === 'none') checkedValue(selected, change.selectionMode!);
    }
    shell.send({ type: 'settings.set', [name]: change[name] });
  }

  /** A calendar that has been given no date, and is still on today, shows its value. */
  #openOn(day: DayNumber | undefined): void {
    const { shell } = this;
    const { activeDay, today, period } = shell.scene;
    if (day !== undefined && !shell.clock.dateWasAssigned && activeDay === today && !isWithin(day, period))
      shell.send({ type: 'nav.goto', date: toDate(day) });
  }

  #showView(view: string): void {
    const { shell } = this;
    const complain = (): void => {
      const names = viewNames(shell.snapshot.context.spans);
      if (!names.includes(view)) warn(`view takes one of ${names.join(', ')}, not ${describe(view)}`);
    };
    // Properties come in any order, so `views` may yet define it.
    if (shell.element.hasUpdated) complain();
    else queueMicrotask(complain);
    this.#wantedView = view;
    shell.send({ type: 'view.set', view });
  }

  #setViews(given: Options['views']): void {
    const { shell } = this;
    const views = viewsOf(given);
    if (typeof views === 'string') return warn(`views changed nothing: ${views}`);
    const { view: shown } = shell.snapshot.context;
    const knowsWanted = ({ all }: typeof views) => all.some(({ name }) => name === this.#wantedView);
    // A `state-change` listener gets here before the step that left the wanted view has been noted.
    if (knowsWanted(shell.views) && shown !== this.#wantedView) this.#wantedView = undefined;
    const wanted = this.#wantedView;
    const isKnown = knowsWanted(views);
    const namesOf = ({ offered }: typeof views) => offered.map(({ name }) => name);
    // A framework makes a new list at every render, which must not lead away from a view that has no button.
    const isSameChoice = namesOf(views).join() === namesOf(shell.views).join();
    shell.views = views;
    shell.setOptions({ views: given });
    shell.send({ type: 'settings.set', spans: views.spans });
    const stays = isSameChoice || namesOf(views).includes(shown);
    shell.send({ type: 'view.set', view: isKnown ? wanted! : stays ? shown : views.offered[0]!.name });
    this.#wantedView = wanted;
  }

  #setOption(name: keyof Options, change: Partial<Options>): void {
    const { shell } = this;
    const { element } = shell;
    if (change.views) return this.#setViews(change.views);
    const resources = change.resources && readResources(change.resources);
    if (typeof resources === 'string') return warn(`resources changed nothing: ${resources}`);
    shell.setOptions(change);
    switch (name) {
      case 'firstDayOfWeek':
      case 'calendarSystem':
      case 'min':
      case 'max':
        return shell.settings.sync(name);
      case 'calendars':
      case 'src':
      case 'source':
        return shell.data.syncCalendars();
      case 'messages':
        this.#advice.onMessages(change.messages);
        break;
      case 'inspect':
        this.#inspection?.unsubscribe();
        this.#inspection = change.inspect && connectInspector(shell.chart.actor, change.inspect);
        return;
      // A form reads these attributes, so they cannot wait for the next render.
      case 'required':
      case 'disabled':
        element.toggleAttribute(name, change[name]);
        break;
      case 'name':
        if (change.name === undefined) element.removeAttribute(name);
        else element.setAttribute(name, change.name);
    }
    shell.data.syncOpenDays();
    shell.form.sync();
  }
}

/** The value as the calendar writes it; undefined, after a warning, when the mode does not take it. */
function checkedValue(given: string, selectionMode: ChartProperties['selectionMode']): string | undefined {
  const value = tidyValue(given, selectionMode);
  if (value === undefined)
    warn(`value takes ${VALUE_FORMS}, as suits selectionMode '${selectionMode}', not ${describe(given)}`);
  return value;
}
