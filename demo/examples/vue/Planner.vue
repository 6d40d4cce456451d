<script setup lang="ts">
import { useSelector } from '@xstate/vue';
import type { CalendarEntry, LmsCalendar } from 'statecal';
import { computed, ref, shallowRef } from 'vue';

const calendar = shallowRef<LmsCalendar>();
// A deep ref would put a proxy around every entry.
const entries = shallowRef<CalendarEntry[]>([
  { heading: 'Design review', start: '2026-03-10T10:00', end: '2026-03-10T11:30' },
]);
const locale = ref('en');
const opened = ref('nothing');

const actor = computed(() => calendar.value?.actor);
// The week is the one view with states of its own.
const view = useSelector(actor, (snapshot) =>
  typeof snapshot?.value.view === 'object' ? 'week' : snapshot?.value.view,
);

function addEntry() {
  entries.value = [...entries.value, { heading: 'Workshop', start: '2026-03-12' }];
}
</script>

<template>
  <p>
    <button id="add" @click="addEntry">Add an entry</button>
    <button id="german" @click="locale = 'de'">Deutsch</button>
    View: <output id="view">{{ view }}</output>. Opened: <output id="opened">{{ opened }}</output>.
  </p>
  <lms-calendar
    ref="calendar"
    heading="Studio"
    active-date="2026-03-10"
    :entries="entries"
    :locale="locale"
    @open-menu="opened = $event.detail.entry.heading"
  />
</template>
