import { retriable } from '../core/import-again.js';

/** A module that may not have been downloaded yet. */
export interface Code<Module> {
  /** For the message when it does not arrive. */
  name: string;
  module?: Module;
  load(): Promise<Module>;
}

/** Code that is part of the first load. */
export const ready = <Module>(module: Module): Code<Module> => ({ name: '', module, load: async () => module });

/** Code that loads on first use, once for the page. */
export function lazy<Module>(name: string, importModule: () => Promise<Module>): Code<Module> {
  const load = retriable(importModule);
  const code: Code<Module> = { name, load: async () => (code.module = await load()) };
  return code;
}
