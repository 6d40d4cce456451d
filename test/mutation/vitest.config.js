import { ALIASES, ROOT } from '../../scripts/source.mjs';

export default {
  root: ROOT,
  resolve: { alias: ALIASES },
  test: { include: ['test/mutation/killers.js'], testTimeout: 60_000 },
};
