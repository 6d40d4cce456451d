import { html, nothing, svg, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { ChartState } from './chart.js';
import { PADDING, layOut, type Drawing, type Measure, type Point } from './layout.js';

/** The same as in the styles. */
const FONTS = { name: '600 12px system-ui, sans-serif', label: '10.5px system-ui, sans-serif' };
const COLUMN = 340;
const COLUMN_GAP = 8;

/** A drawing for the root's own transitions, and one for each region, in as many columns as fit. */
export function drawChart(chart: ChartState, room: number): { columns: number; drawings: Drawing[] } {
  const pen = document.createElement('canvas').getContext('2d')!;
  const measure: Measure = (text, kind) => {
    pen.font = FONTS[kind];
    return pen.measureText(text).width;
  };
  const columns = Math.max(1, Math.floor(room / COLUMN));
  const width = Math.floor((room + COLUMN_GAP) / columns) - COLUMN_GAP;
  const parts = chart.arrows.length ? [chart] : [...chart.children, { ...chart, children: [] }];
  return { columns, drawings: parts.map((part) => layOut(part, width, measure)) };
}

function pathOf(points: Point[]): string {
  const towards = ([x, y]: Point, [toX, toY]: Point): string =>
    `${x + 4 * Math.sign(toX - x)} ${y + 4 * Math.sign(toY - y)}`;
  const corners = points
    .slice(1, -1)
    .map((point, index) => `L${towards(point, points[index]!)}Q${point} ${towards(point, points[index + 2]!)}`);
  return `M${points[0]}${corners.join('')}L${points.at(-1)}`;
}

function renderLine({ arrow, points }: Drawing['lines'][number], taken: Set<string>): TemplateResult {
  const [[startX, startY], [x, y]] = [points[0]!, points.at(-1)!];
  const back = 6 * Math.sign(points.at(-2)![0] - x);
  return svg`<g class=${classMap({ arrow: true, taken: arrow.labels.some(({ key }) => taken.has(key)) })}>
    <path class="shaft" d=${pathOf(points)}></path>
    <path d=${`M${x} ${y}l${back} -3v6z`}></path>
    ${arrow.from ? nothing : svg`<circle cx=${startX} cy=${startY} r="2.5"></circle>`}
  </g>`;
}

/** The picture in words. */
function describeDrawing({ boxes, lines }: Drawing, active: Set<string>): string {
  const [outer, ...inner] = boxes.map(({ state }) => state);
  const states = inner.map(({ id, name }) => (active.has(id) ? `${name} (active)` : name));
  const arrows = lines.map(
    ({ arrow: { from, to, labels } }) =>
      `${from?.name ?? 'Any'} to ${to.name} on ${labels.map(({ text }) => text).join(', ')}`,
  );
  return [outer!.name, states.join(', '), ...arrows].filter(Boolean).join('. ');
}

export function renderDrawing(drawing: Drawing, active: Set<string>, taken: Set<string>): TemplateResult {
  const boxes = drawing.boxes.map(({ state, x, y, width, height }, index) => {
    const kind = index === 0 ? 'region' : state.children.length ? 'group' : 'leaf';
    return svg`<g class=${classMap({ state: true, [kind]: true, active: active.has(state.id) })} data-state=${state.id}>
      <rect x=${x} y=${y} width=${width} height=${height} rx=${index ? 6 : 9}></rect>
      <text x=${x + PADDING} y=${y + 17}>${state.name}</text>
      ${state.isInitial ? svg`<path class="initial" d=${`M${x} ${y + 13}h-3a2 2 0 1 0 -4 0a2 2 0 1 0 4 0`}></path>` : nothing}
    </g>`;
  });
  const labels = drawing.labels.map(({ text, key, x, y, width, height }) => {
    const box = drawing.boxes.find(({ state }) => state.notes.some((note) => note.key === key))?.state;
    const onLit = !!box && box !== drawing.boxes[0]!.state && !box.children.length && active.has(box.id);
    return svg`<g class=${classMap({ label: true, 'on-lit': onLit, taken: taken.has(key) })}>
      <rect x=${x} y=${y} width=${width} height=${height} rx="4"></rect>
      <text x=${x + 3} y=${y + 10.5}>${text}</text>
    </g>`;
  });
  return html`<svg
    class="drawing"
    role="img"
    aria-label=${describeDrawing(drawing, active)}
    viewBox=${`0 0 ${drawing.width} ${drawing.height}`}
  >
    ${boxes}${drawing.lines.map((line) => renderLine(line, taken))}${labels}
  </svg>`;
}
