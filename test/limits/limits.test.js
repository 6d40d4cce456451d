import { expect, it } from 'vitest';
import { LIMIT_CASES, runCase } from '../support/limits.js';

it.each(Object.entries(LIMIT_CASES))('%s: ends without spending the memory', (_, { input, job, right }) => {
  expect(runCase(input, job).outcome).toContain(right);
});
