// Static markup of a month, with no data work: the least that any action can cost.
import { offerRound, stage } from './round.js';

const bar = '<div class="entry" style="margin:2px;background:#1565c0;color:white">Entry</div>';

function show(firstNumber) {
  const days = Array.from(
    { length: 42 },
    (_, index) => `<div style="border:1px solid #ddd">${((firstNumber + index) % 31) + 1}${bar.repeat(4)}</div>`,
  );
  const markup = `<div style="display:grid;grid-template-columns:repeat(7,1fr);height:900px">${days.join('')}</div>`;
  return () => void (stage.innerHTML = markup);
}

offerRound({
  selectors: { entry: '.entry', year: '.entry' },
  actions: { first: show(0), next: show(1), week: show(2), year: show(3) },
});
