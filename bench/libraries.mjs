// Who is measured, on what, and against which targets.
export const ACTIONS = { first: 'first paint', next: 'next month', week: 'to week', year: 'to year' };

/** By the name of the adapter in `page`. Those with a `package` are the peers. */
export const LIBRARIES = {
  ours: { label: 'statecal' },
  fullcalendar: { label: 'FullCalendar', package: 'fullcalendar' },
  'fullcalendar-capped': { label: 'FullCalendar, capped', needsPeers: true },
  eventcalendar: { label: 'EventCalendar', package: '@event-calendar/core', lacks: 'year' },
  kalendus: { label: 'Kalendus', package: '@jpahd/kalendus' },
  floor: { label: 'floor' },
};

export const isPeer = (name) => Boolean(LIBRARIES[name].package);
/** Another library's code, whether or not the targets are held against it. */
export const isForeign = (name) => isPeer(name) || Boolean(LIBRARIES[name].needsPeers);
export const actionsOf = (name) => Object.keys(ACTIONS).filter((action) => action !== LIBRARIES[name].lacks);

/** How many times faster than the fastest peer, by number of entries. */
export const TARGETS = {
  200: { first: 1.2, next: 1, week: 1, year: 1 },
  1000: { first: 1.5, next: 1.2, week: 1.2, year: 1 },
  10_000: { first: 4, next: 4, week: 3, year: 1 },
  100_000: { first: 12, next: 20, week: 12 },
};
