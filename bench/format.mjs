import { NotDone } from './site.mjs';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const number = (value, digits = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const verdict = (isMet) => (isMet ? 'met' : '**missed**');

/** A Markdown table whose columns line up in a terminal too. */
export function table(head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

/** What a cell says instead of a figure. Being slow is a result; any other error fails the run. */
export function excuse(error, where) {
  if (error instanceof NotDone) return error.message;
  console.error(`${where} failed: ${error.message}`);
  process.exitCode = 1;
  return 'failed';
}
