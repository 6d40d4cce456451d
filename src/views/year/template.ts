import { html, nothing, type TemplateResult } from 'lit';
import { cached } from '../../core/cached.js';
import { isWithin, type DayNumber, type DayRange } from '../../core/date.js';
import { monthsIn } from '../../core/calendar-system.js';
import { supported, weekStarts } from '../../core/period.js';
import { blankCell, dayCell, dayNumber, weekColumnHeader, weekLabel, weekdayHeader } from '../../kit/day.js';
import { daySummary } from '../../kit/item-text.js';
import type { Scene } from '../../kit/scene.js';

const HEAT_LEVELS = 4;

type DayTemplate = (day: DayNumber) => unknown;

function yearDays(scene: Scene): DayTemplate {
  const { format, range } = scene;
  const counts = scene.countsIn(range);
  // A quiet calendar still gets one level for each entry.
  const busiest = Math.max(HEAT_LEVELS, ...counts);
  const showsCount = scene.options.yearDensityMode === 'count';
  const showsHeat = scene.options.yearDensityMode === 'heatmap';
  // An element around each number would be a third of all in a year. Only today's disc needs one.
  const isBare = !showsCount && !scene.decor && !scene.options.secondCalendarSystem;
  const summaryOf = cached((count: number) => daySummary(count, [], format));
  return (day) => {
    const count = counts[day - range.from]!;
    const heat = showsHeat ? `heat-${Math.ceil((count / busiest) * HEAT_LEVELS)}` : '';
    const kind = count ? `busy ${heat}` : '';
    const number = isBare && day !== scene.today ? format.dayNumber(day) : dayNumber(scene, day);
    const inside = showsCount && count ? [number, html`<small>${format.number(count)}</small>`] : number;
    return dayCell(scene, day, { kind, summary: summaryOf(count), numberOnly: !showsCount }, inside);
  };
}

function weekRow(scene: Scene, start: DayNumber, month: DayRange, dayTemplate: DayTemplate): TemplateResult {
  const { number, name } = weekLabel(scene, start);
  const days = { from: Math.max(start, month.from), to: Math.min(start + 6, month.to) };
  return html`<div role="row">
    <div role="rowheader">
      <button
        part="week-number"
        class="week-number"
        data-action="drill"
        value="week"
        tabindex="-1"
        aria-label=${name}
        .days=${days}
      >
        ${number}
      </button>
    </div>
    ${scene.shown.in({ from: start, to: start + 6 }).map((day) => (isWithin(day, month) ? dayTemplate(day) : blankCell))}
  </div>`;
}

export function yearTemplate(scene: Scene): TemplateResult {
  const { format, range, weekRule, shown } = scene;
  const dayTemplate = yearDays(scene);
  const [from] = weekStarts(range, weekRule.firstDay) as [DayNumber];
  const weekdays = shown.in({ from, to: from + 6 }).map((day) => weekdayHeader(scene, day, 'narrowWeekday'));
  return html`<div
    class="year scroller ${scene.options.secondCalendarSystem ? 'twofold' : ''}"
    data-density=${scene.options.yearDensityMode}
  >
    ${monthsIn(format.system, range)
      .map(({ from, to }) => shown.trim(supported(from, to)))
      .filter(({ from, to }) => from <= to)
      .map((month) => {
        return html`<div class="mini">
          <button
            part="month-name"
            class="month-name hoverable"
            data-action="drill"
            value="month"
            tabindex="-1"
            .days=${month}
          >
            ${format.date('month', month.from)}
          </button>
          <div
            role="grid"
            aria-multiselectable=${scene.decor?.multiselectable ?? nothing}
            aria-label=${format.date('monthAndYear', month.from)}
          >
            <div role="row">${weekColumnHeader(scene)}${weekdays}</div>
            ${weekStarts(month, weekRule.firstDay).map((start) => weekRow(scene, start, month, dayTemplate))}
          </div>
        </div>`;
      })}
  </div>`;
}
