import { dateText, toDate, type CalendarDate, type DayNumber } from './date.js';

/** What a day carries. Other fields reach `renderDay`. */
export interface DayData {
  label?: string;
  /** In the element's `currency`. */
  price?: number;
  /** 0 means sold out, and so disabled. */
  remaining?: number;
  /** The holiday's name. */
  holiday?: string;
  /** A weekend day on which people work. */
  workday?: boolean;
  disabled?: boolean;
  [field: string]: unknown;
}

/** A record by `'YYYY-MM-DD'`, or a function of the date. */
export type DayDataSource<Data = DayData> =
  Readonly<Record<string, Data | undefined>> | ((date: CalendarDate) => Data | undefined);

export const dataOfDay = <Data>(source: DayDataSource<Data> | undefined, day: DayNumber): Data | undefined =>
  typeof source === 'function' ? source(toDate(day)) : source?.[dateText(day)];

export const isSoldOut = ({ remaining }: DayData): boolean => typeof remaining === 'number' && remaining <= 0;
