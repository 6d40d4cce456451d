import type { CalendarSnapshot } from '../../machines/calendar.js';
import type { CalendarContext } from '../../machines/types.js';
import { toDate } from '../core/date.js';
import { memo } from '../core/memo.js';
import { Controller } from '../kit/controller.js';
import { report } from '../kit/events.js';
import type { Host } from '../kit/host.js';

/** A host that assigns a fresh array at each `state-change` must not cause another. A cleared history and failed saves are reported. */
const isDataAlone = ({ context, value }: CalendarSnapshot, previous: CalendarSnapshot): boolean =>
  context.data !== previous.context.data &&
  context.data?.store?.clearedAt === previous.context.data?.store?.clearedAt &&
  context.data?.store?.failures.length === previous.context.data?.store?.failures.length &&
  JSON.stringify(value) === JSON.stringify(previous.value) &&
  (Object.keys(context) as (keyof CalendarContext)[]).every(
    (name) => name === 'data' || context[name] === previous.context[name],
  );

/** Tells the host what has happened, whoever caused it. */
export class Reports extends Controller {
  readonly #range = memo<void>();
  /** A listener from before the upgrade must not meet an element that is half built. */
  isBuilt = false;

  constructor(host: Host) {
    super(host);
    host.onStep((snapshot, previous) => {
      if (!this.isBuilt) return;
      if (!isDataAlone(snapshot, previous)) report(host.element, 'state-change', { snapshot });
      if (previous.matches({ menu: 'open' }) && snapshot.matches({ menu: 'closed' }))
        report(host.element, 'menu-close', null);
    });
  }

  /** After every other part, so that a listener finds the calendar drawn. */
  reportRange(): void {
    const { from, to } = this.host.scene.range;
    this.#range([from, to], () => report(this.host.element, 'range-change', { from: toDate(from), to: toDate(to) }));
  }
}
