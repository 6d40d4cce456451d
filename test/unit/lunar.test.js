import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/source.mjs';
import { lunarOf } from '../../src/lunar/index.ts';

const dayNumber = (date) => Date.parse(date) / 864e5;
const on = (date, locale = 'zh-CN') => lunarOf(dayNumber(date), locale);
const datesOf = (from, to) =>
  Array.from({ length: dayNumber(to) - dayNumber(from) + 1 }, (_, index) =>
    new Date(Date.parse(from) + index * 864e5).toISOString().slice(0, 10),
  );

test.each([
  ['2027-02-06', '春节', '农历丁未年正月初一，春节'],
  ['2030-02-03', '春节', '农历庚戌年正月初一，春节'],
  ['2025-01-28', '除夕', '农历甲辰年腊月廿九，除夕'],
  ['2024-02-08', '廿九', '农历癸卯年腊月廿九'],
  ['2024-02-09', '除夕', '农历癸卯年腊月三十，除夕'],
  ['2019-02-19', '元宵节', '农历己亥年正月十五，元宵节，雨水'],
  ['2025-06-21', '夏至', '农历乙巳年五月廿六，夏至'],
  ['2025-07-25', '闰六月', '农历乙巳年闰六月初一'],
  ['2009-06-27', '初五', '农历己丑年闰五月初五'],
  ['2025-06-15', '二十', '农历乙巳年五月二十'],
  ['2033-12-22', '闰冬月', '农历癸丑年闰冬月初一'],
])('%s reads %s', (date, text, name) => {
  expect(on(date)).toMatchObject({ text, name });
});

// From the times of the new moon and of the sun's longitude, at UTC+8.
test.each([
  ['1996-07-15', '三十'],
  ['1996-07-16', '六月'],
  ['1996-09-13', '八月'],
  ['1996-09-27', '中秋节'],
  ['2060-04-30', '四月'],
  ['2060-05-29', '三十'],
  ['1999-08-08', '立秋'],
  ['1984-12-22', '冬至'],
  ['2000-01-21', '大寒'],
])('%s, which the library has wrong, reads %s', (date, text) => {
  expect(on(date).text).toBe(text);
});

test('covers 1950 to 2099', () => {
  const covered = ['1949-12-31', '1950-01-01', '2099-12-31', '2100-01-01'].map((date) => Boolean(on(date)));
  expect(covered).toEqual([false, true, true, false]);
});

test('has the holidays and make-up workdays that the library publishes as data', () => {
  const { holidays, workdays } = JSON.parse(
    readFileSync(join(ROOT, 'node_modules/chinese-days/dist/chinese-days.json'), 'utf8'),
  );
  const days = datesOf('2003-01-01', '2030-12-31').map((date) => ({ date, ...on(date) }));
  const listed = (field) => days.filter((day) => day[field]).map(({ date }) => date);
  expect(listed('workday')).toEqual(Object.keys(workdays).toSorted());
  expect(listed('holiday')).toEqual(
    Object.keys(holidays)
      .filter((date) => !workdays[date])
      .toSorted(),
  );
  expect([on('2026-10-01').holiday, on('2026-10-10').workday]).toEqual(['国庆节', true]);
  expect(on('2026-09-25')).toMatchObject({ text: '中秋节', holiday: '中秋节' });
});

test.each(['zh-Hant', 'zh-TW', 'zh-HK'])('%s gets traditional characters', (locale) => {
  expect(on('2025-01-28', locale)).toEqual({ text: '除夕', name: '農曆甲辰年臘月廿九，除夕', holiday: '春節' });
  const texts = ['2025-03-05', '2025-04-20', '2025-07-25'].map((date) => on(date, locale).text);
  expect(texts).toEqual(['驚蟄', '穀雨', '閏六月']);
});

describe('built, in plain Node', () => {
  let folder;
  beforeAll(async () => {
    // Inside the project, so that Node finds the library.
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    folder = mkdtempSync(join(ROOT, '.cache/lunar-'));
    await build({
      entryPoints: [join(ROOT, 'src/lunar/index.ts')],
      bundle: true,
      format: 'esm',
      outdir: folder,
      packages: 'external',
    });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  const days = datesOf('2010-01-01', '2026-12-31').map(dayNumber);
  test.each(['UTC', 'America/Los_Angeles', 'America/Sao_Paulo', 'Atlantic/Azores', 'Pacific/Kiritimati'])(
    'gives the same days in %s',
    (zone) => {
      const script = `import { lunarOf } from '${pathToFileURL(join(folder, 'index.js'))}';
        console.log(JSON.stringify(Array.from({ length: ${days.length} }, (_, at) => lunarOf(${days[0]} + at, 'zh'))));`;
      const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
        env: { ...process.env, TZ: zone },
      });
      expect(JSON.parse(output)).toEqual(days.map((day) => lunarOf(day, 'zh')));
    },
  );
});
