import { expect } from 'chai';
import { setViewport } from '../../browser/support/driver.js';
import { REGIONS } from '../regions/index.js';
import { Coverage } from './coverage.js';
import { pathsOf } from './paths.js';
import { Replay } from './replay.js';

/** A test for each scenario, and one for the coverage that they reach together. `mode` is 'gestures' or 'send'. */
export function describeReplay(mode) {
  describe(`The chart's paths, replayed through ${mode}`, () => {
    const coverage = new Coverage();
    const counts = { paths: 0, steps: 0, gestures: 0 };
    const vetoed = new Set();

    // In a shorter window, the Undo notice would lie where drags end.
    before(() => setViewport(1280, 900));

    for (const scenario of REGIONS.flatMap((region) => region.scenarios ?? [])) {
      it(scenario.name, async () => {
        const run = { mode, coverage, counts, vetoed, turns: new Map() };
        for (const path of pathsOf(scenario)) {
          await new Replay(run).play(scenario, path);
          counts.paths++;
        }
      });
    }

    it('cover every state and every transition', () => {
      const { paths, steps, gestures } = counts;
      console.log(
        `Chart coverage through ${mode}: ${coverage} (${paths} paths, ${steps} steps, ${gestures} by gesture)`,
      );
      expect(coverage.missing, 'what has no driver or no assertion (see test/README.md)').to.deep.equal([]);
    });
  });
}
