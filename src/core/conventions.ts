import { cached } from './cached.js';
import type { WeekRule } from './week.js';

export interface Conventions extends WeekRule {
  dir: 'ltr' | 'rtl';
  /** 0 is Sunday. */
  weekend: number[];
}

interface WeekInfo {
  firstDay: number;
  weekend: number[];
  minimalDays?: number;
}

// Regions from the Unicode CLDR's week data, for what a runtime's `Intl.Locale` leaves out.
const FOUR_DAY_FIRST_WEEK =
  'AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';
const SUNDAY_FIRST =
  'BD BR CA CO DO ET GT HK HN ID IL IN JM JP KE KH KR LA MM MO MX NP PA PE PH PK PR PT PY SA SG SV TH TW US VE YE ZA ZW';
const SATURDAY_FIRST = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const FRIDAY_WEEKEND = 'BH DZ EG IL IQ JO KW LY OM QA SA SD SY YE';

const tableWeekInfo = (region: string): WeekInfo => ({
  firstDay: SUNDAY_FIRST.includes(region) ? 7 : SATURDAY_FIRST.includes(region) ? 6 : 1,
  weekend: FRIDAY_WEEKEND.includes(region) ? [5, 6] : region === 'IR' ? [5] : region === 'IN' ? [7] : [6, 7],
});

export const conventionsOf = cached((tag: string): Conventions => {
  const locale = new Intl.Locale(tag).maximize() as Intl.Locale & {
    getWeekInfo?(): WeekInfo;
    weekInfo?: WeekInfo;
  };
  const { region = '001', script = '' } = locale;
  const info = locale.getWeekInfo?.() ?? locale.weekInfo ?? tableWeekInfo(region);
  const chosenDay = 'sun mon tue wed thu fri sat'.split(' ').findIndex((day) => tag.includes(`-fw-${day}`));
  return {
    dir: /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/.test(script) ? 'rtl' : 'ltr',
    firstDay: chosenDay < 0 ? info.firstDay % 7 : chosenDay,
    minimalDays: info.minimalDays ?? (FOUR_DAY_FIRST_WEEK.includes(region) ? 4 : 1),
    weekend: info.weekend.map((day) => day % 7),
  };
});

/** An explicit Monday means ISO 8601 weeks; any other start takes the locale's rule for week 1. */
export function weekRuleOf(conventions: Conventions, firstDay: number | 'auto'): WeekRule {
  return {
    firstDay: firstDay === 'auto' ? conventions.firstDay : firstDay,
    minimalDays: firstDay === 1 ? 4 : conventions.minimalDays,
  };
}
