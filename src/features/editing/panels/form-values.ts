import type { EditFields } from '../../../../machines/edit-types.js';
import {
  DAY_MINUTES,
  LAST_DAY,
  MINUTE_MS,
  dateText,
  dayAt,
  isSupportedDay,
  readDay,
  type DayNumber,
} from '../../../core/date.js';
import { textIn } from '../../../core/entry.js';
import { readMoment } from '../../../core/entry-span.js';
import type { Fields } from '../../../core/fields.js';
import { daysToFirst, readRepeat, repeatOf, ruleOf } from '../../../core/repeat.js';
import { givenResourceIds, type ResourceId } from '../../../core/resources.js';
import { fixedZone } from '../../../core/zone.js';
import type { FormField } from '../../../kit/options.js';
import type { StoredItem } from '../../../store/entry-list.js';
import { isSame } from '../../../store/patch.js';
import { areSameIds, assignedBy, assignmentTo } from '../resources.js';
import type { ResourceModel } from './resource-fields.js';
import { wallText } from '../times.js';
import { looksSame } from './own-fields.js';
import type { RepeatModel } from './repeat-fields.js';
import { NO_REPEAT, repeatIn, valuesOf, weekdaysOf, type RepeatValues } from './repeat-values.js';

/** Where a repeat's last day begins. */
const WEEKS_AHEAD = 13;
const TEXTS = ['heading', 'location', 'content', 'color', 'calendarId'] as const;

/** What the form's inputs hold, by their names. A date or time that is incomplete is empty. */
export type FormValues = Record<(typeof TEXTS)[number] | `${'start' | 'end'}${'Date' | 'Time'}`, string> & {
  allDay: boolean;
};

const minutesOf = (text: string): number =>
  readDay(text.split('T')[0]) * DAY_MINUTES +
  (text.includes('T') ? Date.parse(`1970-01-01T${text.slice(11)}Z`) / MINUTE_MS : 0);

export function fieldsOfItem(item: StoredItem, own: readonly FormField[]): EditFields {
  const { entry, allDay, start, end, firstDay, lastDay, list } = item;
  return {
    fields: Object.fromEntries(own.map(({ name }) => [name, (entry as Fields)[name]])),
    heading: textIn(entry, 'heading'),
    location: textIn(entry, 'location'),
    content: textIn(entry, 'content'),
    color: textIn(entry, 'color'),
    calendarId: list.home.calendarId,
    resourceIds: givenResourceIds(entry),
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
  /** The host's own, by name. */
  readonly fields: Fields = {};
  resources: ResourceModel = { ids: [], search: '' };
  isTouched = false;
  #repeat: RepeatValues;
  readonly #firstRepeat: RepeatValues;
  /** A rule that came with an event. It goes on as it came, until its fields are changed. */
  #givenRule: string | undefined;
  /** From the start of an occurrence that was moved, to the day that its rule gave it. */
  readonly #toRuleDay: number = 0;
  /** In minutes. It outlasts a start that is half typed. */
  #length = 0;
  #lostDay = false;
  #resent: EditFields = {};

  /** With `occurrence`, it edits a series. */
  constructor(
    private readonly original: EditFields,
    private readonly firstDay: number,
    private readonly occurrence?: StoredItem,
  ) {
    this.#repeat = NO_REPEAT;
    this.take(original);
    if (occurrence) {
      const ruleDay = dayAt(readMoment(occurrence.entry.recurrenceId, fixedZone(0)).wall);
      this.#toRuleDay = ruleDay - occurrence.firstDay || 0;
      this.#repeat = valuesOf(repeatOf(occurrence.series!, occurrence.list.reading), this.#anchor);
    }
    this.#firstRepeat = this.#repeat;
  }

  get #anchor(): DayNumber {
    const day = readDay(this.values.startDate);
    return (Number.isNaN(day) ? readDay(this.original.start!.slice(0, 10)) : day) + this.#toRuleDay;
  }

  get repeat(): RepeatModel {
    const hasCustom = [this.#firstRepeat, this.#repeat].some(({ repeat }) => repeat === 'custom');
    return { values: this.#repeat, anchor: this.#anchor, hasCustom };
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
    Object.assign(this.fields, fields.fields);
    this.resources = { ...this.resources, ids: assignedBy(fields) ?? this.resources.ids };
    this.#takeTimes(fields);
    if (fields.rrule === undefined) return;
    const start = minutesOf(this.times.start);
    const first = { start, end: start, allDay: values.allDay };
    this.#givenRule = fields.rrule;
    this.#repeat = fields.rrule ? valuesOf(readRepeat(fields.rrule, first, fixedZone(0)), this.#anchor) : NO_REPEAT;
  }

  #takeTimes({ start, end }: EditFields): void {
    const { values } = this;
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

  setRepeat({ name, value, checked }: HTMLInputElement, calendarSystem: string): void {
    const others = weekdaysOf(this.#repeat, this.#anchor).filter((weekday) => weekday !== Number(value));
    const days = (checked ? [...others, Number(value)] : others).sort();
    this.#repeat = { ...this.#repeat, [name]: name === 'repeatDays' ? days : value };
    if (name === 'repeat') this.#repeat.calendarSystem = calendarSystem === 'gregory' ? undefined : calendarSystem;
    if (name === 'repeatEnds')
      this.#repeat.repeatUntil ||= dateText(Math.min(LAST_DAY, this.#anchor + WEEKS_AHEAD * 7));
    this.#givenRule = undefined;
    this.isTouched = true;
  }

  setResource(at: number, id: ResourceId): void {
    this.resources = { ...this.resources, ids: this.resources.ids.toSpliced(at, 1, id) };
    this.isTouched = true;
  }

  setOwn(name: string, value: unknown): void {
    this.fields[name] = value;
    this.isTouched = true;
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
    const own = Object.entries(this.fields).filter(
      ([name, value]) => name in (held.fields ?? {}) || !looksSame(value, original.fields?.[name]),
    );
    const ids = givenResourceIds({ resourceIds: this.resources.ids });
    const isReassigned = assignedBy(held) || !areSameIds(ids, original.resourceIds ?? []);
    return {
      ...(isReassigned && assignmentTo(ids)),
      ...Object.fromEntries(texts.map((name) => [name, values[name]])),
      ...(hasMoved && times),
      ...(own.length > 0 && { fields: Object.fromEntries(own) }),
      ...this.#ruleChanges(held),
    };
  }

  /** A rule whose fields are as they were is left as it is written. */
  #ruleChanges(held: EditFields): EditFields {
    const { values, times, occurrence } = this;
    if (this.#givenRule !== undefined) return { rrule: this.#givenRule };
    const repeat = repeatIn(this.#repeat, this.#anchor, this.firstDay);
    const first = repeatIn(this.#firstRepeat, this.#anchor, this.firstDay);
    if (
      this.#repeat.repeat === 'custom' ||
      (isSame(repeat, first) && this.#repeat.repeat === this.#firstRepeat.repeat && held.rrule === undefined)
    )
      return {};
    if (!repeat) return { rrule: '' };
    // The series' own start is not in the form, so its rule names its days in full.
    if (occurrence) return { rrule: ruleOf(repeat, values.allDay, '') };
    const days = daysToFirst(repeat, this.#anchor);
    const later = (time: string): string => dateText(readDay(time.slice(0, 10)) + days) + time.slice(10);
    const moved = days > 0 && this.length >= 0 && { start: later(times.start), end: later(times.end) };
    return { rrule: ruleOf(repeat, values.allDay, values.startDate), ...moved };
  }

  #moveEnd(): void {
    const end = minutesOf(this.times.start) + this.#length;
    if (!isSupportedDay(dayAt(end))) return;
    this.values.endDate = dateText(dayAt(end));
    if (!this.values.allDay) this.values.endTime = wallText(end).slice(11);
  }
}
