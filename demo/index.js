import 'statecal';
import { offerFiles } from './shared/open-file.js';
import { sampleEntries } from './shared/sample-entries.js';

const calendar = document.querySelector('#calendar');
calendar.entries = sampleEntries();
offerFiles(calendar);
