import 'statecal';
import './shared/site.js';

const ENGLISH = {
  locale: 'en',
  currency: 'EUR',
  rates: { garden: 120, sea: 180 },
  other: { lang: 'zh-Hans', href: '?lang=zh' },
  text: {
    hotel: 'Tidewick House',
    about: 'Twelve quiet rooms beside the old lighthouse, with breakfast on the terrace.',
    otherLanguage: '中文（含农历）',
    choose: 'Choose your dates',
    holidays: 'Public holidays',
    noCountry: 'None',
    holidaysFailed: 'The holidays could not be loaded. Reload the page to try again.',
    rules: 'Prices are per room and night. Stay from 2 to 14 nights. You can check out on a sold-out day.',
    stay: 'Your stay',
    room: 'Room',
    garden: 'Garden room',
    gardenAbout: 'Double bed, 24 m²',
    sea: 'Sea-view suite',
    seaAbout: 'King bed, balcony, 38 m²',
    checkIn: 'Check-in',
    checkOut: 'Check-out',
    nights: 'Nights',
    total: 'Total',
    reserve: 'Reserve',
    reset: 'Start again',
    submitted: 'The hotel is invented, so nothing is booked. The form submitted:',
  },
};

const CHINESE = {
  locale: 'zh-Hans',
  currency: 'CNY',
  rates: { garden: 480, sea: 720 },
  lunar: true,
  other: { lang: 'en', href: 'booking.html' },
  text: {
    hotel: '汐灯小筑',
    about: '老灯塔旁的十二间安静客房，早餐设在露台。',
    otherLanguage: 'English',
    choose: '选择入住日期',
    holidays: '其他国家的假日',
    noCountry: '不显示',
    holidaysFailed: '假日加载失败，请刷新页面重试。',
    rules: '价格为每间每晚。可连住 2 至 14 晚，售罄当天仍可退房。',
    stay: '您的行程',
    room: '房型',
    garden: '花园房',
    gardenAbout: '双人床，24 平方米',
    sea: '海景套房',
    seaAbout: '特大床，带阳台，38 平方米',
    checkIn: '入住',
    checkOut: '退房',
    nights: '晚数',
    total: '总价',
    reserve: '预订',
    reset: '重新选择',
    submitted: '酒店为虚构，不会产生订单。表单提交的内容：',
  },
};

const COUNTRIES = ['BR', 'DE', 'FR', 'GB', 'JP', 'MX', 'US'];
const DAY_MS = 86_400_000;

const edition = new URLSearchParams(location.search).get('lang') === 'zh' ? CHINESE : ENGLISH;
const { locale, currency, rates, lunar = false, text } = edition;
const find = (selector) => document.querySelector(selector);
const [form, calendar, country] = ['form', 'lms-calendar', '#country'].map(find);

document.documentElement.lang = locale;
for (const node of document.querySelectorAll('[data-text]')) node.textContent = text[node.dataset.text];
Object.assign(find('#language'), edition.other);
Object.assign(calendar, { locale, currency, lunar });

/** Stands in for the hotel's stock. Friday and Saturday nights cost a quarter more. */
function nightAt(time) {
  const date = new Date(time);
  const factor = (date.getUTCDay() >= 5 ? 1.25 : 1) * ([6, 7].includes(date.getUTCMonth()) ? 1.2 : 1);
  const remaining = { 3: 0, 4: 0, 9: 2, 14: 1, 17: 0 }[(time / DAY_MS) % 29];
  return { price: Math.round(rates[form.elements.room.value] * factor), remaining };
}

let holidayOn;

// A new function tells the calendar that the data has changed.
function showDays() {
  calendar.dayData = ({ year, month, day }) => {
    const time = Date.UTC(year, month - 1, day);
    const holiday = holidayOn?.(year, new Date(time).toISOString().slice(0, 10));
    return { ...nightAt(time), ...(holiday && { holiday }) };
  };
}

const money = new Intl.NumberFormat(locale, { style: 'currency', currency, maximumFractionDigits: 0 });
const dates = new Intl.DateTimeFormat(locale, { weekday: 'short', month: 'short', day: 'numeric', timeZone: 'UTC' });

function showStay() {
  const [from, to] = calendar.value ? calendar.value.split('/').map(Date.parse) : [];
  const nights = to ? Array.from({ length: (to - from) / DAY_MS }, (_, index) => nightAt(from + index * DAY_MS)) : [];
  find('#check-in').textContent = from ? dates.format(from) : '–';
  find('#check-out').textContent = to ? dates.format(to) : '–';
  find('#nights').textContent = nights.length || '–';
  find('#total').textContent = money.format(nights.reduce((sum, { price }) => sum + price, 0));
  find('#receipt').hidden = true;
}

async function loadHolidays(code) {
  const { default: Holidays } = await import('date-holidays');
  const holidays = new Holidays(code, { languages: [locale.slice(0, 2), 'en'], types: ['public'] });
  const years = {};
  return (year, date) => (years[year] ??= holidays.getHolidays(year)).find((day) => day.date.startsWith(date))?.name;
}

async function showHolidays() {
  const code = country.value;
  const loaded = code ? await loadHolidays(code).catch(console.warn) : undefined;
  if (code !== country.value) return;
  find('#problem').hidden = !code || !!loaded;
  holidayOn = loaded;
  showDays();
}

function showAll() {
  showStay();
  showHolidays();
}

const regions = new Intl.DisplayNames(locale, { type: 'region' });
country.append(...COUNTRIES.map((code) => new Option(regions.of(code), code)));

form.addEventListener('change', ({ target }) => (target === calendar ? showStay() : showAll()));
// The event comes before the controls are reset.
form.addEventListener('reset', () => setTimeout(showAll));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  find('#submitted').textContent = Array.from(new FormData(form), (field) => field.join('=')).join('\n');
  find('#receipt').hidden = false;
  find('#receipt').focus();
});
// Going back to the page restores the controls without a change event.
addEventListener('pageshow', showAll);
showAll();
