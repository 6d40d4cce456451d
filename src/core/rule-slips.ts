// Slips in RRULE text that have one plain meaning.

/** The rule as RFC 5545 would have it. One without such slips stays as it is. */
export function repairedRule(text: string): string {
  const parts = text
    .replace(/\\([;,])/g, '$1')
    .replace(/[,:](?=\s*(?:INTERVAL|COUNT|UNTIL|WKST|BY[A-Z]+)=)/gi, (mark, at: number) =>
      /^\s*RRULE$/i.test(text.slice(0, at).slice(-20)) ? mark : ';',
    )
    .replace(/,(?=[,;]|$)/g, '')
    .replace(/(?<=[=,\d]\s?)(MON|TUE|WED|THU|FRI|SAT|SUN)(?:(?:S|NES|RS|UR)?DAY)?\b/gi, (day) => day.slice(0, 2));
  // Some programs say "no count" so.
  return /UNTIL=\d/i.test(parts) ? parts.replace(/(^|;)COUNT=(-1|0)(?=;|$)/i, '') : parts;
}
