const calendar = document.querySelector('lms-calendar');
const byId = (id) => document.getElementById(id);

// Properties and listeners can be set before the element is defined.
calendar.activeDate = '2026-03-10';
calendar.entries = [{ heading: 'Design review', start: '2026-03-10T10:00', end: '2026-03-10T11:30' }];
calendar.addEventListener('open-menu', ({ detail }) => (byId('opened').value = detail.entry.heading));

byId('add').onclick = () => (calendar.entries = [...calendar.entries, { heading: 'Workshop', start: '2026-03-12' }]);
byId('german').onclick = () => (calendar.locale = 'de');

const showView = () => (byId('view').value = calendar.view);
calendar.addEventListener('state-change', showView);
import('statecal').then(showView);
