// Draws one region from its layout.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { Arrow, Box, Drawing, Label, PlacedLabel, Point } from './drawing.js';

/** State ids, and the keys of moves. */
export type Lights = Record<'active' | 'taken' | 'refused', Set<string>>;

export const lightOn = ({ keys }: Label, lights: Lights): Record<'taken' | 'refused', boolean> => ({
  taken: keys.some((key) => lights.taken.has(key)),
  refused: keys.some((key) => lights.refused.has(key)),
});

const tipOf = ({ guards }: Label): string => (guards.length ? `Guarded by ${guards.join(', ')}` : 'Not guarded');

/** The point at this distance along the way, or else halfway. */
function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const share = Math.min(0.5, distance / Math.hypot(toX - x, toY - y));
  return [x + (toX - x) * share, y + (toY - y) * share];
}

function renderArrow({ points }: Arrow, taken: boolean): TemplateResult {
  const corners = points
    .slice(1, -1)
    .map((point, index) => `L${towards(point, points[index]!, 5)}Q${point} ${towards(point, points[index + 2]!, 5)}`);
  const [[fromX, fromY], [x, y]] = [points.at(-2)!, points.at(-1)!];
  const angle = (Math.atan2(y - fromY, x - fromX) * 180) / Math.PI;
  return svg`<g class=${classMap({ arrow: true, taken })}>
    <path class="shaft" d=${`M${points[0]}${corners.join('')}L${x} ${y}`}></path>
    <path d="M-1 0l-5 -2.5v5z" transform=${`translate(${x} ${y}) rotate(${angle})`}></path>
  </g>`;
}

function renderBox({ kind, id, name, isInitial, frame: [x, y, width, height] }: Box, lights: Lights): TemplateResult {
  const isState = kind === 'leaf' || kind === 'group';
  const classes = classMap({ state: true, [kind]: true, active: lights.active.has(id) });
  return svg`<g class=${classes} data-state=${isState ? id : nothing}>
    <rect x=${x} y=${y} width=${width} height=${height} rx=${kind === 'any' ? 12 : 6}></rect>
    ${isInitial ? svg`<circle cx=${x + 11} cy=${y + 12} r="3"></circle>` : nothing}
    ${kind === 'cluster' ? nothing : svg`<text x=${x + (isInitial ? 18 : 8)} y=${y + 16}>${name}</text>`}
  </g>`;
}

function renderLabel(label: PlacedLabel, { boxes }: Drawing, lights: Lights): TemplateResult {
  const { text, owner, frame } = label;
  const [x, y, width, height] = frame;
  const isOnLit = boxes.some(({ id, kind }) => id === owner && kind === 'leaf' && lights.active.has(id));
  const kinds = { label: true, inline: typeof owner === 'number', 'on-lit': isOnLit };
  return svg`<g class=${classMap({ ...kinds, ...lightOn(label, lights) })}>
    <title>${tipOf(label)}</title>
    <rect x=${x} y=${y} width=${width} height=${height} rx="3"></rect>
    <text x=${x + 2} y=${y + 10.5} textLength=${width - 4} lengthAdjust="spacingAndGlyphs">${text}</text>
  </g>`;
}

/** The picture in words. */
function describe({ name, boxes, arrows }: Drawing, { active }: Lights): string {
  const states = boxes
    .filter(({ kind }) => kind === 'leaf' || kind === 'group')
    .map((box) => (active.has(box.id) ? `${box.name} (active)` : box.name));
  return [name, states.join(', '), ...arrows.map(({ text }) => text)].join('. ');
}

export function renderDrawing(drawing: Drawing, lights: Lights): TemplateResult {
  const { id, name, width, height, boxes, arrows, labels, notes } = drawing;
  const isTaken = (index: number): boolean =>
    labels.some((label) => label.owner === index && lightOn(label, lights).taken);
  const picture = html`<svg
    role="img"
    aria-label=${describe(drawing, lights)}
    viewBox=${`-2 -2 ${width + 4} ${height + 4}`}
  >
    ${boxes.map((box) => renderBox(box, lights))}${arrows.map((arrow, index) => renderArrow(arrow, isTaken(index)))}
    ${labels.map((label) => renderLabel(label, drawing, lights))}
  </svg>`;
  const note = (label: Label): TemplateResult =>
    html`<span class=${classMap({ label: true, ...lightOn(label, lights) })} title=${tipOf(label)}
      >${label.text}</span
    >`;
  return html`<div class="drawing" data-region=${id} .style=${`--_width:${width + 4}px`}>
    <p class="notes"><b>${name}</b>${notes.map(note)}</p>
    ${boxes.length ? picture : nothing}
  </div>`;
}
