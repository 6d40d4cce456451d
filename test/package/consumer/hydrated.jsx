// The manual's way to hydrate, rendered to text and hydrated in one page.
import { useCallback } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import 'statecal';

const ENTRIES = [{ heading: 'Design review', start: '2026-03-10' }];
Object.assign(globalThis, { renders: 0, opened: [] });
const onOpen = ({ detail }) => globalThis.opened.push(detail.heading);

function Planner({ entries }) {
  globalThis.renders++;
  const setUp = useCallback(
    (calendar) => {
      calendar.entries = entries;
      calendar.addEventListener('open-menu', onOpen);
      return () => calendar.removeEventListener('open-menu', onOpen);
    },
    [entries],
  );
  return <lms-calendar ref={setUp} active-date="2026-03-10" suppressHydrationWarning />;
}

const root = document.body.appendChild(document.createElement('div'));
root.innerHTML = renderToString(<Planner entries={ENTRIES} />);
globalThis.renders = 0;
requestAnimationFrame(() => hydrateRoot(root, <Planner entries={ENTRIES} />));
