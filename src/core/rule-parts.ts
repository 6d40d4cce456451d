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
