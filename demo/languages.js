import 'statecal';
import { sampleEntries } from './shared/sample-entries.js';
import './shared/site.js';
import { loadWelshFormats, welshMessages } from './shared/welsh.js';

const LOCALES = 'en ar bn cs cy da de el es fa fi fr he hi id it ja ko nb nl pl pt ru sv th tr uk vi zh-Hans zh-Hant';

const calendar = document.querySelector('lms-calendar');
const language = document.querySelector('#language');
const tag = document.querySelector('#tag');
const status = document.querySelector('#status');

for (const locale of LOCALES.split(' ')) {
  const name = locale === 'cy' ? 'Cymraeg' : new Intl.DisplayNames(locale, { type: 'language' }).of(locale);
  language.add(Object.assign(new Option(name, locale), { lang: locale }));
}

const SYSTEMS = 'gregory persian islamic-umalqura hebrew ethiopic indian buddhist japanese'.split(' ');
const ZONES = ['America/New_York', 'Europe/Berlin', 'Asia/Kolkata', 'Asia/Kathmandu', 'Australia/Sydney'];
const systemNames = new Intl.DisplayNames('en', { type: 'calendar' });

for (const select of document.querySelectorAll('[data-sets]')) {
  const { sets } = select.dataset;
  if (sets === 'secondTimeZone') select.append(...ZONES.map((zone) => new Option(zone)));
  else select.append(...SYSTEMS.map((id) => new Option(systemNames.of(id), id)));
  select.addEventListener('change', () => (calendar[sets] = select.value));
}

for (const control of [language, tag]) control.addEventListener('change', () => (calendar.locale = control.value));
calendar.addEventListener('locale-error', ({ detail }) => (status.textContent = detail.message));
calendar.addEventListener('locale-ready', ({ detail: { locale } }) => {
  language.value = tag.value = locale;
  status.textContent = '';
  history.replaceState(null, '', `?${new URLSearchParams({ locale })}`);
});

calendar.entries = sampleEntries();
calendar.messages = { cy: welshMessages };
calendar.intlLoader = loadWelshFormats;
calendar.locale = new URLSearchParams(location.search).get('locale') ?? 'de';
