// The cases that only this package runs. Each makes its input, then returns its steps; a timed step gives milliseconds.
import { painted, timed } from './clock.js';
import { asFetched, isoDate, isoTime, seededEntries, START } from './data.js';
import { drawn, stage } from './round.js';
import { ACTIONS, allUpdated, mount, SELECTORS, toEntry } from './statecal.js';

const entriesOf = (count, change = () => ({})) =>
  asFetched(seededEntries(count).map((seed, index) => ({ ...toEntry(seed), ...change(seed, index) })));

/** A thousand things that start in January and come again each week. */
const weeklyEntries = (daysFrom, fields) =>
  asFetched(
    seededEntries(1000).flatMap((seed) =>
      daysFrom(seed.firstDay % 28).map((day) => ({
        ...toEntry(seed),
        id: `${seed.id}-${day}`,
        start: isoTime(day, seed.start),
        end: isoTime(day, seed.end),
        ...fields,
      })),
    ),
  );

/** Gives the longest task since the call. The browser reports only those of 50 ms or more. */
function watchTasks() {
  let longest = 0;
  new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  return () => longest;
}

const step =
  (action, selector = SELECTORS.entry) =>
  async () => {
    const milliseconds = await timed(action, allUpdated);
    for (const calendar of stage.children) drawn(selector, calendar);
    return milliseconds;
  };

const tour = (first) => ({
  first: step(first),
  next: step(ACTIONS.next),
  week: step(ACTIONS.week),
  year: step(ACTIONS.year, SELECTORS.year),
});
const tourOf = (entries, properties) => tour(() => mount({ entries, ...properties }));

function icsOfSize(bytes) {
  const compact = (text) => text.replace(/[-:]/g, '');
  const events = [];
  let length = 0;
  for (const { id, title, allDay, firstDay, lastDay, start, end } of seededEntries(bytes / 100)) {
    const moment = (day, minute) =>
      allDay ? `;VALUE=DATE:${compact(isoDate(day))}` : `;TZID=Europe/Berlin:${compact(isoTime(day, minute))}00`;
    const event = [
      'BEGIN:VEVENT',
      `UID:${id}`,
      'DTSTAMP:20250101T000000Z',
      `DTSTART${moment(firstDay, start)}`,
      `DTEND${moment(allDay ? lastDay + 1 : lastDay, end)}`,
      `SUMMARY:${title}`,
      'DESCRIPTION:Review the plan\\, agree on the next steps and\r\n  write them down.',
      'END:VEVENT\r\n',
    ].join('\r\n');
    events.push(event);
    if ((length += event.length) >= bytes) break;
  }
  return new Blob(['BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:bench\r\n', ...events, 'END:VCALENDAR\r\n']);
}

/** Times the change of a drawn entry's heading, which the calendar writes into `entries`. */
async function rename(place) {
  const calendar = stage.firstChild;
  const { entryId } = drawn(SELECTORS.entry)[place].dataset;
  const heading = `Renamed ${place}`;
  calendar.send({ type: 'edit.revise', entryId });
  await calendar.updateComplete;
  await painted();
  const milliseconds = await step(() => calendar.send({ type: 'edit.commit', heading }))();
  if (!calendar.entries.some((entry) => entry.heading === heading)) throw new Error('the change was not accepted');
  return milliseconds;
}

const CASES = {
  scale: (count) => tourOf(entriesOf(count)),

  replace() {
    const entries = entriesOf(100_000);
    let replaced;
    return {
      async first() {
        await step(() => mount({ entries }))();
        const index = Number(drawn(SELECTORS.entry)[0].dataset.entryId.slice(1));
        replaced = entries.with(index, { ...entries[index], heading: `${entries[index].heading} Changed` });
      },
      async replace() {
        const milliseconds = await step(() => (stage.firstChild.entries = replaced))();
        if (!drawn(SELECTORS.entry).some((entry) => entry.textContent.includes('Changed'))) {
          throw new Error('the replaced entry is not drawn');
        }
        return milliseconds;
      },
    };
  },

  accept() {
    const entries = entriesOf(100_000);
    return {
      first: step(() => mount({ entries, editable: true })),
      // The first change also loads the editing code.
      warmUp: () => rename(0),
      accept: () => rename(1),
    };
  },

  /** In a room of its own the entry collides with nothing, so every neighbour is looked at before `allowEdit` is asked. */
  judge() {
    const entries = entriesOf(100_000, (_, index) => ({ resourceId: index }));
    let askedAt;
    const allowEdit = () => void (askedAt = performance.now());
    return {
      first: step(() => mount({ entries, editable: true, overlap: 'deny', view: 'week', allowEdit })),
      async judge() {
        const calendar = stage.firstChild;
        calendar.send({ type: 'edit.move', entryId: drawn(SELECTORS.entry)[0].dataset.entryId });
        await calendar.updateComplete;
        const moves = 200;
        let total = 0;
        for (let move = 0; move < moves; move++) {
          const [start, end] = [0, 60].map((later) => isoTime(68 + (move % 7), 480 + (move % 40) * 15 + later));
          askedAt = NaN;
          calendar.send({ type: 'edit.preview', start, end });
          const sentAt = performance.now();
          await calendar.updateComplete;
          total += askedAt - sentAt;
          await painted();
        }
        if (Number.isNaN(total)) throw new Error('a move was not judged');
        return total / moves;
      },
    };
  },

  zone: () =>
    tourOf(
      entriesOf(100_000, () => ({ timeZone: 'America/New_York' })),
      { timeZone: 'Europe/Berlin' },
    ),

  // 1 April is in the grid of March, in that of April, and in the week.
  crowded: () => tourOf(entriesOf(5000, ({ start, end }) => ({ start: isoTime(90, start), end: isoTime(90, end) }))),

  series: () => tourOf(weeklyEntries((day) => [day], { rrule: 'FREQ=WEEKLY' })),

  occurrences: () =>
    tourOf(weeklyEntries((day) => Array.from({ length: Math.ceil((365 - day) / 7) }, (_, week) => day + 7 * week))),

  ics() {
    const src = URL.createObjectURL(icsOfSize(10_000_000));
    let longest;
    const steps = tour(async () => {
      const calendar = mount({});
      await calendar.updateComplete;
      await painted();
      longest = watchTasks();
      calendar.src = src;
      while (!calendar.shadowRoot.querySelector(SELECTORS.entry)) {
        if (calendar.snapshot.matches({ source: 'failed' })) throw new Error('the file was not loaded');
        await painted();
      }
    });
    return { ...steps, longest: () => longest() };
  },

  /** With `inSight`, the clock stops when the four calendars on the screen are painted. */
  many({ count = 28, inSight = false } = {}) {
    const lists = Array.from({ length: count }, () => entriesOf(1000));
    const style = 'float:left;width:640px;height:500px';
    const everywhere = (action) => async () => {
      const start = performance.now();
      const all = timed(action, allUpdated);
      await Promise.all([...stage.children].slice(0, 4).map((calendar) => calendar.updateComplete));
      await painted();
      const first = performance.now() - start;
      const milliseconds = await all;
      for (const calendar of stage.children) {
        calendar.scrollIntoView();
        await painted();
        drawn(`${SELECTORS.entry}, ${SELECTORS.year}`, calendar);
      }
      scrollTo(0, 0);
      await timed(() => {}, allUpdated);
      return inSight ? first : milliseconds;
    };
    const send = (event) => everywhere(() => [...stage.children].forEach((calendar) => calendar.send(event)));
    return {
      first: everywhere(() => lists.forEach((entries) => mount({ entries }, style))),
      next: send({ type: 'nav.next' }),
      week: send({ type: 'view.set', view: 'week' }),
      year: send({ type: 'view.set', view: 'year' }),
    };
  },

  navigations() {
    const calendar = mount({ entries: entriesOf(1000) });
    const view = (name) => ({ type: 'view.set', view: name });
    const [next, previous] = [{ type: 'nav.next' }, { type: 'nav.previous' }];
    let unseenYear = 2030;
    return {
      async repeat(count) {
        for (let done = 0; done < count; done += 10) {
          // A year never shown before reveals a cache by date that has no limit.
          const away = { type: 'nav.goto', date: `${unseenYear++}-06-15` };
          const home = { type: 'nav.goto', date: START };
          for (const event of [
            next,
            view('week'),
            next,
            view('day'),
            previous,
            away,
            view('year'),
            view('month'),
            next,
            home,
          ]) {
            calendar.send(event);
            await calendar.updateComplete;
          }
          await painted();
        }
        drawn(SELECTORS.entry);
      },
    };
  },

  /** Five entries, so that the warm-up fills the history and the 32 versions that are kept of each. */
  edits() {
    const calendar = mount({ entries: entriesOf(1000), editable: true });
    let done = 0;
    return {
      async repeat(count) {
        await calendar.updateComplete;
        for (const last = done + count; done < last; done++) {
          const entries = drawn(SELECTORS.entry);
          const heading = `Renamed ${done}`;
          calendar.send({ type: 'edit.revise', entryId: entries[done % 5].dataset.entryId });
          await calendar.updateComplete;
          calendar.send({ type: 'edit.commit', heading });
          await calendar.updateComplete;
          await painted();
          if (!calendar.entries.some((entry) => entry.heading === heading))
            throw new Error('a change was not accepted');
        }
      },
    };
  },

  attachments() {
    const entries = entriesOf(1000);
    return {
      async repeat(count) {
        for (let done = 1; done <= count; done++) {
          const calendar = mount({ entries });
          await calendar.updateComplete;
          await painted();
          if (done === count) drawn(SELECTORS.entry);
          calendar.remove();
        }
        await painted();
      },
    };
  },
};

window.extra = {
  prepare(name, argument) {
    this.steps = CASES[name](argument);
  },
  run(name, argument) {
    return this.steps[name](argument);
  },
};
