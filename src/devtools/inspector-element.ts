import { LitElement, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { adoptStyles } from '../kit/sheets.js';
import { diagramStyles } from './diagram-styles.js';
import { Diagram } from './diagram.js';
import { copyAsTest, exportRecording, importRecording } from './files.js';
import { Log } from './log.js';
import { panelStyles } from './panel-styles.js';
import { renderContext, renderEvents } from './panels.js';
import { nameOf } from './steps.js';
import { inspectorStyles } from './styles.js';
import { findCalendar } from './target.js';
import { Timeline } from './timeline.js';
import { renderTransport } from './transport.js';

const TABS = ['Events', 'Log', 'Context'] as const;
type Tab = (typeof TABS)[number];

/** Shows a calendar's statechart at work, drives it, and travels through its history. */
export class LmsCalendarInspector extends LitElement {
  static override styles: CSSResultGroup = [inspectorStyles, diagramStyles, panelStyles];
  static override properties: PropertyDeclarations = { for: { reflect: true } };

  /** The id of the calendar, in the same document or shadow root. */
  declare for: string | null;

  #timeline: Timeline | undefined;
  #problem = '';
  #tab: Tab = 'Events';
  #withText = false;
  #wasFull = false;
  #observer: MutationObserver | undefined;
  readonly #diagram = new Diagram(() => this.requestUpdate());
  readonly #log = new Log(
    () => this.requestUpdate(),
    (index) => this.#goTo(index),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.shadowRoot!, (this.constructor as typeof LitElement).elementStyles);
    this.toggleAttribute('data-keeps-calendar-menu', true);
    this.#observer = new MutationObserver(() => this.#attach());
    this.#observer.observe(this.getRootNode(), { subtree: true, childList: true, attributeFilter: ['id'] });
    this.#attach();
  }

  /** Its styles come as it is attached, in whichever document that is. */
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow({ mode: 'open' });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#attach();
  }

  /** Follows whichever element has the id now. */
  #attach(): void {
    const found = this.isConnected ? findCalendar(this, this.for, this.#retry) : '';
    if (found === (this.#timeline?.calendar ?? this.#problem)) return;
    this.#timeline?.dispose();
    this.#timeline = typeof found === 'string' ? undefined : new Timeline(found, () => this.requestUpdate());
    this.#problem = typeof found === 'string' ? found : '';
    this.#diagram.setFull(false);
  }

  readonly #retry = (): void => this.#attach();

  #find<Found extends HTMLElement>(selector: string): Found | null {
    return this.renderRoot.querySelector<Found>(selector);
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
    const frame = html`<div class="frame" lang="en" role="group" aria-label="Calendar inspector">
      ${timeline ? this.#renderTools(timeline) : html`<p class="waiting" role="status">${this.#problem}</p>`}
    </div>`;
    if (!this.#diagram.isFull) return frame;
    // A modal dialog lies above whatever the host's page has, keeps focus inside, and closes on Escape.
    return html`<dialog aria-label="Calendar inspector" @close=${() => this.#diagram.setFull(false)}>${frame}</dialog>`;
  }

  #renderTools(timeline: Timeline): TemplateResult {
    const { calendar, steps, cursor, isAtEnd, notice } = timeline;
    const panels = {
      Events: () => renderEvents(timeline, (event) => void this.#keepingFocus(() => calendar.actor.send(event))),
      Log: () => this.#log.render(timeline),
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
        <span class=${isAtEnd ? 'mode' : 'mode past'}>${isAtEnd ? 'Live' : 'Past'}</span>
        <span class="last">${steps[cursor]!.event ? nameOf(steps[cursor]!) : nothing}</span>
        ${this.#diagram.renderControls()}
      </div>
      <div class="bar files">
        <button id="import" @click=${() => this.#find('[type=file]')!.click()}>Import</button>
        <button id="export" @click=${() => exportRecording(timeline, this.#withText)}>Export</button>
        <button id="copy-test" @click=${() => copyAsTest(timeline, this.#withText)}>Copy as test</button>
        <label title="Include headings and other text in what is exported or copied">
          <input
            id="with-text"
            type="checkbox"
            .checked=${this.#withText}
            @change=${({ target }: Event) => (this.#withText = (target as HTMLInputElement).checked)}
          />
          With text
        </label>
        <input type="file" accept=".json,application/json" hidden @change=${this.#onFile} />
      </div>
      <div role="status">
        ${notice ? html`<p class=${notice.isProblem ? 'notice problem' : 'notice'}>${notice.text}</p>` : nothing}
      </div>
      ${this.#diagram.render(timeline)} ${renderTransport(timeline, this.#goTo, () => timeline.play(this.#show))}
      <div role="tablist" aria-label="Details" @keydown=${this.#onTabKey}>${TABS.map(tab)}</div>
      <div
        id="panel"
        class="panel"
        role="tabpanel"
        aria-labelledby=${this.#tab}
        tabindex=${this.#tab === 'Log' ? nothing : 0}
      >
        ${panels[this.#tab]()}
      </div>`;
  }

  protected override updated(): void {
    const { isFull } = this.#diagram;
    if (isFull !== this.#wasFull) {
      this.#wasFull = isFull;
      this.#find<HTMLDialogElement>('dialog')?.showModal();
      this.#find('.diagram')?.focus({ preventScroll: true });
    }
    if (!this.#timeline) return;
    this.#diagram.updated(this.renderRoot);
    this.#log.updated(this.renderRoot, this.#timeline);
  }
}
