// A server whose requests arrive, and whose answers return, when a scheduler says so. It gives ids of its own.
const iso = ({ year, month, day }) => new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);

export class ModelServer {
  /** `{ calendar, entry }` by id. An entry's `content` names it through all its ids. */
  rows = new Map();
  /** What must never happen. */
  faults = [];
  /** Ids that another client has deleted, which the calendar cannot know at once. */
  removedByOthers = new Set();
  #count = 0;

  /** `fates` say in turn whether a request fails. */
  constructor(scheduler, fates) {
    this.scheduler = scheduler;
    this.fates = fates;
  }

  add(calendar, fields) {
    const entry = { ...fields, id: ++this.#count, editable: true };
    this.rows.set(entry.id, { calendar, entry });
    return entry;
  }

  source = (calendar) => (range) =>
    this.#request(`load ${calendar}`, () => {
      const [from, to] = [iso(range.from), iso(range.to)];
      return [...this.rows.values()]
        .filter((row) => row.calendar === calendar && row.entry.start.slice(0, 10) >= from)
        .filter((row) => row.entry.start.slice(0, 10) <= to)
        .map((row) => row.entry);
    });

  save =
    (calendar) =>
    ({ type, entry }) =>
      this.#request(`${type} ${entry.content}`, () => {
        if (type === 'create') return this.add(calendar, entry);
        if (this.rows.get(entry.id)?.calendar !== calendar) {
          if (!this.removedByOthers.has(entry.id)) this.faults.push(`${type} named the unknown id ${entry.id}`);
          throw new Error('404');
        }
        if (type === 'delete') return void this.rows.delete(entry.id);
        this.rows.set(entry.id, { calendar, entry: { ...entry } });
        return entry;
      });

  async #request(name, handle) {
    const fails = this.fates.shift();
    await this.scheduler.schedule(Promise.resolve(), `${name} arrives`);
    if (fails) throw new Error('503');
    const answer = structuredClone(handle());
    await this.scheduler.schedule(Promise.resolve(), `${name} returns`);
    return answer;
  }
}
