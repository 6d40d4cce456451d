import 'statecal';
import 'statecal/devtools';
import './shared/site.js';
import { offerFiles } from './shared/open-file.js';
import { serialize } from './shared/serialize.js';
import { keepEntries } from './shared/stored-entries.js';

const calendar = document.querySelector('#calendar');
const stored = keepEntries(calendar);
offerFiles(calendar, stored.pause);
document.querySelector('#reset').addEventListener('click', stored.reset);

const zone = document.querySelector('#zone');
for (const name of new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])) {
  zone.add(new Option(name.replaceAll('_', ' '), name));
}
zone.addEventListener('change', () => (calendar.timeZone = zone.value || undefined));

document.querySelector('#stately').addEventListener('click', async () => {
  const { createBrowserInspector } = await import('@statelyai/inspect');
  calendar.inspect = createBrowserInspector({ serialize }).inspect;
});
