<!-- Joins the Vue example for its type check. -->
<script setup lang="ts">
const show = (text: string) => text;
</script>

<template>
  <lms-calendar-inspector for="calendar" />
  <!-- @vue-expect-error -->
  <lms-calendar view="decade" />
  <!-- @vue-expect-error -->
  <lms-calendar @range-change="show($event.detail.from)" />
</template>
