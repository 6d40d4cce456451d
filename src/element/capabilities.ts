import type { CSSResult } from 'lit';
import { cached } from '../core/cached.js';
import { messageOf } from '../core/describe.js';
import { retriable } from '../core/import-again.js';
import { forcedColorStyles } from '../views/shared/forced-color-styles.js';
import { warn } from '../views/shared/host-input.js';
import type { Runtime } from './runtime.js';

/** All code that loads on first use. */
const IMPORTS = {
  overlays: () => import('./overlays/index.js'),
  timeGrid: () => import('../views/time-grid/index.js'),
  year: () => import('../views/year/index.js'),
  agenda: () => import('../views/agenda/index.js'),
  editing: () => import('./editing/index.js'),
  booking: () => import('./booking/index.js'),
  feed: () => import('./feed/index.js'),
  icsReader: () => import('../ics/parse.js'),
  icsExport: () => import('./export-entry.js'),
  lunar: () => import('../lunar/index.js'),
  recurrence: () => import('../recurrence/series-index.js'),
};

type Name = keyof typeof IMPORTS;
export type Capability<N extends Name> = Awaited<ReturnType<(typeof IMPORTS)[N]>>;

export const VIEW_CODE = {
  day: 'timeGrid',
  week: 'timeGrid',
  month: undefined,
  year: 'year',
  agenda: 'agenda',
} as const;

/** What a module adds to the shadow root. */
interface Styled {
  /** These join the element's own, before forced colours and whatever a subclass or another module adds. */
  baseStyles?: CSSResult;
  /** These go last. */
  styles?: CSSResult;
}

const loaderOf = cached((name: Name) => retriable<object>(IMPORTS[name]));
const modules = new Map<Name, Styled>();
const fetchModule = async (name: Name) => modules.set(name, await loaderOf(name)());

/** What the next gesture is likely to need. */
const toPrefetch: Name[] = ['overlays', 'timeGrid', 'year'];

/** Once for the page, and quietly: what fails is asked for again when it is used. */
export function prefetch(): void {
  for (const name of toPrefetch.splice(0)) fetchModule(name).catch(() => {});
}

/** Loads code for one element, and has it drawn again when the code is there. */
export class Capabilities {
  readonly pending = new Map<Name, Promise<unknown>>();
  /** These are not asked for again until this is cleared, or each render would start another attempt. */
  readonly failed = new Set<Name>();

  constructor(private readonly runtime: Runtime) {}

  async load<N extends Name>(name: N): Promise<Capability<N>> {
    await fetchModule(name);
    return this.get(name)!;
  }

  /** Sends for a module even if it has failed, because the user has asked for it anew. */
  askAgain(name: Name): void {
    this.failed.delete(name);
    this.get(name);
  }

  /** The module if it has arrived. If not, it is sent for. */
  get<N extends Name>(name: N): Capability<N> | undefined {
    const { host, root } = this.runtime;
    const module = modules.get(name);
    const sheet = (module?.baseStyles ?? module?.styles)?.styleSheet;
    const sheets = root?.adoptedStyleSheets;
    if (sheet && sheets && !sheets.includes(sheet))
      sheets.splice(module!.baseStyles ? sheets.indexOf(forcedColorStyles.styleSheet!) : sheets.length, 0, sheet);
    if (!module && !this.pending.has(name) && !this.failed.has(name)) {
      const loading = this.load(name).catch((error: unknown) => {
        this.failed.add(name);
        warn(`its ${name} code was not loaded: ${messageOf(error)}`);
      });
      this.pending.set(
        name,
        loading.then(() => {
          this.pending.delete(name);
          host.requestUpdate();
        }),
      );
    }
    return module as Capability<N> | undefined;
  }
}
