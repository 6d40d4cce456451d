import { ALIASES, ROOT } from '../../scripts/source.mjs';

export default {
  root: ROOT,
  resolve: { alias: ALIASES },
  test: { include: ['test/mutation/{killers,loads}.js', 'test/unit/chart-edges.test.js'], testTimeout: 60_000 },
};
