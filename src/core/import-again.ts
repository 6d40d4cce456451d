import { messageOf } from './describe.js';

let attempts = 0;

/**
 * Wraps a dynamic import so that calling it again after a failure really asks the server again.
 * Chromium remembers a failed import for the life of the page, but names its address in the
 * error, and the same address with a new query counts as another module.
 */
export function retriable<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  let failedAddress: string | undefined;

  const attempt = async (): Promise<Module> => {
    if (!failedAddress) return load();
    const address = new URL(failedAddress);
    address.searchParams.set('retry', String(++attempts));
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ address.href)) as Module;
  };
  return () =>
    (loading ??= attempt().catch((error: unknown) => {
      loading = undefined;
      failedAddress ??= /imported module: (https?:\S+)/.exec(messageOf(error))?.[1];
      throw error;
    }));
}
