import { LitElement, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { activeIds, keyOf } from './chart.js';
import { diagramStyles } from './diagram-styles.js';
import { drawChart, renderDrawing } from './diagram.js';
import { exportRecording, importRecording } from './files.js';
import { panelStyles } from './panel-styles.js';
import { nameOf, renderContext, renderEvents, renderLog } from './panels.js';
import type { Step } from './timeline.js';
import { inspectorStyles } from './styles.js';
import { findCalendar } from './target.js';
import { Timeline } from './timeline.js';
import { renderTransport } from './transport.js';

const TABS = ['Events', 'Log', 'Context'] as const;
type Tab = (typeof TABS)[number];

/** Scrolls only the one box; `scrollIntoView` would move the host's page too. */
function reveal(scroller: Element | null, target: Element | null | undefined): void {
  if (!scroller || !target) return;
  const [outer, inner] = [scroller.getBoundingClientRect(), target.getBoundingClientRect()];
  scroller.scrollTop += Math.min(inner.top - outer.top - 4, Math.max(0, inner.bottom - outer.bottom + 4));
}

/** Shows a calendar's statechart at work, drives it, and travels through its history. */
export class LmsCalendarInspector extends LitElement {
  static override styles: CSSResultGroup = [inspectorStyles, diagramStyles, panelStyles];
  static override properties: PropertyDeclarations = { for: { reflect: true } };

  /** The id of the calendar, in the same document or shadow root. */
  declare for: string | null;

  #timeline: Timeline | undefined;
  #problem = '';
  #tab: Tab = 'Events';
  #room = 0;
  #picture: ReturnType<typeof drawChart> | undefined;
  #revealed: Step | undefined;
  #observers: (MutationObserver | ResizeObserver)[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.toggleAttribute('data-keeps-calendar-menu', true);
    const tree = new MutationObserver(() => this.#attach());
    tree.observe(this.getRootNode(), { subtree: true, childList: true, attributeFilter: ['id'] });
    // Drawing changes the height, which an observer may not do from its own callback.
    const size = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
    size.observe(this);
    this.#observers = [tree, size];
    this.#attach();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    this.#attach();
  }

  /** Follows whichever element has the id now. */
  #attach(): void {
    const found = this.isConnected ? findCalendar(this, this.for, this.#retry) : '';
    if (found === (this.#timeline?.calendar ?? this.#problem)) return;
    this.#timeline?.dispose();
    this.#timeline = typeof found === 'string' ? undefined : new Timeline(found, () => this.requestUpdate());
    this.#problem = typeof found === 'string' ? found : '';
    this.#picture = this.#revealed = undefined;
    this.requestUpdate();
  }

  readonly #retry = (): void => this.#attach();

  #find<Found extends HTMLElement>(selector: string): Found | null {
    return this.renderRoot.querySelector<Found>(selector);
  }

  #measure(): void {
    const room = this.#find('.drawings')?.clientWidth;
    if (!room || room === this.#room) return;
    this.#room = room;
    this.#picture = undefined;
    this.requestUpdate();
  }

  /** A menu or list takes focus as it opens, which would end a run of key presses in here. */
  async #keepingFocus(act: () => void): Promise<void> {
    const control = this.shadowRoot!.activeElement as HTMLElement | null;
    act();
    await this.#timeline?.calendar.updateComplete;
    if (!this.shadowRoot!.activeElement) control?.focus({ preventScroll: true });
  }

  readonly #show = (index: number): void => void this.#keepingFocus(() => this.#timeline?.goTo(index));

  readonly #goTo = (index: number): void => {
    this.#timeline?.pause();
    this.#show(index);
  };

  #chooseTab(tab: Tab): void {
    this.#tab = tab;
    this.#revealed = undefined;
    this.#find(`#${tab}`)!.focus();
    this.#find('.panel')!.scrollTop = 0;
    this.requestUpdate();
  }

  #onTabKey(event: KeyboardEvent): void {
    const at = TABS.indexOf(this.#tab);
    const index = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    this.#chooseTab(TABS.at(index % TABS.length)!);
  }

  #onFile({ target }: Event): void {
    const input = target as HTMLInputElement;
    const [timeline, file] = [this.#timeline, input.files?.[0]];
    // Otherwise the same file could not be chosen twice.
    input.value = '';
    if (timeline && file) void importRecording(timeline, file, () => timeline === this.#timeline);
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    if (changed.has('for')) this.#attach();
  }

  protected override render(): TemplateResult {
    const timeline = this.#timeline;
    return html`<div class="frame" lang="en" role="group" aria-label="Calendar inspector">
      ${timeline ? this.#renderTools(timeline) : html`<p class="waiting" role="status">${this.#problem}</p>`}
    </div>`;
  }

  #renderTools(timeline: Timeline): TemplateResult {
    const { calendar, chart, steps, cursor, isAtEnd, notice } = timeline;
    const active = new Set(activeIds(chart, calendar.actor.getSnapshot().value));
    const taken = new Set(steps[cursor]!.transitions.map(keyOf));
    const { columns, drawings } = (this.#picture ??= drawChart(chart, this.#room));
    const panels = {
      Events: () => renderEvents(timeline, (event) => void this.#keepingFocus(() => calendar.actor.send(event))),
      Log: () => renderLog(timeline, this.#goTo),
      Context: () => renderContext(timeline),
    };
    const tab = (name: Tab): TemplateResult =>
      html`<button
        id=${name}
        role="tab"
        aria-controls="panel"
        aria-selected=${name === this.#tab}
        tabindex=${name === this.#tab ? 0 : -1}
        @click=${() => this.#chooseTab(name)}
      >
        ${name}
      </button>`;
    return html`<div class="bar">
        <b>Statechart</b>
        <span class=${isAtEnd ? 'mode' : 'mode past'}>${isAtEnd ? 'Live' : 'Past'}</span>
        <span class="last">${steps[cursor]!.event ? nameOf(steps[cursor]!) : nothing}</span>
        <button id="import" @click=${() => this.#find('[type=file]')!.click()}>Import</button>
        <button id="export" @click=${() => exportRecording(timeline, false)}>Export</button>
        <input type="file" accept=".json,application/json" hidden @change=${this.#onFile} />
      </div>
      <div role="status">
        ${notice ? html`<p class=${notice.isProblem ? 'notice problem' : 'notice'}>${notice.text}</p>` : nothing}
      </div>
      <div class="diagram" role="group" aria-label="Diagram" tabindex="0">
        <div class="drawings" .style=${`columns:${columns}`}>
          ${drawings.map((drawing) => renderDrawing(drawing, active, taken))}
        </div>
        <p class="quiet legend">● initial state · ○ from any state in the box · ↻ stays in the state</p>
      </div>
      ${renderTransport(timeline, this.#goTo, () => timeline.play(this.#show))}
      <div role="tablist" aria-label="Details" @keydown=${this.#onTabKey}>${TABS.map(tab)}</div>
      <div id="panel" class="panel" role="tabpanel" aria-labelledby=${this.#tab} tabindex="0">
        ${panels[this.#tab]()}
      </div>`;
  }

  protected override updated(): void {
    // The first drawing of a calendar is what there is to measure.
    if (this.#timeline && !this.#revealed) queueMicrotask(() => this.#measure());
    const step = this.#timeline?.steps[this.#timeline.cursor];
    if (step === this.#revealed) return;
    this.#revealed = step;
    // These come by themselves, as the calendar starts or is resized, and nobody is waiting to see them.
    if (!/^(settings|xstate)\./.test(step?.event?.type ?? ''))
      reveal(this.#find('.diagram'), this.#find('.taken')?.closest('svg'));
    reveal(this.#find('.panel'), this.#find('[aria-current]'));
  }
}
