/** A short, safe picture of any value, for messages about bad input. */
export function describe(value: unknown): string {
  try {
    const isData = typeof value === 'string' || (typeof value === 'object' && !(value instanceof Date));
    const text = isData ? JSON.stringify(value) : String(value);
    return text.length > 80 ? `${text.slice(0, 79).replace(/\p{Cs}$/u, '')}…` : text;
  } catch {
    return typeof value;
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : typeof error === 'string' ? error : describe(error);
