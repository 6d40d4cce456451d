import { intl } from './intl.js';

/** "tomorrow", "in 3 weeks" */
export function relativeText(locale: string, days: number): string {
  const distance = Math.abs(days);
  const [unit, length] =
    distance < 14
      ? (['day', 1] as const)
      : distance < 61
        ? (['week', 7] as const)
        : distance < 730
          ? (['month', 30.44] as const)
          : (['year', 365.25] as const);
  const count = Math.sign(days) * Math.round(distance / length);
  return intl('RelativeTimeFormat', locale, { numeric: 'auto' }).format(count, unit);
}
