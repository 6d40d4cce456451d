import { expect } from 'chai';
import { ask } from './oracle.js';

/** Names what has focus: 'nothing', 'day 2025-06-10', 'entry review', 'list entry shift-1', 'next-button'. */
export function focusOf({ calendar }) {
  const element = calendar.shadowRoot.activeElement;
  if (!element) return 'nothing';
  const { date, entryId, view, action, calendarId } = element.dataset;
  const place = entryId && element.closest('[part=list]') ? 'list' : undefined;
  return [place, element.part[0] ?? action ?? element.name, date ?? entryId ?? view ?? calendarId]
    .filter(Boolean)
    .join(' ');
}

/**
 * Focus stays where the gesture put it, unless a region says where it goes; the last region to speak is right.
 * 'inside' allows any of the calendar's controls. 'anywhere' is for a click on something that takes no focus.
 */
export function expectFocus(page, { before, after, driver, focusBefore }) {
  const held = driver.focus ?? focusBefore;
  const { oneOf } = ask('focus', before, after, held).at(-1) ?? { oneOf: [held] };
  const message = `focus, which was on ${held}`;
  if (oneOf.includes('inside')) expect(focusOf(page), message).not.to.equal('nothing');
  else if (!oneOf.includes('anywhere')) expect(focusOf(page), message).to.be.oneOf(oneOf);
}
