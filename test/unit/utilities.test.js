import { describe, expect, it, vi } from 'vitest';
import { cached } from '../../src/core/cached.js';
import { describe as picture, messageOf } from '../../src/core/describe.js';
import { retriable } from '../../src/core/import-again.js';
import { canonicalTag } from '../../src/core/locale-tag.js';

describe('locale tags', () => {
  it.each([
    ['it_IT', 'it-IT'],
    ['IT-it', 'it-IT'],
    [' it-IT ', 'it-IT'],
    ['it_IT.UTF-8', 'it-IT'],
    ['de_DE@euro', 'de-DE'],
    ['jp', 'ja'],
    ['en-JP', 'en-JP'],
    ['zh-hans-cn-u-nu-hanidec', 'zh-Hans-CN-u-nu-hanidec'],
    ['not a locale', undefined],
    ['German', undefined],
    ['', undefined],
    ['de-', undefined],
    ['C', undefined],
  ])('reads %j as %s', (tag, expected) => {
    expect(canonicalTag(tag)).toBe(expected);
  });
});

describe('describing a value', () => {
  const loop = {};
  loop.self = loop;

  it.each([
    ['"7"', '7'],
    ['7', 7],
    ['NaN', NaN],
    ['null', null],
    ['undefined', undefined],
    ['{"day":30}', { day: 30 }],
    ['Symbol(x)', Symbol('x')],
    ['Invalid Date', new Date(NaN)],
    ['object', loop],
  ])('gives %s', (expected, value) => {
    expect(picture(value)).toBe(expected);
  });

  it('shortens long text, but never inside a character', () => {
    expect(picture('x'.repeat(500))).toBe(`"${'x'.repeat(78)}…`);
    expect(picture(`x${'📅'.repeat(100)}`)).toBe(`"x${'📅'.repeat(38)}…`);
  });

  it('finds a message in whatever was thrown', () => {
    expect([new Error('offline'), 'offline', { status: 503 }].map(messageOf)).toEqual([
      'offline',
      'offline',
      '{"status":503}',
    ]);
  });
});

describe('importing again', () => {
  it('shares one load, and tries anew only after a failure', async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('module');
    const get = retriable(load);
    await expect(get()).rejects.toThrow('offline');
    expect(await Promise.all([get(), get()])).toEqual(['module', 'module']);
    expect(await get()).toBe('module');
    expect(load).toHaveBeenCalledTimes(2);
  });

  it('tries anew after a loader that throws at once', async () => {
    const load = vi
      .fn()
      .mockImplementationOnce(() => {
        throw new Error('offline');
      })
      .mockResolvedValue('module');
    const get = retriable(load);
    await expect(get()).rejects.toThrow('offline');
    expect(await get()).toBe('module');
  });
});

it('caches answers, null too, but not without limit', () => {
  const compute = vi.fn(() => null);
  const get = cached(compute);
  expect([get(0), get(0)]).toEqual([null, null]);
  expect(compute).toHaveBeenCalledTimes(1);
  for (let key = 1; key <= 5000; key++) get(key);
  get(0);
  expect(compute).toHaveBeenCalledTimes(5002);
});
