import { expect, it } from 'vitest';

// A chart that throws as it is imported fails no test of the other files, and Stryker would count that as a survivor.
it('the chart loads', async () => {
  const { calendarMachine } = await import('../../machines/index.js');
  expect(calendarMachine.id).toBe('calendar');
});
