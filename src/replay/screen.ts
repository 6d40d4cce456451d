// What a drawing depends on beyond the chart and its store, as JSON.
import { dateText, daysOf } from '../core/date.js';
import { memo } from '../core/memo.js';
import type { Resource } from '../core/resources.js';
import { dataOf } from '../kit/data.js';
import type { Projector } from '../kit/frame.js';
import type { Options } from '../kit/options.js';
import type { Json, JsonObject } from './json.js';
import { plain } from './plain.js';

/** The properties that are drawn, and hold no function, address or entry. */
export const DRAWN_OPTIONS = [
  'heading',
  'color',
  'dir',
  'weekNumbers',
  'yearDensityMode',
  'hourCycle',
  'messages',
  'currency',
  'lunar',
  'checkoutOnSoldOut',
  'required',
  'firstDayOfWeek',
  'views',
  'dayData',
  'dayDefaults',
  'slotMinTime',
  'slotMaxTime',
  'slotMinutes',
  'scrollTime',
  'businessHours',
  'formFields',
  'resources',
  'secondCalendarSystem',
  'secondTimeZone',
] as const;

const DAY_FIELDS = new Set(['label', 'price', 'remaining', 'holiday', 'workday', 'disabled']);

/** Only what is drawn of them. A host may have put anything else beside it. */
const resourcesIn = (list: readonly Resource[], text: boolean): JsonObject[] =>
  list.map(({ id, title, color, businessHours, children }) => ({
    ...plain({ id, title, color, businessHours }, { text }),
    ...(children && { children: resourcesIn(children, text) }),
  }));

function optionsOf(options: Options, range: { from: number; to: number }, text: boolean): JsonObject {
  const { dayData, dayDefaults, views, messages, businessHours, formFields } = options;
  const day = (number: number): [string, Json] => [
    dateText(number),
    plain(dataOf(options, number), { text, fields: text ? undefined : DAY_FIELDS }),
  ];
  const simple = DRAWN_OPTIONS.filter((name) => typeof options[name] !== 'object').map((name) => [name, options[name]]);
  return {
    ...plain(Object.fromEntries(simple), { text }),
    ...(text && messages && { messages: plain(messages, { text }) }),
    ...plain({ businessHours, ...(text && formFields.length > 0 && { formFields }) }, { text }),
    ...((dayData || dayDefaults) && { dayData: Object.fromEntries(daysOf(range).map(day)) }),
    views: views.map((view) => (typeof view === 'string' ? view : plain({ ...view, render: !!view.render }, { text }))),
  };
}

/** Makes a function that writes the live screen. */
export function screenWriter(projector: Projector, text: boolean): () => JsonObject {
  const [drawn, listed] = [memo<JsonObject>(), memo<JsonObject[]>()];
  return () => {
    const { options, range, disabled, now, metrics, isMeasured, rowLimit, viewport, captured } = projector.capture();
    return {
      ...plain({ disabled, now, metrics, isMeasured, rowLimit, viewport, captured }, { text }),
      options: drawn([options, range.from, range.to], () => ({
        ...optionsOf(options, range, text),
        ...(options.resources.length > 0 && {
          resources: listed([options.resources], () => resourcesIn(options.resources, text)),
        }),
      })),
    };
  };
}
