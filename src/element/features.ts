import type { Effects, Inputs } from '../../machines/actors.js';
import type { Actions, Feature, FeatureParts, Host, Slot } from '../kit/host.js';
import type { Scene } from '../kit/scene.js';
import type { CodeController } from './code-controller.js';
import { plugIns } from './plug-ins.js';

/** Starts each feature once it is wanted and its code is there. It then stays for the life of the element. */
export class Features {
  readonly #started = new Map<Feature, FeatureParts>();

  constructor(
    private readonly host: Host,
    private readonly code: CodeController,
  ) {}

  /** Whether the view would look different in a moment. */
  get areChangingDays(): boolean {
    return plugIns.features.some(({ changesDays, code }) => changesDays && this.code.pending.has(code));
  }

  get #parts(): FeatureParts[] {
    return plugIns.features.flatMap((feature) => this.#started.get(feature) ?? []);
  }

  startWanted(): void {
    for (const feature of plugIns.features) {
      const { scene, live } = this.host;
      const isWanted = () => feature.wanted(scene) || (scene !== live.scene && feature.wanted(live.scene));
      if (!this.#started.has(feature) && isWanted()) this.#start(feature);
    }
  }

  extend(scene: Scene): Scene {
    return plugIns.features.reduce((extended, feature) => {
      const parts = this.#started.get(feature);
      return parts?.extend && feature.wanted(scene) ? parts.extend(extended) : extended;
    }, scene);
  }

  slot(name: Slot, scene: Scene): unknown[] {
    // A place for each feature, so that one which starts late does not have the others' elements made anew.
    return plugIns.features.map((feature) => this.#started.get(feature)?.slots?.[name]?.(scene));
  }

  capture(): Record<string, unknown> {
    return Object.assign({}, ...this.#parts.map((parts) => parts.capture?.())) as Record<string, unknown>;
  }

  action(name: string): Actions[string] | undefined {
    return this.#parts.find(({ actions }) => actions?.[name])?.actions![name];
  }

  partsWith(ability: 'createAt' | 'startDrag'): FeatureParts | undefined {
    return this.#parts.find((parts) => parts[ability]);
  }

  /** Runs at once when it can. Otherwise it waits for the code, so that no event is dropped. */
  async run<Name extends keyof Effects>(name: Name, input: Inputs[Name], signal: AbortSignal): Promise<void> {
    const owner = plugIns.features.find(({ effects }) => effects?.includes(name))!;
    const { host, code } = this;
    if (!host.root || !this.#started.has(owner)) {
      await owner.code.load();
      // Features listen inside the shadow root, which the element makes when it is first attached.
      if (!host.root) await host.element.updateComplete;
      this.#start(owner);
    }
    // An edit may need what another feature adds to the store.
    this.startWanted();
    if (code.pending.size) await Promise.all(code.pending.values()).then(() => this.startWanted());
    const effect: Effects[Name] = (this.#started.get(owner)!.effects as Effects)[name];
    return effect(input, signal);
  }

  #start(feature: Feature): void {
    const code = this.host.use(feature.code);
    if (!code || this.#started.has(feature)) return;
    // Starting may send events, whose effects come back here.
    const parts: FeatureParts = {};
    this.#started.set(feature, parts);
    Object.assign(parts, code.start(this.host));
    this.host.element.requestUpdate();
  }
}
