import type { EditFields } from '../../../../machines/edit-types.js';
import { DAY_MINUTES, MINUTE_MS, dateText, dayAt, isSupportedDay, readDay } from '../../../core/date.js';
import { textIn } from '../../../core/entry.js';
import type { StoredItem } from '../../../store/entry-list.js';

const TEXTS = ['heading', 'location', 'content', 'color', 'calendarId'] as const;

/** What the form's inputs hold, by their names. A date or time that is incomplete is empty. */
export type FormValues = Record<(typeof TEXTS)[number] | `${'start' | 'end'}${'Date' | 'Time'}`, string> & {
  allDay: boolean;
};

/** `'YYYY-MM-DDTHH:mm'` */
export const wallText = (minutes: number): string => new Date(minutes * MINUTE_MS).toISOString().slice(0, 16);

const minutesOf = (text: string): number =>
  readDay(text.split('T')[0]) * DAY_MINUTES +
  (text.includes('T') ? Date.parse(`1970-01-01T${text.slice(11)}Z`) / MINUTE_MS : 0);

export function fieldsOfItem({ entry, allDay, start, end, firstDay, lastDay, list }: StoredItem): EditFields {
  return {
    heading: textIn(entry, 'heading'),
    location: textIn(entry, 'location'),
    content: textIn(entry, 'content'),
    color: textIn(entry, 'color'),
    calendarId: list.home.calendarId,
    start: allDay ? dateText(firstDay) : wallText(start),
    end: allDay ? dateText(lastDay) : wallText(end),
  };
}

/** What has been typed into the form, which may not be a possible entry yet. */
export class FormState {
  readonly values: FormValues = {
    heading: '',
    location: '',
    content: '',
    color: '',
    calendarId: '',
    allDay: false,
    startDate: '',
    endDate: '',
    startTime: '09:00',
    endTime: '10:00',
  };
  isTouched = false;
  /** In minutes. It outlasts a start that is half typed. */
  #length = 0;
  #lostDay = false;
  #resent: EditFields = {};

  constructor(private readonly original: EditFields) {
    this.take(original);
  }

  get times(): { start: string; end: string } {
    const { allDay, startDate, startTime, endDate, endTime } = this.values;
    return allDay
      ? { start: startDate, end: endDate }
      : { start: `${startDate}T${startTime}`, end: `${endDate}T${endTime}` };
  }

  /** In minutes; NaN while a date or time is incomplete. */
  get length(): number {
    const { start, end } = this.times;
    return minutesOf(end) - minutesOf(start);
  }

  /** What was typed and then taken back is no change. */
  get hasChanges(): boolean {
    return this.isTouched && Object.keys(this.changes({})).length > 0;
  }

  take(fields: EditFields): void {
    const { values } = this;
    for (const name of TEXTS) values[name] = fields[name] ?? values[name];
    const { start, end } = fields;
    if (!start || !end) return;
    Object.assign(values, { allDay: !start.includes('T'), startDate: start.slice(0, 10), endDate: end.slice(0, 10) });
    if (!values.allDay) Object.assign(values, { startTime: start.slice(11), endTime: end.slice(11) });
    this.#length = this.length;
  }

  set(name: keyof FormValues, value: string | boolean): void {
    const { values } = this;
    Object.assign(values, { [name]: value });
    this.isTouched = true;
    // An entry that ends at midnight does not take up the day that begins then.
    if (name === 'allDay') {
      const endsAtMidnight = values.endTime === '00:00' && values.endDate > values.startDate;
      const shift = value ? -Number(endsAtMidnight) : Number(this.#lostDay);
      const day = readDay(values.endDate) + shift;
      if (isSupportedDay(day)) values.endDate = dateText(day);
      this.#lostDay = shift < 0;
    }
    if (name.startsWith('start') && this.#length >= 0) this.#moveEnd();
    else if (!Number.isNaN(this.length)) this.#length = this.length;
  }

  /** Counts these fields as changed, whatever they hold. */
  resend(fields: EditFields): void {
    this.#resent = { ...this.#resent, ...fields };
    this.isTouched = true;
  }

  /** The fields that differ from the original, and those that the draft holds already. */
  changes(draft: EditFields): EditFields {
    const { original, values, times } = this;
    const held = { ...this.#resent, ...draft };
    const texts = TEXTS.filter((name) => name in held || values[name] !== (original[name] ?? ''));
    const hasMoved = 'start' in held || times.start !== original.start || times.end !== original.end;
    return { ...Object.fromEntries(texts.map((name) => [name, values[name]])), ...(hasMoved && times) };
  }

  #moveEnd(): void {
    const end = minutesOf(this.times.start) + this.#length;
    if (!isSupportedDay(dayAt(end))) return;
    this.values.endDate = dateText(dayAt(end));
    if (!this.values.allDay) this.values.endTime = wallText(end).slice(11);
  }
}
