import type { ReactiveController } from 'lit';
import type { Runtime } from './runtime.js';

/** A part of the element that follows its life cycle and shares its runtime. */
export abstract class Controller implements ReactiveController {
  constructor(protected readonly runtime: Runtime) {
    runtime.host.addController(this);
  }

  hostConnected?(): void;
  hostDisconnected?(): void;
  hostUpdate?(): void;
  hostUpdated?(): void;
}
