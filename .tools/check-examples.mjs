// Checks only the code in the README and the manual, which check-package.mjs also does.
import { checkDocExamples } from './adoption/doc-examples.mjs';
import { hostOfTarball } from './adoption/host.mjs';
import { launchBrowser } from './browser.mjs';

const host = await hostOfTarball();
const browser = await launchBrowser();
await checkDocExamples(browser, host).finally(() => browser.close());
