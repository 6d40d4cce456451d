import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { rowsOf, summaryOf, type Row } from './log-rows.js';
import { nameOf, payloadOf, refusalAt, type History, type Step } from './steps.js';

/** The same as in the styles. */
const ROW_HEIGHT = 24;
const SPARE_ROWS = 8;

/** The list of steps. It draws only the rows in sight, and the current one, which may have focus. */
export class Log {
  #filter = '';
  readonly #unfolded = new WeakSet<Step>();
  #top = 0;
  /** The place of the cursor's row, or of the nearest one before it. */
  #current = 0;
  #movesFocus = false;
  #shown: { list: Element; step: Step | undefined; filter: string } | undefined;

  constructor(
    private readonly update: () => void,
    private readonly goTo: (index: number) => void,
  ) {}

  #toggle({ head }: NonNullable<Row['fold']>): void {
    if (!this.#unfolded.delete(head)) this.#unfolded.add(head);
    this.update();
  }

  #onKey(event: KeyboardEvent, rows: Row[]): void {
    const at = this.#current;
    // An open fold has no step of its own.
    const isStop = (row: Row): boolean => !row.fold?.isOpen;
    const fold = rows.findLast((row, place) => place <= at && !row.isInner)?.fold;
    const go = (row: Row | undefined): void => row && this.goTo(row.indices.at(-1)!);
    const act = {
      ArrowUp: () => go(rows.slice(0, at).findLast(isStop)),
      ArrowDown: () => go(rows.slice(at + 1).find(isStop)),
      Home: () => go(rows.find(isStop)),
      End: () => go(rows.at(-1)),
      ArrowRight: () => fold && !fold.isOpen && this.#toggle(fold),
      ArrowLeft: () => fold?.isOpen && this.#toggle(fold),
    }[event.key];
    if (!act) return;
    event.preventDefault();
    this.#movesFocus = true;
    act();
    this.update();
  }

  #renderRow(history: History, rows: Row[], place: number): TemplateResult {
    const row = rows[place]!;
    const { indices, fold, isInner = false } = row;
    const step = history.steps[indices[0]!]!;
    const refusal = fold ? undefined : refusalAt(history, indices[0]!)?.text;
    const detail = fold ? summaryOf(history.steps, row) : [refusal, payloadOf(step)].filter(Boolean).join(' · ');
    const isCurrent = place === this.#current;
    return html`<li
      class=${classMap({ inner: isInner })}
      aria-posinset=${place + 1}
      aria-setsize=${rows.length}
      .style=${`top:${place * ROW_HEIGHT}px`}
    >
      <button
        class="row"
        aria-current=${isCurrent && indices.includes(history.cursor) ? 'step' : nothing}
        tabindex=${isCurrent ? 0 : -1}
        title=${detail || nothing}
        @click=${() => this.goTo(indices.at(-1)!)}
      >
        <span class="quiet number">${indices[0]! + 1}</span>
        <b>${fold?.name ?? nameOf(step)}</b>
        ${refusal ? html`<span class="ignored">ignored</span>` : nothing}
        <span class="quiet payload">${detail}</span>
        ${fold ? nothing : html`<span class="quiet">${(step.at / 1000).toFixed(1)} s</span>`}
      </button>
      ${
        fold
          ? html`<button class="fold" tabindex="-1" aria-expanded=${fold.isOpen} @click=${() => this.#toggle(fold)}>
              ${indices.length} steps
            </button>`
          : nothing
      }
    </li>`;
  }

  render(history: History): TemplateResult {
    const rows = rowsOf(history.steps, this.#filter, (head) => this.#unfolded.has(head));
    const found = rows.findLastIndex(({ indices }) => indices[0]! <= history.cursor);
    this.#current = Math.max(0, found);
    // No list is taller than the screen, whichever window it is in.
    const count = Math.ceil(Math.max(innerHeight, screen.height) / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const first = Math.max(0, Math.min(Math.floor(this.#top / ROW_HEIGHT) - SPARE_ROWS, rows.length - count));
    const places = [...new Set([this.#current, ...Array.from({ length: count }, (_, offset) => first + offset)])]
      .filter((place) => place < rows.length)
      .sort((a, b) => a - b);
    const onInput = ({ target }: Event): void => {
      this.#filter = (target as HTMLInputElement).value;
      this.update();
    };
    const onScroll = ({ target }: Event): void => {
      this.#top = (target as Element).scrollTop;
      this.update();
    };
    return html`<input
        id="filter"
        type="search"
        aria-label="Filter the log"
        placeholder="Filter: edit, ignored, -screen"
        .value=${this.#filter}
        @input=${onInput}
      />
      <div class="rows" @scroll=${onScroll}>
        ${rows.length ? nothing : html`<p class="waiting">No step matches.</p>`}
        <ol
          class="log"
          .style=${`height:${rows.length * ROW_HEIGHT}px`}
          @keydown=${(event: KeyboardEvent) => this.#onKey(event, rows)}
        >
          ${repeat(
            places,
            (place) => place,
            (place) => this.#renderRow(history, rows, place),
          )}
        </ol>
      </div>`;
  }

  /** Keeps the current row in sight, unless the user has scrolled away from it. */
  updated(root: ParentNode, { steps, cursor }: History): void {
    const list = root.querySelector('.rows');
    if (!list) return;
    if (this.#movesFocus) list.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    const shown = this.#shown;
    if (this.#movesFocus || shown?.list !== list || shown.step !== steps[cursor] || shown.filter !== this.#filter) {
      const top = this.#current * ROW_HEIGHT;
      list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
    }
    this.#movesFocus = false;
    this.#shown = { list, step: steps[cursor], filter: this.#filter };
    if (this.#top === list.scrollTop) return;
    this.#top = list.scrollTop;
    queueMicrotask(this.update);
  }
}
