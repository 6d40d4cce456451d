/** A short, safe picture of any value, for messages about bad input. */
export function describe(value: unknown): string {
  try {
    // A promise, a response or a map would be `{}` as JSON.
    const isData = typeof value === 'string' || /^\[object (Object|Array)/.test({}.toString.call(value));
    const json = isData ? JSON.stringify(value) : 'null';
    // An invalid Dayjs value is `null` as JSON.
    const text = json === 'null' ? String(value) : json;
    return text.length > 80 ? `${text.slice(0, 79).replace(/\p{Cs}$/u, '')}…` : text;
  } catch {
    return typeof value;
  }
}

/** Not by `instanceof`, which fails for an error from another frame. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return typeof message === 'string' ? message : describe(error);
}
