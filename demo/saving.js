import 'statecal';
import './shared/site.js';

const calendar = document.querySelector('lms-calendar');
const switches = document.querySelector('#switches');

// Only a page that Vite serves has `hot`. A static build has no server.
if (import.meta.hot) {
  const settings = await (await fetch('/api/settings')).json();
  for (const [name, value] of Object.entries(settings)) switches.elements[name].value = value;
  switches.addEventListener('change', () =>
    fetch('/api/settings', { method: 'PUT', body: JSON.stringify(Object.fromEntries(new FormData(switches))) }),
  );
  document.querySelector('#reload').addEventListener('click', () => calendar.send({ type: 'source.reload' }));
  await import('./recipes/saving.js');
} else {
  switches.remove();
  document.querySelector('#no-server').hidden = false;
  calendar.editable = false;
}
