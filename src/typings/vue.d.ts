// Types both tags in Vue 3's templates. A declaration file, so that the library compiles without Vue.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { LmsCalendarInspector } from '../devtools/index.js';
import type { CalendarEventMap, LmsCalendar } from '../index.js';
import type { CalendarBindings, InspectorBindings } from './bindings.js';

type Camel<Name extends string> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<Camel<Rest>>}`
  : Name;

/** Vue checks `@open-menu` as the prop `onOpenMenu`. */
type Listeners = {
  [Name in keyof CalendarEventMap as `on${Capitalize<Camel<Name>>}`]?: (event: CalendarEventMap[Name]) => void;
};

type Tag<Host, Own> = new () => Host & { $props: Omit<HTMLAttributes, keyof Own> & Own & PublicProps };

declare module 'vue' {
  interface GlobalComponents {
    'lms-calendar': Tag<LmsCalendar, CalendarBindings & Listeners>;
    'lms-calendar-inspector': Tag<LmsCalendarInspector, InspectorBindings>;
  }
}
