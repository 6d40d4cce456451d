import { weekRuleOf } from '../core/conventions.js';
import { DAY_MINUTES, LAST_DAY, toDay } from '../core/date.js';
import { hoursBetween } from '../core/hours.js';
import { memo } from '../core/memo.js';
import { periodRange, spanOf, type ViewName } from '../core/period.js';
import { shownDaysOf } from '../core/shown-days.js';
import { createFormatter, type Formatter } from '../i18n/formatter.js';
import type { Frame } from '../kit/frame.js';
import type { Scene } from '../kit/scene.js';
import { shownStoreOf, storeOf } from '../store/context.js';
import { backgroundsBetween, countsIn, inputsOf, itemsBetween } from '../store/shown.js';
import { EMPTY } from '../store/store.js';
import type { DefinedView, Views } from './views.js';

/** A name that only the chart has been told of is drawn by the first view. */
export const viewIn = ({ snapshot }: Pick<Frame, 'snapshot'>, { all }: Views): DefinedView =>
  all.find(({ name }) => name === snapshot.context.view) ?? all[0]!;

function sceneOf(frame: Frame, views: Views, format: Formatter): Scene {
  const { snapshot, options } = frame;
  const { context } = snapshot;
  const shownStore = shownStoreOf(context);
  const shown = shownDaysOf(context);
  const activeDay = toDay(context.activeDate);
  const span = spanOf(context.view, context);
  const period = periodRange(context.view, activeDay, context);
  const { daysShown, definition } = viewIn(frame, views);
  const range = shown.trim(daysShown?.(period, span, context.firstDay) ?? period);
  const hours = hoursBetween(options.slotMinTime, options.slotMaxTime);
  return {
    ...frame,
    store: storeOf(context) ?? EMPTY,
    view: context.view as ViewName,
    span,
    definition,
    activeDay,
    today: toDay(context.today),
    period,
    range,
    dataRange: hours.end > DAY_MINUTES ? { ...range, to: Math.min(range.to + 1, LAST_DAY) } : range,
    shown,
    hours,
    weekRule: { firstDay: context.firstDay, minimalDays: weekRuleOf(format, options.firstDayOfWeek).minimalDays },
    format,
    dir: options.dir === 'auto' ? format.dir : options.dir,
    itemsIn: (days) => itemsBetween(shownStore, days),
    countsIn: (days) => countsIn(shownStore, days),
    backgroundsIn: (days) => backgroundsBetween(shownStore, days),
    inputs: [options, format, shown, ...inputsOf(shownStore)],
  };
}

/** Makes a function that gives the same scene for the same frame. `edition` changes when the same locale reads anew. */
export function sceneMaker(): (frame: Frame, views: Views, edition: unknown) => Scene {
  const [formatter, scene] = [memo<Formatter>(), memo<Scene>()];
  return (frame, views, edition) =>
    scene([...Object.values(frame), edition], () => {
      const { shownLocale, calendarSystem } = frame.snapshot.context;
      const texts = [shownLocale, frame.options.hourCycle, frame.options.messages] as const;
      return sceneOf(frame, views, formatter([...texts, edition], () => createFormatter(...texts)).in(calendarSystem));
    });
}
