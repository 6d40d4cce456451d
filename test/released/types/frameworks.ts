// Compiled, never run.
import type { JSX } from 'react';
import type {} from 'statecal/react';
import type {} from 'statecal/vue';
import type { GlobalComponents } from 'vue';

type InReact<Tag extends keyof JSX.IntrinsicElements> = JSX.IntrinsicElements[Tag];
type InVue<Tag extends 'lms-calendar' | 'lms-calendar-inspector'> = InstanceType<GlobalComponents[Tag]>['$props'];

export const react: [InReact<'lms-calendar'>, InReact<'lms-calendar-inspector'>] = [
  { activeDate: '2025-06-10', view: 'week', months: undefined, 'onopen-menu': ({ detail }) => detail.entry.heading },
  { for: 'calendar' },
];
export const vue: [InVue<'lms-calendar'>, InVue<'lms-calendar-inspector'>] = [
  { activeDate: '2025-06-10', view: 'week', months: undefined, onOpenMenu: ({ detail }) => detail.entry.heading },
  { for: 'calendar' },
];

// @ts-expect-error -- shows that the tag is typed at all
export const wrongInReact: InReact<'lms-calendar'> = { months: 'two' };
// @ts-expect-error -- shows that the tag is typed at all
export const wrongInVue: InVue<'lms-calendar'> = { months: 'two' };
