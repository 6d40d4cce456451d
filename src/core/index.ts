export type { CalendarDate, DateInput } from './date.js';
export { weekNumber, type WeekRule } from './week.js';
export type { DayData, DayDataSource } from './day-data.js';
export {
  monthTable,
  monthTables,
  type Day,
  type MonthInput,
  type MonthTable,
  type TableOptions,
} from './month-table.js';
