import type { Snapshot } from 'xstate';
import { dayAt, isDate, readDay, toDate } from '../src/core/date.js';
import { hostZone, wallNow } from '../src/core/zone.js';
import type { CalendarContext, CalendarInput } from './types.js';

export function initialContext(input?: CalendarInput): CalendarContext {
  const today = toDate(isDate(input?.today) ? readDay(input.today) : dayAt(wallNow(hostZone())));
  return {
    data: null,
    view: 'month',
    activeDate: isDate(input?.activeDate) ? toDate(readDay(input.activeDate)) : today,
    today,
    firstDay: 1,
    weekDays: 7,
    hiddenDays: [],
    calendarSystem: 'gregory',
    yearDrillTarget: 'month',
    months: 1,
    monthOffset: 0,
    spans: [],
    spanOffset: 0,
    min: null,
    max: null,
    selectionMode: 'none',
    minNights: 0,
    maxNights: null,
    editable: false,
    locale: 'en',
    shownLocale: 'en',
    localeError: null,
    menu: null,
    menuEntry: null,
    menuAnchor: null,
    listDate: null,
    listResource: null,
    activeResource: null,
    foldedResources: [],
    sourceRange: null,
    sourceError: null,
    loads: [],
    loadErrors: [],
    hiddenCalendars: [],
    shownCalendars: [],
    query: '',
    value: '',
    rangeStart: null,
    draft: null,
    draftEntry: null,
    saves: [],
    editError: null,
    refusal: null,
    noticeStep: null,
    dragAxis: null,
    failedCode: [],
  };
}

const NEWER_REGIONS = {
  drag: 'idle',
  notice: 'hidden',
  code: 'ready',
  verdict: 'allowed',
  dateField: 'closed',
  resources: 'unfolded',
};

/** A snapshot that an earlier release persisted lacks the regions and fields added since. */
export function completed(persisted: Snapshot<unknown>): Snapshot<unknown> {
  const { value, context } = persisted as unknown as { value: { view: unknown }; context: object };
  const view = typeof value.view === 'string' ? value.view : 'week';
  return Object.assign({}, persisted, {
    value: { ...NEWER_REGIONS, ...value },
    context: { ...initialContext(), view, ...context },
  });
}
