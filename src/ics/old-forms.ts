// What vCalendar 1.0 wrote, and some programs still do.
import { decodeText } from '../core/decode.js';

/** Undefined where the text is not in that encoding. */
function bytesOf(text: string, encoding: string): Uint8Array | undefined {
  if (/^B/i.test(encoding)) {
    try {
      return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    } catch {
      return undefined;
    }
  }
  const plain = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
  const letters = plain.replace(/=([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return Uint8Array.from(letters, (letter) => letter.charCodeAt(0));
}

/** A value without the `ENCODING` that its parameters name. */
export function decodedValue(value: string, parameters: string): string {
  const encoding = /;(?:ENCODING="?)?(QUOTED-PRINTABLE|BASE64)|;ENCODING=(B|Q)\b/i.exec(parameters);
  const bytes = encoding && bytesOf(value, encoding[1] ?? encoding[2]!);
  return bytes ? decodeText(bytes, /;CHARSET="?([\w-]+)/i.exec(parameters)?.[1]).replace(/\r\n?/g, '\n') : value;
}

const FREQUENCIES: Record<string, [frequency: string, list: string]> = {
  D: ['DAILY', ''],
  W: ['WEEKLY', 'BYDAY'],
  MP: ['MONTHLY', 'BYDAY'],
  MD: ['MONTHLY', 'BYMONTHDAY'],
  YM: ['YEARLY', 'BYMONTH'],
  YD: ['YEARLY', 'BYYEARDAY'],
};

/** A rule such as `W1 MO TH #10` in today's form. Any other text stays as it is. */
export function modernRule(text: string): string {
  const [head = '', ...words] = text.trim().toUpperCase().split(/\s+/, 400);
  const [, kind, interval] = /^(D|W|MP|MD|YM|YD)(\d+)$/.exec(head) ?? [];
  if (!kind) return text;
  const [frequency, list] = FREQUENCIES[kind]!;
  const parts = [`FREQ=${frequency}`, `INTERVAL=${interval}`];
  const items: string[] = [];
  let nths: string[] = [];
  let wasNth = false;
  for (const word of words) {
    const number = word === 'LD' ? '-1' : word.replace(/^(\d+)([+-])$/, '$2$1').replace('+', '');
    const isNth = kind === 'MP' && /^\d[+-]$/.test(word);
    if (word.startsWith('#')) parts.push(`COUNT=${word === '#0' ? '' : word.slice(1)}`);
    else if (/^\d{8}/.test(word)) parts.push(`UNTIL=${word}`);
    else if (isNth) nths = wasNth ? [...nths, number] : [number];
    else items.push(...(kind === 'MP' ? nths.map((nth) => nth + word) : [number]));
    wasNth = isNth;
  }
  // Without a weekday after it, a position has no counterpart.
  if (kind === 'MP' && !items.length) return text;
  return [...parts, ...(items.length ? [`${list}=${items.join()}`] : [])].join(';');
}
