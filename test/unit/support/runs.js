/** How many cases a slow search tries: all of them in Vitest's `long` project, and the first fifth otherwise. */
export const runs = (all) => (process.env.LONG_SEARCH ? all : Math.ceil(all / 5));
