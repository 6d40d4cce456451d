import { running } from '../support/chart.js';

/** Gives the machine actors that end only when a walk says `{ settle: index, ok }`, so in any order. */
export function withHeldActors(machine) {
  const pending = [];
  const hold = () => new Promise((resolve, reject) => pending.push({ resolve, reject }));
  return {
    machine: running(hold, machine),
    async settle({ settle, ok }) {
      const [load] = pending.splice(settle % (pending.length || 1), 1);
      if (ok) load?.resolve();
      else load?.reject(new Error('refused'));
      await new Promise(setImmediate);
    },
  };
}
