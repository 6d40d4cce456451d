// Welsh has no built-in text, and Chromium has no date formats for it. This file supplies both.
export const welshMessages = {
  calendar: 'Calendr',
  today: 'Heddiw',
  previous: 'Blaenorol',
  next: 'Nesaf',
  view: 'Golwg',
  day: 'Dydd',
  week: 'Wythnos',
  month: 'Mis',
  year: 'Blwyddyn',
  weekNumber: 'Wythnos {n}',
  weekNumberShort: 'W{n}',
  allDay: 'Drwy’r dydd',
  noTitle: '(Dim teitl)',
  close: 'Cau',
  earlierDays: 'Dyddiau cynharach',
  laterDays: 'Dyddiau diweddarach',
  allDayEntries: 'Digwyddiadau drwy’r dydd',
  more: '+{n} arall',
  entries: { two: '{n} ddigwyddiad', other: '{n} digwyddiad' },
};

/** In order: each polyfill needs the ones before it, and comes before its data. */
export async function loadWelshFormats(locale) {
  if (new Intl.Locale(locale).language !== 'cy') return;
  await import('@formatjs/intl-pluralrules/polyfill-force.js');
  await import('@formatjs/intl-pluralrules/locale-data/cy.js');
  await import('@formatjs/intl-numberformat/polyfill-force.js');
  await import('@formatjs/intl-numberformat/locale-data/cy.js');
  await import('@formatjs/intl-datetimeformat/polyfill-force.js');
  await import('@formatjs/intl-datetimeformat/locale-data/cy.js');
  await import('@formatjs/intl-relativetimeformat/polyfill-force.js');
  await import('@formatjs/intl-relativetimeformat/locale-data/cy.js');
  await import('@formatjs/intl-listformat/polyfill-force.js');
  await import('@formatjs/intl-listformat/locale-data/cy.js');
}
