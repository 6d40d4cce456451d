import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { hostZone, namedZone, wallNow } from '../../src/core/zone.js';
import { forAll, inHostZone, minute } from './support/oracle.js';

afterEach(() => vi.useRealTimers());

it.each([
  'UTC',
  'Europe/Berlin',
  'America/Santiago',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Africa/Casablanca',
  'America/St_Johns',
])('reads the clocks of %s as Date does', (name) => {
  inHostZone(name, () => {
    const zones = [namedZone(name), hostZone()];
    forAll(fc.integer({ min: minute('1975-01-01'), max: minute('2100-01-01') }), (instant) => {
      const local = new Date(instant * 60_000);
      const fields = [local.getFullYear(), local.getMonth(), local.getDate(), local.getHours(), local.getMinutes()];
      const wall = Date.UTC(...fields) / 60_000;
      for (const zone of zones) {
        expect(zone.toWall(instant)).toBe(wall);
        expect(zone.toInstant(wall)).toBe(new Date(...fields) / 60_000);
      }
    });
  });
});

it.each([
  ['a skipped time', 'America/New_York', '2025-03-09 02:30', '2025-03-09 07:30'],
  ['the first time after a gap', 'America/New_York', '2025-03-09 03:00', '2025-03-09 07:00'],
  ['a repeated time', 'America/New_York', '2025-11-02 01:30', '2025-11-02 05:30'],
  ['a repeated time', 'Europe/Berlin', '2025-10-26 02:30', '2025-10-26 00:30'],
  ['a skipped midnight', 'America/Santiago', '2025-09-07 00:00', '2025-09-07 04:00'],
  ['a skipped day', 'Pacific/Apia', '2011-12-30 12:00', '2011-12-30 22:00'],
])('settles %s in %s', (_, name, wall, instant) => {
  expect(namedZone(name).toInstant(minute(wall))).toBe(minute(instant));
});

it('has no zone for an unknown name', () => {
  expect(namedZone('Mars/Olympus')).toBeNull();
});

it('tells the time in whole minutes', () => {
  vi.useFakeTimers({ now: new Date('2025-06-10T20:00:59Z') });
  expect(wallNow(namedZone('Asia/Kolkata'))).toBe(minute('2025-06-11 01:30'));
});
