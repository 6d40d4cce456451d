import { defaultReporter } from '@web/test-runner';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { launchOptions } from './.tools/browser.mjs';
import { bundleTests } from './.tools/wtr-bundle.mjs';
import { countsReporter } from './.tools/wtr-counts.mjs';
import { driver } from './.tools/wtr-driver.mjs';
import { feeds } from './.tools/wtr-feeds.mjs';
import { gate } from './.tools/wtr-gate.mjs';

const feedServer = feeds();

export default {
  files: ['test/{browser,model}/**/*.test.js', 'test/released/*.browser.test.js'],
  concurrency: 2,
  browsers: [
    playwrightLauncher({
      launchOptions: await launchOptions(),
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
