// The navigation that every page shares.
const PAGES = {
  'index.html': 'Calendar',
  'control.html': 'Control',
  'languages.html': 'Languages',
  'booking.html': 'Booking',
};

const nav = document.createElement('nav');
nav.appendChild(document.createElement('strong')).append('statecal');
for (const [href, label] of Object.entries(PAGES)) {
  const link = Object.assign(nav.appendChild(document.createElement('a')), { href, textContent: label });
  if (href === (location.pathname.split('/').at(-1) || 'index.html')) link.ariaCurrent = 'page';
}
document.body.prepend(nav);
