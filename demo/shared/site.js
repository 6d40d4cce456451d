// What every page shares: the navigation above it, and its code below.
import booking from '../recipes/booking.text.html?raw';
import caldav from '../recipes/caldav.text.html?raw';
import clinic from '../recipes/clinic.text.html?raw';
import control from '../recipes/control.text.html?raw';
import index from '../recipes/index.text.html?raw';
import languages from '../recipes/languages.text.html?raw';
import large from '../recipes/large.text.html?raw';
// oxlint-disable-next-line import/default -- `?raw` gives the file's text
import saving from '../recipes/saving.js?raw';
import rooms from '../recipes/rooms.text.html?raw';
import picker from '../recipes/picker.text.html?raw';
import themes from '../recipes/themes.text.html?raw';
import views from '../recipes/views.text.html?raw';

const PAGES = {
  index: ['Calendar', index],
  views: ['Views', views],
  saving: ['Saving', saving],
  clinic: ['Clinic', clinic],
  rooms: ['Rooms', rooms],
  caldav: ['CalDAV', caldav],
  booking: ['Booking', booking],
  picker: ['Picker', picker],
  languages: ['Languages', languages],
  themes: ['Themes', themes],
  large: ['100,000 entries', large],
  control: ['Control', control],
};

const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
// A static host may leave out the extension.
const current =
  location.pathname
    .split('/')
    .at(-1)
    .replace(/\.html$/, '') || 'index';

const nav = Object.assign(document.createElement('nav'), { lang: 'en' });
add(nav, 'strong', { textContent: 'statecal' });
for (const [name, [label]] of Object.entries(PAGES)) {
  add(nav, 'a', { href: `${name}.html`, textContent: label, ariaCurrent: name === current ? 'page' : null });
}
document.body.prepend(nav);
nav.scrollLeft = nav.querySelector('[aria-current]')?.offsetLeft - nav.clientWidth / 2;

const recipe = add(document.querySelector('main'), 'section', { className: 'recipe', lang: 'en' });
add(recipe, 'h2', { textContent: 'The code, in short' });
add(add(recipe, 'pre', { tabIndex: 0 }), 'code', { textContent: PAGES[current]?.[1] ?? index });
