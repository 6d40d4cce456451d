import 'statecal';
import { sampleEntries } from './shared/sample-entries.js';
import './shared/site.js';

const leader = document.querySelector('#leader');
const follower = document.querySelector('#follower');
leader.entries = follower.entries = sampleEntries();

// A toolbar that knows nothing but the chart.
const EVENTS = {
  'Previous period': { type: 'nav.previous' },
  'Next period': { type: 'nav.next' },
  'Go to today': { type: 'nav.today' },
  'Week view': { type: 'view.set', view: 'week' },
  'Month view': { type: 'view.set', view: 'month' },
  'Peek back': { type: 'peek.previous' },
  'Peek ahead': { type: 'peek.next' },
  'Open an entry': { type: 'menu.open', entryId: 'client-workshop' },
  'Close the menu': { type: 'menu.close' },
};
for (const [label, event] of Object.entries(EVENTS)) {
  const button = document.querySelector('#remote').appendChild(document.createElement('button'));
  const enable = () => (button.disabled = !leader.snapshot.can(event));
  button.append(label);
  button.addEventListener('click', () => leader.send(event));
  leader.addEventListener('state-change', enable);
  enable();
}

// Going to the date that is already active changes nothing, so this comes to rest.
leader.addEventListener('state-change', () => (follower.activeDate = leader.activeDate));
follower.addEventListener('state-change', () => (leader.activeDate = follower.activeDate));

// The view and the date live in the address.
function addressOf({ view, activeDate: { year, month, day } }) {
  const date = [year, month, day].map((part, index) => String(part).padStart(index ? 2 : 4, '0')).join('-');
  return `?${new URLSearchParams({ view, date })}`;
}

function followAddress() {
  const query = new URLSearchParams(location.search);
  if (query.has('view')) leader.restoreState({ version: 1, view: query.get('view'), activeDate: query.get('date') });
  history.replaceState(null, '', addressOf(leader));
}

followAddress();
addEventListener('popstate', followAddress);
leader.addEventListener('state-change', () => {
  if (addressOf(leader) !== location.search) history.pushState(null, '', addressOf(leader));
});
