// Types both tags in React 19's JSX. A declaration file, so that the library compiles without React's types.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { LmsCalendarInspector } from '../devtools/index.js';
import type { CalendarEventMap, LmsCalendar } from '../index.js';
import type { CalendarBindings, InspectorBindings } from './bindings.js';

/** React listens for whatever follows `on`, letter for letter. */
type Listeners = {
  [Name in keyof CalendarEventMap as `on${Name}`]?: ((event: CalendarEventMap[Name]) => void) | undefined;
};

type Tag<Host, Own> = Omit<DetailedHTMLProps<HTMLAttributes<Host>, Host>, keyof Own> & Own;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'lms-calendar': Tag<LmsCalendar, CalendarBindings & Listeners>;
      'lms-calendar-inspector': Tag<LmsCalendarInspector, InspectorBindings>;
    }
  }
}
