import type { ReactiveController } from 'lit';
import type { Host } from './host.js';

/** A part that follows the element's life cycle. Controllers run in the order in which they were made. */
export abstract class Controller implements ReactiveController {
  constructor(protected readonly host: Host) {
    host.element.addController(this);
  }

  hostConnected?(): void;
  hostDisconnected?(): void;
  hostUpdate?(): void;
  hostUpdated?(): void;
}
