// One round of one library. An adapter has `convert`, `actions`, `selectors`, and perhaps `pending`.
import { timed } from './clock.js';
import { asFetched, seededEntries, SHOWN_DAYS } from './data.js';

export const stage = document.querySelector('#stage');

function* deepQuery(root, selector) {
  for (const element of root.querySelectorAll('*')) {
    if (element.matches(selector)) yield element;
    if (element.shadowRoot) yield* deepQuery(element.shadowRoot, selector);
  }
}

function isOnScreen(element) {
  const { width, height, top, bottom } = element.getBoundingClientRect();
  return (
    width > 0 && height > 0 && bottom > 0 && top < innerHeight && element.checkVisibility({ visibilityProperty: true })
  );
}

/** The matching elements that a user can see. A collapsed or empty calendar times well, so none is an error. */
export function drawn(selector, root = document) {
  const elements = [...deepQuery(root.shadowRoot ?? root, selector)].filter(isOnScreen);
  if (!elements.length) throw new Error(`nothing on screen matches ${selector}`);
  return elements;
}

export function checkDays(elements, entries, [from, to]) {
  for (const element of elements) {
    const text = (element.shadowRoot ?? element).textContent;
    const entry = entries[/Entry (\d+)\./.exec(text)?.[1]];
    if (!entry || entry.lastDay < from || entry.firstDay > to) {
      throw new Error(`"${text.trim()}" is drawn, but is no entry of the days that should show`);
    }
  }
}

export function offerRound({ convert, actions, selectors, pending }) {
  let entries;
  let input;
  window.round = {
    prepare(count) {
      entries = seededEntries(count);
      if (convert) input = asFetched(entries.map(convert));
    },
    run: (action) => timed(() => actions[action](input), pending),
    check(action) {
      const elements = drawn(action === 'year' ? selectors.year : selectors.entry);
      if (convert && action !== 'year') checkDays(elements, entries, SHOWN_DAYS[action]);
    },
  };
}
