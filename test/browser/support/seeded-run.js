// Makes every random move on a calendar, in an order that a seed chooses.
import { mount, settle } from './calendar.js';
import { MOVES, stageOf } from './random-moves.js';

export const EDIT_EVENTS = ['entry-create', 'entry-change', 'entry-delete'];

/** Chooses from a list, by a linear congruential generator. */
function pickerOf(seed) {
  let state = seed;
  return (list) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Each round makes every move once. `watch` is given the calendar before the first. */
export async function seededRun(seed, { rounds, properties, watch, moves = {} }) {
  const stage = stageOf(pickerOf(seed));
  const calendar = (stage.calendar = await mount({ ...properties, ...stage.properties }));
  for (const type of EDIT_EVENTS) calendar.addEventListener(type, stage.onEdit);
  watch?.(calendar);
  for (let round = 0; round < rounds; round++) {
    for (const left = Object.values({ ...MOVES, ...moves }); left.length;) {
      const [move] = left.splice(left.indexOf(stage.pick(left)), 1);
      await move(stage);
      await calendar.updateComplete;
      await nextTask();
    }
  }
  await settle(calendar);
  // So that the notice's timer sends nothing later.
  calendar.send({ type: 'notice.hide' });
  await settle(calendar);
  return stage;
}
