export type RuleParts = Map<string, string>;

/** The parts of a rule, in capitals. It checks nothing. */
export function ruleParts(rule: string): RuleParts {
  const parts = rule
    .replace(/\s/g, '')
    .toUpperCase()
    .replace(/^RRULE:/, '')
    .split(';');
  return new Map(parts.map((part) => part.split('=') as [string, string]).filter(([, value]) => value));
}

export const isoOfUntil = (until: string): string =>
  until.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3').replace(/T(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');

/** RFC 7529 also takes CLDR's other names for a system. */
const ALIASES: Record<string, string> = {
  GREGORIAN: 'gregory',
  'ETHIOPIC-AMETE-ALEM': 'ethioaa',
  ISLAMICC: 'islamic-civil',
};

export const systemOfScale = (rscale = 'GREGORIAN'): string => ALIASES[rscale] ?? rscale.toLowerCase();
