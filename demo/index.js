import 'statecal';
import 'statecal/devtools';
import './shared/site.js';
import { offerFiles } from './shared/open-file.js';
import { sampleEntries } from './shared/sample-entries.js';

const calendar = document.querySelector('#calendar');
calendar.entries = sampleEntries();
offerFiles(calendar);

const zone = document.querySelector('#zone');
for (const name of new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])) {
  zone.add(new Option(name.replaceAll('_', ' '), name));
}
zone.addEventListener('change', () => (calendar.timeZone = zone.value || undefined));

document.querySelector('#stately').addEventListener('click', async () => {
  const { createBrowserInspector } = await import('@statelyai/inspect');
  calendar.inspect = createBrowserInspector().inspect;
});
