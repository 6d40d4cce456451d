import 'statecal';
import { sampleEntries } from './shared/sample-entries.js';
import './shared/site.js';

const THEMES = ['default', 'ink', 'soft', 'brutalist', 'midnight'];

const sheet = Object.assign(document.createElement('link'), { rel: 'stylesheet' });
const buttons = THEMES.map((name) => Object.assign(document.createElement('button'), { textContent: name }));

function show(name) {
  sheet.href = new URL(`../src/themes/${name}.css`, import.meta.url);
  for (const button of buttons) button.ariaPressed = button.textContent === name;
  history.replaceState(null, '', `?theme=${name}`);
}

const asked = new URLSearchParams(location.search).get('theme');
show(THEMES.includes(asked) ? asked : 'soft');
document.head.append(sheet);
for (const button of buttons) button.addEventListener('click', () => show(button.textContent));
document.querySelector('#themes').append(...buttons);
document.querySelector('#scheme').addEventListener('change', ({ target }) => {
  document.documentElement.style.colorScheme = target.value;
});
document.querySelector('lms-calendar').entries = sampleEntries();
