import { dateText, isDate, readDay } from '../../core/date.js';
import type { DayData, DayDataSource } from '../../core/day-data.js';
import { describe } from '../../core/describe.js';
import { warn } from '../../kit/host-input.js';

const text = { takes: 'text', accepts: (value: unknown) => typeof value === 'string' };
const number = { takes: 'a finite number', accepts: Number.isFinite };
const flag = { takes: 'true or false', accepts: (value: unknown) => typeof value === 'boolean' };
const FIELDS = Object.entries({ label: text, price: number, remaining: number, holiday: text, workday: flag });

function warnOfStrayKey(source: DayDataSource | undefined): void {
  const isKey = (key: string) => isDate(key) && dateText(readDay(key)) === key;
  const stray = typeof source === 'object' ? Object.keys(source).find((key) => !isKey(key)) : undefined;
  if (stray !== undefined) warn(`dayData takes keys as 'YYYY-MM-DD', not ${describe(stray)}; it is not shown.`);
}

/** Makes a function that leaves out the fields that cannot be shown. It warns once for each field. */
export function dataChecker(source: DayDataSource | undefined): (data: DayData, date: string) => DayData {
  warnOfStrayKey(source);
  const warned = new Set<string>();
  return (data, date) => {
    const checked = { ...data };
    for (const [field, { takes, accepts }] of FIELDS) {
      const value = data[field];
      if (value === undefined || accepts(value)) continue;
      delete checked[field];
      if (value === null || warned.has(field)) continue;
      warned.add(field);
      warn(`a day's ${field} takes ${takes}, not ${describe(value)} (${date}); it is not shown.`);
    }
    return checked;
  };
}
