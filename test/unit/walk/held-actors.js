import { draftAfter, editSaver } from '../../../machines/edit.ts';
import { localeLoader } from '../../../machines/locale.ts';
import { sourceLoader } from '../../../machines/source.ts';

/** Gives the machine actors that end only when a walk says `{ settle: index, ok }`, so in any order. */
export function withHeldActors(machine) {
  const pending = [];
  const hold = () => new Promise((resolve, reject) => pending.push({ resolve, reject }));
  return {
    machine: machine.provide({
      actors: { loadLocale: localeLoader(hold), loadSource: sourceLoader(hold), saveEdit: editSaver(hold) },
      guards: { entryIsSeries: (step) => draftAfter(step).entryId === 'series', canUndo: () => true },
    }),
    async settle({ settle, ok }) {
      const [load] = pending.splice(settle % (pending.length || 1), 1);
      if (ok) load?.resolve();
      else load?.reject(new Error('refused'));
      await new Promise(setImmediate);
    },
  };
}
