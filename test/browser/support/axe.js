// Checks a calendar against axe-core. A feature joins with `await expectAccessible(calendar)`.
import axe from 'axe-core';
import { expect } from 'chai';

// Rules that axe leaves off by default are turned on. Only those of level AAA and withdrawn ones stay off.
const rules = Object.fromEntries(
  axe.getRules().map(({ ruleId, tags }) => [ruleId, { enabled: !tags.some((tag) => /aaa$|^deprecated$/.test(tag)) }]),
);

/** One line for each rule that is broken, with the first element that breaks it. */
export async function violationsOf(calendar) {
  // A page puts its content in a landmark; that is no job of the calendar's.
  calendar.parentElement.role ??= 'main';
  // A colour that is still fading would be measured halfway.
  for (const animation of calendar.shadowRoot.getAnimations())
    if (animation instanceof CSSTransition) animation.finish();
  const { violations } = await axe.run(calendar, {
    rules,
    resultTypes: ['violations'],
    selectors: false,
    preload: false,
  });
  return violations.map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html} ${nodes[0].failureSummary}`);
}

export async function expectAccessible(calendar) {
  const violations = await violationsOf(calendar);
  expect(violations.length, violations.join('\n')).to.equal(0);
}
