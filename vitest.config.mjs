import { ALIASES } from './scripts/source.mjs';

const project = (name, include, timeout) => ({
  resolve: { alias: ALIASES },
  test: { name, include, testTimeout: timeout, hookTimeout: timeout },
});

export default {
  test: {
    projects: [
      project('unit', ['test/unit/**/*.test.{js,ts}', 'test/released/*.node.test.js'], 120_000),
      // These install packages or need further browsers, so `npm test` leaves them to `.ci/run`.
      project('checks', ['test/{package,cross-browser,drop-in,shared-files}/*.test.js'], 600_000),
    ],
  },
};
