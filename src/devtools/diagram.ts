import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { scaleOf } from '../kit/page.js';
import { activeIds } from './chart.js';
import type { Drawing } from './drawing.js';
import { DRAWINGS } from './layout.generated.js';
import { lightOn, renderDrawing, type Lights } from './picture.js';
import { childrenOf, leadingIndex, lightsOf, refusalAt, type History, type Step } from './steps.js';
import { iconButton } from './transport.js';

const ZOOMS = [0.5, 0.75, 1, 1.25, 1.5, 2, 3];
const MARGIN = 28;

/** Scrolls only the one box; `scrollIntoView` would move the host's page too. */
function reveal(scroller: Element, target: Element, margin: number): void {
  const [outer, inner] = [scroller.getBoundingClientRect(), target.getBoundingClientRect()];
  const shift = (start: number, end: number): number => Math.min(start - margin, Math.max(0, end + margin));
  const own = (distance: number): number => distance / scaleOf(scroller as HTMLElement);
  const down = shift(own(inner.top - outer.top), own(inner.bottom - outer.top) - scroller.clientHeight);
  scroller.scrollBy(shift(own(inner.left - outer.left), own(inner.right - outer.left) - scroller.clientWidth), down);
}

/** The regions, each folded to its active state unless the step concerns it or the user has opened it. */
export class Diagram {
  isFull = false;
  #zoom = 1;
  /** What the user has opened stays open. What they have folded opens again at a step that concerns it. */
  readonly #choices = new Map<string, boolean>();
  #lead: Step | undefined;
  #wanted: string | undefined;
  #isRevealed = false;

  constructor(private readonly update: () => void) {}

  #redraw(): void {
    this.#isRevealed = false;
    this.update();
  }

  setFull(isFull: boolean): void {
    this.isFull = isFull;
    this.#redraw();
  }

  #zoomBy(steps: number): void {
    this.#zoom = steps ? (ZOOMS[ZOOMS.indexOf(this.#zoom) + steps] ?? this.#zoom) : 1;
    this.#redraw();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const steps = { '+': 1, '=': 1, '-': -1, '0': 0 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (steps === undefined && event.key !== 'f')) return;
    event.preventDefault();
    if (steps === undefined) this.setFull(!this.isFull);
    else this.#zoomBy(steps);
  };

  renderControls(): TemplateResult {
    const { isFull } = this;
    return html`${iconButton('minus', 'Zoom out', this.#zoom > ZOOMS[0]!, () => this.#zoomBy(-1))}
    ${iconButton('plus', 'Zoom in', this.#zoom < ZOOMS.at(-1)!, () => this.#zoomBy(1))}
    ${iconButton(isFull ? 'shrink' : 'grow', isFull ? 'Leave full window' : 'Full window', true, () => this.setFull(!isFull))}`;
  }

  #renderChip({ id, name, boxes }: Drawing, lights: Lights, isLit: boolean, isOpen: boolean): TemplateResult {
    const states = boxes.filter((box) => lights.active.has(box.id)).map((box) => box.name);
    const toggle = (): void => {
      this.#choices.set(id, !isOpen);
      this.#wanted = id;
      this.#redraw();
    };
    return html`<button class=${classMap({ lit: isLit })} data-region=${id} aria-expanded=${isOpen} @click=${toggle}>
      ${name} <b>${states.join('.')}</b>
    </button>`;
  }

  render(history: History): TemplateResult {
    const { chart, steps, cursor } = history;
    const lights = { ...lightsOf(history), active: new Set(activeIds(chart, history.snapshotAt(cursor).value)) };
    const lit = DRAWINGS.filter(({ labels, notes }) =>
      [...labels, ...notes].some((label) => Object.values(lightOn(label, lights)).includes(true)),
    );
    const lead = steps[leadingIndex(history)];
    if (lead !== this.#lead) {
      this.#lead = lead;
      this.#isRevealed = false;
      for (const { id } of lit) if (this.#choices.get(id) === false) this.#choices.delete(id);
    }
    const followed = lit.some(({ boxes }) => boxes.length) ? lit : [DRAWINGS[0], ...lit];
    const open = DRAWINGS.filter((one) => this.#choices.get(one.id) ?? (this.isFull || followed.includes(one)));
    const children = childrenOf(history).map(
      ({ id, status }) =>
        html`<span class=${`child ${status}`}>${status === 'running' ? id : `${id}: ${status}`}</span>`,
    );
    const refusal = refusalAt(history, cursor);
    return html`<div class="chart" @keydown=${this.#onKey}>
      <div class="regions" role="group" aria-label="Regions">
        ${DRAWINGS.map((one) => this.#renderChip(one, lights, lit.includes(one), open.includes(one)))}
      </div>
      <p class="children"><span class="quiet">Child actors</span> ${children.length ? children : 'none'}</p>
      ${refusal ? html`<p class="refusal">Ignored: ${refusal.text}.</p>` : nothing}
      <div class="diagram" role="region" aria-label="Diagram" aria-keyshortcuts="+ - 0 f" tabindex="0">
        <div class="drawings" .style=${`--_zoom:${this.#zoom}`}>
          ${repeat(
            open,
            ({ id }) => id,
            (one) => renderDrawing(one, lights),
          )}
        </div>
        <p class="quiet legend">● initial · ↻ stays in the state · states in a dashed box share its arrows</p>
      </div>
    </div>`;
  }

  /** Brings into sight the region that was just opened, or else the transition that was just taken. */
  updated(root: ParentNode): void {
    const scroller = root.querySelector('.diagram');
    if (this.#isRevealed || !scroller) return;
    const label = this.#wanted ? null : scroller.querySelector('.label.taken, .label.refused');
    const drawing = label?.closest('.drawing') ?? scroller.querySelector(`[data-region="${this.#wanted}"]`);
    this.#isRevealed = true;
    this.#wanted = undefined;
    if (!drawing) return;
    // The last one wins where they do not all fit.
    reveal(scroller, drawing, 6);
    const state = drawing.querySelector('.leaf.active');
    if (label && state) reveal(scroller, state, 6);
    if (label) reveal(scroller, label, MARGIN);
  }
}
