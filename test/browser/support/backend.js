// A back end for one calendar, whose answers a test can hold back or fail. It gives ids of its own.
import { parts, settle, until } from './calendar.js';
import { isoDate } from './feeds.js';

export const at = (heading, day, id) => ({
  ...(id !== undefined && { id }),
  heading,
  start: `2025-06-${day}T09:00`,
  end: `2025-06-${day}T10:00`,
});

const headingOf = (piece) => piece.querySelector('bdi').textContent;
export const named = (calendar, heading) => parts(calendar, 'entry').find((piece) => headingOf(piece) === heading);
/** Each entry on screen as its heading and its day of the month, such as `Talk 11`. */
export const onScreen = (calendar) =>
  parts(calendar, 'entry')
    .map((piece) => `${headingOf(piece)} ${new Date(piece.item.start * 60_000).getUTCDate()}`)
    .sort();

export async function atRest(calendar) {
  await until(() => !calendar.snapshot.hasTag('busy'));
  await settle(calendar);
}

export class Backend {
  /** Every save, as its type and the id that it named. A creation names none. */
  log = [];
  loads = 0;
  /** The kinds of request, `load` and `save`, that wait for `answer` or `fail`. */
  holds = [];
  /** The kinds that fail at once. */
  fails = [];
  #held = [];

  constructor(rows = [], firstId = 100) {
    this.rows = structuredClone(rows);
    this.nextId = firstId;
  }

  get stored() {
    return this.rows.map(({ heading, start }) => `${heading} ${Number(start.slice(8, 10))}`).sort();
  }

  as(id, fields) {
    return { id, title: id, source: (range) => this.source(range), save: (change) => this.save(change), ...fields };
  }

  /** It reads when it is asked, so an answer that is held grows old. */
  source = async ({ from, to }) => {
    this.loads++;
    const rows = this.rows.filter(({ start }) => start >= isoDate(from) && start.slice(0, 10) <= isoDate(to));
    const answer = structuredClone(rows);
    await this.#turn('load');
    return answer;
  };

  save = async ({ type, entry }) => {
    this.log.push(type === 'create' ? type : `${type} ${entry.id}`);
    await this.#turn('save');
    const row = type === 'create' ? this.rows.length : this.rows.findIndex(({ id }) => id === entry.id);
    if (row < 0) throw new Error(`There is no entry ${entry.id}`);
    if (type === 'delete') return void this.rows.splice(row, 1);
    this.rows[row] = { ...entry, ...(type === 'create' && { id: this.nextId++ }) };
    return structuredClone(this.rows[row]);
  };

  /** Lets the oldest request of a kind go on, once there is one. */
  answer(calendar, kind = 'save') {
    return this.#end(calendar, kind, ({ resolve }) => resolve());
  }

  fail(calendar, kind = 'save') {
    return this.#end(calendar, kind, ({ reject }) => reject(new Error('Offline')));
  }

  async #end(calendar, kind, end) {
    const place = () => this.#held.findIndex((request) => request.kind === kind);
    await until(() => place() >= 0);
    end(this.#held.splice(place(), 1)[0]);
    await settle(calendar);
  }

  async #turn(kind) {
    if (this.fails.includes(kind)) throw new Error('Offline');
    if (this.holds.includes(kind)) await new Promise((resolve, reject) => this.#held.push({ kind, resolve, reject }));
  }
}
