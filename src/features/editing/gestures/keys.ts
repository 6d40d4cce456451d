import type { CalendarEvent } from '../../../../machines/types.js';
import { DAY_MINUTES, clamp, dayAt, isWithin, toDate, type DayNumber } from '../../../core/date.js';
import type { Item, Span } from '../../../core/entry.js';
import { toItem } from '../../../core/entry-index.js';
import { boundsOf } from '../../../core/period.js';
import { aimAt } from '../../../kit/data.js';
import { canPick } from '../../../kit/gestures.js';
import { dayOfCell, forwardOf } from '../../../kit/grid.js';
import { headingOf, whenText } from '../../../kit/item-text.js';
import type { DayControl, Scene } from '../../../kit/scene.js';
import { Controller } from '../../../kit/controller.js';
import { allows } from '../../../kit/events.js';
import { givenId, knownResources, resourceAround } from '../../../kit/resources.js';
import { assignmentIn, reassigned } from '../resources.js';
import type { Host, ResourceDay } from '../../../kit/host.js';
import type { Saver } from '../saver.js';
import type { Verdicts } from '../rules/verdicts.js';
import { HOUR, shifted, timed, timesOf, wholeDays, type Edge } from '../times.js';
import { usualSpan } from './click.js';
import { drafted, finish, hasHours, isGesture } from './draft.js';
import { Landing } from './landing.js';

/** The times of an entry that had none. */
const MORNING = timed(9 * HOUR, HOUR);
/** These would open a menu or turn the page in the middle of a gesture. */
const IDLE_KEYS = [' ', 'Home', 'End', 'PageUp', 'PageDown'];

/** The letter that a key types or, on a layout without Latin letters, the one in its place. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[ -~]$/.test(key) ? key : (/^Key(.)$/.exec(code)?.[1] ?? '')).toLowerCase();

/** Where the hours pass midnight, the small hours are in the column of the day before. */
function columnOf({ hours }: Scene, { start, allDay }: Span): DayNumber {
  const minute = start - dayAt(start) * DAY_MINUTES;
  return dayAt(start) - Number(!allDay && minute < hours.start && minute + DAY_MINUTES < hours.end);
}

/** How far an arrow goes, in minutes; 0 for any other key. */
function strideOf(host: Host, { key, shiftKey, altKey }: KeyboardEvent, item: Item): number {
  const { scene, view } = host;
  const { options, shown } = scene;
  const day = shiftKey && !altKey ? item.lastDay : columnOf(scene, item);
  const days = (count: number): number => (shown.add(day, count) - day) * DAY_MINUTES;
  const isTimed = hasHours(host) && !item.allDay;
  const across = forwardOf(scene, key);
  if (across) return view?.layout === 'line' && isTimed ? across * options.snapMinutes : days(across);
  // Among resources the arrows are taken, so these go from day to day.
  const page = view?.resourceTarget && { PageDown: 1, PageUp: -1 }[key];
  if (page) return days(page);
  const down = { ArrowDown: 1, ArrowUp: -1 }[key];
  if (!down || view?.layout === 'line') return 0;
  if (view?.layout === 'list') return days(down);
  return down * (isTimed ? options.snapMinutes : 7 * DAY_MINUTES);
}

/** Moves, resizes and creates by keyboard. */
export class Keys extends Controller {
  readonly #landing: Landing;
  /** Whether keys have had a part in the gesture that is under way. */
  #isLeading = false;
  /** The times of day to go back to from all day. */
  #hours = MORNING;
  /** The resource in which the gesture began, and the one that it has reached. */
  #home: string | undefined;
  #resource: string | undefined;
  /** The end of the preview to scroll to, once it is drawn. */
  #reveal: Edge | undefined;

  constructor(
    host: Host,
    saver: Saver,
    private readonly verdicts: Verdicts,
    private readonly announce: (text: string) => void,
  ) {
    super(host);
    this.#landing = new Landing(host, saver);
    const capture = { capture: true };
    host.listen('keydown', (event) => this.#key(event), capture);
    host.listen('pointerdown', () => this.#leave(), capture);
    // A render may drop focus and give it back.
    const checkFocus = () => host.element.updateComplete.then(() => host.root.activeElement || this.#leave());
    host.listen('focusout', () => this.#isLeading && void checkFocus(), capture);
  }

  override hostDisconnected(): void {
    this.#leave();
  }

  override hostUpdated(): void {
    const { host } = this;
    if (host.scene.disabled) this.#leave();
    if (!isGesture(host.scene.snapshot)) this.#isLeading = false;
    const pieces = this.#reveal ? host.all('.preview') : [];
    pieces.at(this.#reveal === 'end' ? -1 : 0)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.#reveal = undefined;
  }

  /** The user has gone elsewhere, so focus stays where they put it. */
  #leave(): void {
    if (!this.#isLeading) return;
    this.#isLeading = false;
    this.#landing.forget();
    if (isGesture(this.host.scene.snapshot)) this.host.send({ type: 'edit.cancel' });
  }

  #key(event: KeyboardEvent): void {
    const target = event.target as DayControl;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || target.matches('input, select, textarea')) return;
    // The form, too, creates an entry, and keys must not commit past what was typed there.
    if (this.host.all('.editor').length) return;
    const isUsed = isGesture(this.host.scene.snapshot)
      ? (this.#isLeading || !!target.closest('.view')) && this.#continue(event)
      : this.#start(target, event);
    if (!isUsed) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #start(target: DayControl, event: KeyboardEvent): boolean {
    const { host } = this;
    const letter = event.altKey ? '' : letterOf(event);
    this.#home = this.#resource = resourceAround(target);
    if (letter === 'n' && target.matches('.day')) {
      const cell = { day: dayOfCell(target), resourceId: this.#home };
      if (!canPick(host.scene, cell.day)) return false;
      return this.#open({
        type: 'edit.create',
        ...timesOf(usualSpan(host, cell)),
        ...assignmentIn(host.scene.options, cell.resourceId),
      });
    }
    const { item } = target;
    const isStep = item && event.altKey && (strideOf(host, event, item) || this.#targetOf(event, item));
    const aim = item && (letter === 'm' || isStep) && aimAt(host, item);
    return !!aim && this.#open({ type: 'edit.move', ...aim }, isStep ? event : undefined);
  }

  #open(opening: CalendarEvent, step?: KeyboardEvent): boolean {
    const { host } = this;
    if (!host.scene.snapshot.can(opening)) return false;
    host.send(opening);
    host.send({ type: 'list.close' });
    this.#lead();
    if (step) this.#step(step);
    const { format } = host.scene;
    const item = drafted(host)?.item;
    if (item) this.announce(`${headingOf(item, format)}, ${this.#placeText(item)}. ${format.text('keyboardHint')}`);
    this.#reveal ??= 'start';
    return true;
  }

  #placeText(item: Item): string {
    const { options, format } = this.host.scene;
    const titles = knownResources(options, item).map(({ title }) => title);
    return [[...titles, ...whenText(item, format)].join(', '), this.verdicts.refusal() ?? []].flat().join('. ');
  }

  #lead(): void {
    if (this.#isLeading) return;
    this.#isLeading = true;
    this.#hours = MORNING;
    this.#landing.expect();
  }

  #continue(event: KeyboardEvent): boolean {
    const { host } = this;
    const { key } = event;
    this.#lead();
    const refusal = key === 'Enter' ? this.verdicts.refusal() : undefined;
    // The gesture goes on, so that another place can be tried.
    if (refusal !== undefined) this.announce(refusal);
    else if (key === 'Enter') finish(host, this.verdicts);
    else if (key === 'Escape') {
      host.send({ type: 'edit.cancel' });
      this.announce(host.scene.format.text('cancelled'));
    } else if (key === 'Tab') this.#leave();
    else if (this.#step(event)) {
      // Also when the step was refused, so that a key never goes unanswered.
      const item = drafted(host)?.item;
      if (item) this.announce(this.#placeText(item));
      return true;
    }
    return key === 'Enter' || key === 'Escape' || IDLE_KEYS.includes(key);
  }

  #step(event: KeyboardEvent): boolean {
    const item = drafted(this.host)?.item;
    if (!item) return false;
    const stride = strideOf(this.host, event, item);
    const target = this.#targetOf(event, item);
    if (target) this.#reassign(item, target);
    else if (stride && event.shiftKey) {
      const edge = event.altKey ? 'start' : 'end';
      const span = { ...item, [edge]: item[edge] + stride };
      if (span.end > span.start) this.#propose(span, edge);
    } else if (stride) this.#propose(shifted(item, stride));
    else if (letterOf(event) === 'a' && !event.altKey) this.#propose(this.#toggled(item));
    else return false;
    return true;
  }

  #targetOf(event: KeyboardEvent, item: Item): ResourceDay | undefined {
    const { host } = this;
    const resourceId = this.#resource;
    if (resourceId === undefined || event.shiftKey) return undefined;
    return host.view?.resourceTarget?.(host, { day: this.#dayOf(item), resourceId }, event);
  }

  #dayOf(item: Item): DayNumber {
    const { scene } = this.host;
    return clamp(columnOf(scene, item), scene.range.from, scene.range.to);
  }

  #reassign(item: Item, { day, resourceId }: ResourceDay): void {
    const { host } = this;
    const held = drafted(host)!.original ?? { entry: { resourceId: givenId(host.scene.options, this.#home!) } };
    const span = shifted(item, (day - this.#dayOf(item)) * DAY_MINUTES);
    this.#resource = resourceId;
    host.send({
      type: 'edit.preview',
      ...timesOf(span),
      ...reassigned(host.scene.options, held, this.#home, resourceId),
    });
    host.send({ type: 'resource.goto', resourceId });
    this.#reveal = 'start';
  }

  #toggled(item: Item): Span {
    if (item.allDay) return shifted(this.#hours, item.firstDay * DAY_MINUTES);
    this.#hours = shifted(item, -dayAt(item.start) * DAY_MINUTES);
    return wholeDays(item.firstDay, item.lastDay);
  }

  #propose(span: Span, edge?: Edge): void {
    const { host } = this;
    const item = toItem({} as Item['entry'], '', span);
    const shift = host.view?.layout === 'hours' ? columnOf(host.scene, span) - item.firstDay : 0;
    const [firstDay, lastDay] = [item.firstDay + shift, item.lastDay + shift];
    const day = edge ? (edge === 'start' ? firstDay : lastDay) : clamp(host.scene.activeDay, firstDay, lastDay);
    const preview = { type: 'edit.preview', ...timesOf(span) } as const;
    if (!host.scene.snapshot.can(preview) || !this.#show(day)) return;
    host.send(preview);
    this.#reveal = edge ?? 'start';
  }

  /** Turns the page if it has to. False when the day is out of bounds, or the host refuses. */
  #show(day: DayNumber): boolean {
    const { host } = this;
    if (!isWithin(day, boundsOf(host.scene.snapshot.context))) return false;
    if (isWithin(day, host.scene.range) || !host.scene.shown.has(day)) return true;
    if (!allows(host.element, 'switchdate', { direction: day > host.scene.activeDay ? 'next' : 'previous' }))
      return false;
    host.send({ type: 'nav.goto', date: toDate(day), nearest: true });
    return true;
  }
}
