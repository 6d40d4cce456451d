// The model's scenarios on the bare chart. It needs no browser, so it is quick enough for `npm run mutate`.
import { describe, expect, it, vi } from 'vitest';
import { REGIONS } from '../model/regions/index.js';
import { nameOf } from '../model/regions/views.js';
import { dateOf } from '../model/support/dates.js';
import { ask } from '../model/support/oracle.js';
import { movesOf } from '../model/support/paths.js';

// The drivers import it, and are not run here.
vi.mock('@web/test-runner-commands', () => ({}));

const day = (date) => date && dateOf(date);

/** What the chart's context and the oracle both know, each in its own words. */
const FACTS = {
  view: [({ view }) => view, nameOf],
  date: [({ activeDate }) => day(activeDate), ({ date }) => date],
  today: [({ today }) => day(today), ({ today }) => today],
  bounds: [({ min, max }) => [day(min), day(max)], ({ min, max }) => [min, max]],
  months: [({ months, monthOffset }) => [months, monthOffset], ({ months, monthOffset }) => [months, monthOffset]],
  span: [({ spanOffset }) => spanOffset, ({ spanOffset }) => spanOffset],
  week: [({ firstDay, weekDays }) => [firstDay, weekDays], ({ firstDay, weekDays }) => [firstDay, weekDays]],
  locale: [({ shownLocale }) => shownLocale, ({ shown }) => shown],
  list: [({ listDate }) => day(listDate), ({ list }) => list && list.date],
  menu: [({ menu }) => menu && (menu.entryId ?? menu.details.heading), ({ menu }) => menu && (menu.id ?? menu.heading)],
  query: [({ query }) => query, ({ query }) => query],
  hidden: [({ hiddenCalendars }) => hiddenCalendars, ({ hiddenIds }) => hiddenIds],
  shown: [({ shownCalendars }) => shownCalendars, ({ shownIds }) => shownIds],
  selection: [({ value, rangeStart }) => [value, day(rangeStart)], ({ picked, rangeStart }) => [picked, rangeStart]],
  saves: [({ saves }) => saves.length, ({ saves }) => saves],
};

const factsOf = (source, side) =>
  Object.fromEntries(Object.entries(FACTS).map(([name, read]) => [name, read[side](source)]));

describe("the bare chart has the oracle's states, tags and context", () => {
  it.each(REGIONS.flatMap((region) => region.scenarios ?? []))('$name', (scenario) => {
    const moves = movesOf(scenario);
    expect(moves).not.toHaveLength(0);
    for (const { event, chart, state } of moves) {
      const when = `after ${JSON.stringify(event)}`;
      expect(factsOf(chart.context, 0), when).toEqual(factsOf(state, 1));
      expect(chart.tags, when).toEqual(new Set(ask('tags', state)));
    }
  });
});
