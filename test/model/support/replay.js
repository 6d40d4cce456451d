// Replays one path against a real element, and compares it with the oracle after every step.
import { expect } from 'chai';
import { REGIONS } from '../regions/index.js';
import { expectFocus, focusOf } from './focus.js';
import { ENTRIES, ask, differs, initialState, merge, nextState, sentFor } from './oracle.js';
import { Page } from './page.js';

const FIRED = Object.assign({}, ...REGIONS.map((region) => region.domEvents));
const byType = ([a], [b]) => a.localeCompare(b);

/** A change of data alone is not reported, so the last snapshot that was may hold an earlier store. */
const withoutData = (snapshot) => snapshot && { value: snapshot.value, context: { ...snapshot.context, data: null } };

export class Replay {
  #page = new Page();
  #state = initialState();
  #heard = [];
  #snapshots = [];
  #focusedEntries = [];
  #announcedEntries = [];
  #vetoing = false;
  #confirm;

  /** `run` is shared by all paths: `{ mode, coverage, turns, vetoed, counts }`. */
  constructor(run) {
    this.run = run;
  }

  async play(scenario, path) {
    const done = [];
    try {
      await this.#open(scenario);
      for (const event of path) {
        const driver = this.#driverOf(event);
        done.push(`${JSON.stringify(event)} by ${driver.by}`);
        await this.#step(event, driver);
      }
    } catch (error) {
      error.message += `\nThe path, ending with the step that failed:\n${done.join('\n')}`;
      throw error;
    } finally {
      this.#page.close();
    }
  }

  async #open(scenario) {
    const page = this.#page;
    await page.open(async () => {
      page.calendar.entries = [...ENTRIES];
      await Promise.all(ask('setUp', page));
      await scenario.setUp?.(page);
    });
    // On the document, which hears only what bubbles.
    const { document } = page.window;
    for (const [type, read] of Object.entries(FIRED)) {
      document.addEventListener(type, (event) => {
        this.#heard.push([type, event.composed ? read(event.detail) : 'not composed']);
        if (this.#vetoing) event.preventDefault();
      });
    }
    document.addEventListener('state-change', ({ detail }) => this.#snapshots.push(detail.snapshot));
    document.addEventListener('clear-other-selections', ({ detail }) =>
      this.#announcedEntries.push(detail.exceptEntry.id),
    );
    page.calendar.shadowRoot.addEventListener('focusin', ({ target: { dataset } }) => {
      if (dataset.entryId) this.#focusedEntries.push(dataset.entryId);
    });
    this.#confirm = this.run.coverage.watch(page.calendar.actor);
    this.#expectScene(this.#state);
  }

  /** What only the surroundings can cause is caused that way in both modes. Several gestures for an event take turns. */
  #driverOf(event) {
    const before = this.#state;
    const after = nextState(before, event);
    const send = {
      by: 'send',
      async run(page) {
        await Promise.all(ask('readies', page, before, event));
        for (const one of sentFor(before, event, after)) page.calendar.send(one);
      },
    };
    const [cause] = ask('causes', before, event, after);
    if (cause || this.run.mode === 'send') return cause ?? send;

    const gestures = ask('gestures', before, event, after).filter(
      (gesture) => !ask('forbids', gesture, before, after).includes(true),
    );
    if (!gestures.length) return ask('calls', before, event, after)[0] ?? send;
    const choice = gestures.map(({ by }) => by).join();
    const turn = this.run.turns.get(choice) ?? 0;
    this.run.turns.set(choice, turn + 1);
    return { ...gestures[turn % gestures.length], isGesture: true };
  }

  async #step(event, driver) {
    const page = this.#page;
    const before = this.#state;
    const states = [before, nextState(before, event)];
    const sequels = [];
    for (let sequel; ([sequel] = ask('sequel', states.at(-1))).length;) {
      sequels.push(sequel);
      states.push(nextState(states.at(-1), sequel));
    }
    const after = states.at(-1);

    await this.#tryVeto(driver);
    const focusBefore = focusOf(page);
    await this.#drive(driver, sequels);
    this.#expectScene(after);
    expectFocus(page, { before, after, driver, focusBefore });
    expect(this.#announcedEntries.splice(0), 'clear-other-selections').to.deep.equal(this.#focusedEntries.splice(0));

    const reports = states.slice(1).flatMap((state, index) => ask('reports', states[index], state, driver));
    expect(this.#heard.sort(byType), 'DOM events').to.deep.equal([...(driver.fires ?? []), ...reports].sort(byType));
    if (states.some((state) => differs(before, state))) {
      expect(withoutData(this.#snapshots.at(-1)), 'what state-change gave').to.deep.equal(
        withoutData(page.calendar.snapshot),
      );
    } else expect(this.#snapshots.length, 'state-change events').to.equal(0);

    this.#state = after;
    this.#confirm(Object.keys(merge('value', after)));
    this.run.counts.steps++;
    if (driver.isGesture) this.run.counts.gestures++;
  }

  async #drive(driver, sequels = []) {
    const page = this.#page;
    this.#heard = [];
    this.#snapshots = [];
    await driver.run(page);
    for (const sequel of sequels) await Promise.all(ask('allows', page, sequel));
    // What needs no download, such as loading English, ends before the next task.
    await new Promise((resolve) => setTimeout(resolve));
    await page.calendar.updateComplete;
  }

  /** The first time that a gesture fires a DOM event, the host cancels it, and nothing may happen. */
  async #tryVeto(driver) {
    const state = this.#state;
    const name = `${driver.by} ${driver.fires?.[0]?.[0]}`;
    if (!driver.fires?.length || this.run.vetoed.has(name)) return;
    if (ask('forbids', driver, state, state).includes(true)) return;
    this.run.vetoed.add(name);
    this.#vetoing = true;
    await this.#drive(driver);
    this.#vetoing = false;
    expect(this.#heard, 'DOM events of a cancelled gesture').to.deep.equal(driver.fires.slice(0, 1));
    this.#expectScene(state, 'after preventDefault(), ');
  }

  #expectScene(state, when = '') {
    const page = this.#page;
    const seen = merge('observe', page, state);
    const expected = merge('expected', state);
    expect(seen, `${when}what is shown`).to.have.all.keys(expected);
    for (const name of Object.keys(expected)) expect(seen[name], when + name).to.deep.equal(expected[name]);
    expect(page.calendar.snapshot.value, `${when}the active states`).to.deep.include(merge('value', state));
    expect([...page.calendar.snapshot.tags].sort(), `${when}tags`).to.deep.equal(
      [...new Set(ask('tags', state))].sort(),
    );
  }
}
