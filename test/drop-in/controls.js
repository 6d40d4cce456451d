// Where a person finds the same control in each calendar. Playwright's selectors reach into shadow roots.
const unpadded = (date) => date.replaceAll('-0', '-');

export const CONTROLS = {
  kalendus: {
    button: (name) => `button[name=${name}]`,
    view: (name) => `[data-context=${name}]`,
    currentView: ['[data-context][aria-pressed=true]', 'data-context'],
    day: (date) => `[data-date="${unpadded(date)}"]`,
    dayHeading: (place) => `.day-label >> nth=${place}`,
    peek: (direction) => `.peek-indicator >> nth=${direction === 'next' ? 1 : 0}`,
    monthName: (place) => `.month-label >> nth=${place}`,
    weekNumber: (place) => `.cw-label >> nth=${place}`,
    entry: (heading) => `lms-calendar-entry:has-text("${heading}")`,
    menu: 'lms-menu[open] [role=dialog]',
    closeMenu: '.close-btn',
  },
  statecal: {
    button: (name) => `[part~=${name}-button]`,
    view: (name) => `[data-view=${name}][part~=view-button]`,
    currentView: ['[part~=view-button][aria-pressed=true]', 'data-view'],
    day: (date) => `[part~=day][data-date="${date}"]`,
    dayHeading: (place) => `[part~=weekday] [data-action=day] >> nth=${place}`,
    peek: (direction) => `[part~=peek-${direction}]`,
    monthName: (place) => `[part~=month-name] >> nth=${place}`,
    weekNumber: (place) => `[part~=week-number] >> nth=${place}`,
    entry: (heading) => `[part~=entry][aria-label*="${heading}"]`,
    menu: '[part~=menu]',
    closeMenu: '[part~=menu-close]',
  },
};
