import { defaultReporter } from '@web/test-runner';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { launchOptions } from './scripts/browser.mjs';
import { LONG_RUNS } from './scripts/source.mjs';
import { bundleTests } from './test/runner/bundle.js';
import { countsReporter } from './test/runner/counts.js';
import { driver } from './test/runner/driver.js';
import { feeds } from './test/runner/feeds.js';
import { gate } from './test/runner/gate.js';

const feedServer = feeds();

export default {
  files: [
    'test/{browser,model}/**/*.test.js',
    'test/released/*.browser.test.js',
    ...LONG_RUNS.map((file) => `!${file}`),
  ],
  // More than two cores can run, because a page spends much of its time waiting for the next frame.
  concurrency: 4,
  browsers: [
    playwrightLauncher({
      launchOptions: launchOptions(),
      createBrowserContext: ({ browser }) =>
        browser.newContext({ viewport: { width: 1280, height: 900 }, locale: 'en-US' }),
    }),
  ],
  plugins: [bundleTests(), driver(), gate(), feedServer],
  middleware: [feedServer.middleware],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), countsReporter()],
  // Generous, because a slow machine must not fail a test: speed is for the benchmarks.
  testFramework: { config: { timeout: 120_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 1_200_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Tests</title></head><body style="margin:0"><script type="module" src="${framework}"></script></body></html>`,
};
