import { useSelector } from '@xstate/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'statecal';
import 'statecal/themes/ink.css';
import type { CalendarEntry, LmsCalendar } from 'statecal';

const REVIEW = { heading: 'Design review', start: '2026-03-10T10:00', end: '2026-03-10T11:30' };
const WORKSHOP = { heading: 'Workshop', start: '2026-03-12' };

function Planner() {
  const [calendar, setCalendar] = useState<LmsCalendar | null>(null);
  const [entries, setEntries] = useState<CalendarEntry[]>([REVIEW]);
  const [locale, setLocale] = useState('en');
  const [opened, setOpened] = useState('nothing');
  // The week is the one view with states of its own.
  const view = useSelector(calendar?.actor, (snapshot) =>
    typeof snapshot?.value.view === 'object' ? 'week' : snapshot?.value.view,
  );

  return (
    <>
      <p>
        <button id="add" onClick={() => setEntries([...entries, WORKSHOP])}>
          Add an entry
        </button>{' '}
        <button id="german" onClick={() => setLocale('de')}>
          Deutsch
        </button>{' '}
        View: <output id="view">{view}</output>. Opened: <output id="opened">{opened}</output>.
      </p>
      <lms-calendar
        ref={setCalendar}
        heading="Studio"
        activeDate="2026-03-10"
        entries={entries}
        locale={locale}
        onopen-menu={({ detail }) => setOpened(detail.entry.heading)}
      />
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Planner />
  </StrictMode>,
);
