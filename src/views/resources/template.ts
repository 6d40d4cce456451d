import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { sequence } from '../../core/date.js';
import { weekLabel, weekdayStyle } from '../../kit/day.js';
import { allDayRoom, stretches } from '../../kit/hours-model.js';
import {
  NUMBER_WIDTH,
  allDayCells,
  allDayHeader,
  dayHeader,
  hourLabels,
  leftOver,
  otherHoursCells,
  scaleStyle,
  timeColumn,
} from '../../kit/hours-parts.js';
import { resourceCell, resourceLabel, sceneFor } from '../../kit/resource-rows.js';
import type { Scene } from '../../kit/scene.js';
import { inSight } from '../../kit/viewport.js';
import { columnWidthOf, gridModel, sectionAt, sectionsIn, type GridModel, type Section } from './model.js';

/** The least that the head covers, in pixels. */
const HEAD_HEIGHT = 64;
const COLUMNS_ON_A_PAGE = 7;
const MOST_PAGES = 50;

interface Sheet {
  sections: Section[];
  width: number;
  /** Its columns are all there, and share its width. */
  fits: boolean;
  plain?: boolean;
}

function sheetTemplate(scene: Scene, model: GridModel, { sections, width, fits, plain }: Sheet): TemplateResult {
  const { format, options, range, activeDay } = scene;
  const days = scene.shown.in(range);
  const { lanes, collapsible } = allDayRoom(scene, model.allDayLanes);
  const style = weekdayStyle(scene, days, width - NUMBER_WIDTH);
  const week = weekLabel(scene, range.from);
  const hasDayHeads = days.length > 1 || !options.resources.length;
  const firstColumn = ({ at }: Section): number => at * days.length + 2;

  /** A row's cells, with a gap in place of the resources that are not drawn. */
  const cells = (draw: (own: Scene, section: Section) => unknown): unknown =>
    repeat(
      sections,
      ({ at }) => model.resources[at]!.id,
      (section, place) => {
        const skipped = fits ? 0 : section.at - (sections[place - 1]?.at ?? -1) - 1;
        const gap = skipped ? html`<i .style=${`width:${skipped * days.length * width}px`}></i>` : nothing;
        return [gap, draw(sceneFor(scene, model.resources[section.at]!, model.sorted, plain), section)];
      },
    );

  const resourceHead = (own: Scene, section: Section): TemplateResult =>
    html`<div
      role="columnheader"
      part="resource"
      class="resource"
      data-resource-id=${own.resource!.id}
      aria-colindex=${firstColumn(section)}
      aria-colspan=${days.length}
    >
      <div>${resourceLabel(scene, own.resource!)}</div>
    </div>`;

  const columns = (own: Scene, section: Section): unknown =>
    section.columns.map((column, at) => {
      const place = {
        isActive: section.isActive && column.day === activeDay,
        isDay: true,
        column: firstColumn(section) + at,
      };
      return timeColumn(own, column, (_, day, look, inside) => resourceCell(own, day, { ...look, ...place }, inside));
    });

  const corner = html`<div role="columnheader" part="week-number" class="week-number" aria-label=${week.name}>
    ${week.short}
  </div>`;
  const count = (fits ? sections.length : model.resources.length) * days.length;
  return html`<div
    role="grid"
    class="scroller resource-grid"
    aria-labelledby="title"
    aria-colcount=${model.resources.length * days.length + 1}
    ?data-fits=${fits}
    ?data-fine=${options.slotMinutes < 60}
    .model=${model}
    .style=${`--_days:${days.length};--_columns:${count};--_column:${width}px;--_lanes:${lanes};--_head-rows:${Number(options.resources.length > 0) + Number(hasDayHeads)};--_more-lanes:${Number(model.hasOtherHours)};${scaleStyle(scene)}`}
  >
    <div role="rowgroup" class="head" data-fixed="top">
      ${options.resources.length ? html`<div role="row">${corner}${cells(resourceHead)}</div>` : nothing}
      ${
        hasDayHeads
          ? html`<div role="row">
              ${options.resources.length ? html`<div role="gridcell"></div>` : corner}${cells(() => days.map((day) => dayHeader(scene, day, style)))}
            </div>`
          : nothing
      }
      <div role="row" class="all-day">
        ${allDayHeader(scene, collapsible)}${cells((own, { allDay }) => allDayCells(own, allDay))}
      </div>
      ${
        model.hasOtherHours
          ? html`<div role="row" class="other-hours">
              <div role="rowheader">${format.text('otherHours')}</div>
              ${cells((own, section) => otherHoursCells(own, section.columns))}
            </div>`
          : nothing
      }
    </div>
    <div role="row" class="columns" ?data-fills=${stretches(scene)}>
      <div role="gridcell" class="gutter" data-fixed="start">${hourLabels(scene)}</div>
      ${cells(columns)}
    </div>
  </div>`;
}

/** Paper cannot scroll, so the resources go on from page to page. */
function pages(scene: Scene, model: GridModel): unknown {
  const days = scene.shown.countIn(scene.range);
  const each = Math.max(1, Math.floor(COLUMNS_ON_A_PAGE / days));
  const { length } = model.resources;
  const width = scene.metrics.width / Math.min(each, length) / days;
  return sequence(0, Math.min(MOST_PAGES, Math.ceil(length / each))).map((page) => {
    const sections = sequence(page * each, Math.min(each, length - page * each)).map((at) =>
      sectionAt(scene, model, at, width),
    );
    return [sheetTemplate(scene, model, { sections, width, fits: true }), leftOver(scene, sections)];
  });
}

export function resourcesTemplate(scene: Scene): unknown {
  const model = gridModel(scene);
  if (scene.onPaper) return pages(scene, model);
  const { width, fits } = columnWidthOf(scene, model);
  const covered = { width: scene.metrics.gutterWidth, height: HEAD_HEIGHT };
  const { sections, plain } = inSight(scene, covered, (sight) => sectionsIn(scene, model, width, sight));
  return sheetTemplate(scene, model, { sections, width, fits, plain });
}
