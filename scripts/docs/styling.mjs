// The tables of docs/styling.md, and the one of Kalendus's tokens in docs/migration.md.
import { PART_GROUPS, TOKEN_GROUPS, WITHOUT_COUNTERPART } from '../styling.mjs';
import { code, table } from './markdown.mjs';

const rowsOf = (record) => Object.entries(record).map(([name, text]) => [code(name), text]);

const tablesOf = (head, groups) =>
  Object.entries(groups)
    .map(([group, record]) => `### ${group}\n\n${table(head, rowsOf(record))}`)
    .join('\n\n');

export default {
  'docs/styling.md': {
    tokens: tablesOf(['Token', 'Sets'], TOKEN_GROUPS),
    parts: tablesOf(['Part', 'Is'], PART_GROUPS),
  },
  'docs/migration.md': {
    tokens: table(
      ['Token', 'Why'],
      WITHOUT_COUNTERPART.map(([names, reason]) => [names.map(code).join(', '), reason]),
    ),
  },
};
