import 'statecal';

const iso = ({ year, month, day }) => new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);

async function request(url, options) {
  const response = await fetch(url, { headers: { 'content-type': 'application/json' }, ...options });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.status === 204 ? undefined : response.json();
}

const rest = (url) => ({
  source: ({ from, to }, { signal }) => request(`${url}?from=${iso(from)}&to=${iso(to)}`, { signal }),
  save({ type, entry }) {
    if (type === 'create') return request(url, { method: 'POST', body: JSON.stringify(entry) });
    if (type === 'change') return request(`${url}/${entry.id}`, { method: 'PUT', body: JSON.stringify(entry) });
    return request(`${url}/${entry.id}`, { method: 'DELETE' });
  },
});

document.querySelector('lms-calendar').calendars = [
  { id: 'work', title: 'Work', color: '#3b72e8', refreshSeconds: 30, ...rest('/api/work') },
  { id: 'home', title: 'Home', color: '#12a150', refreshSeconds: 30, ...rest('/api/home') },
  { id: 'town', src: '/api/town.ics' },
];
