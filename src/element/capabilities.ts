import type { CSSResult } from 'lit';
import { cached } from '../core/cached.js';
import { messageOf } from '../core/describe.js';
import { retriable } from '../core/import-again.js';
import { warn } from '../views/shared/host-input.js';
import type { Runtime } from './runtime.js';

/** All code that loads on first use. A module's `styles` join the shadow root. */
const IMPORTS = {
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

const loaderOf = cached((name: Name) => retriable<object>(IMPORTS[name]));
const modules = new Map<Name, { styles?: CSSResult }>();

/** Loads code for one element, and has it drawn again when the code is there. */
export class Capabilities {
  readonly pending = new Map<Name, Promise<unknown>>();
  /** These are not asked for again until this is cleared, or each render would start another attempt. */
  readonly failed = new Set<Name>();

  constructor(private readonly runtime: Runtime) {}

  async load<N extends Name>(name: N): Promise<Capability<N>> {
    modules.set(name, await loaderOf(name)());
    return this.get(name)!;
  }

  /** The module if it has arrived. If not, it is sent for. */
  get<N extends Name>(name: N): Capability<N> | undefined {
    const { host, root } = this.runtime;
    const module = modules.get(name);
    const sheet = module?.styles?.styleSheet;
    if (sheet && root && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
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
