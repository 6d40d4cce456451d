// The lists of docs/styling.md, and the one of Kalendus's tokens in docs/migration.md.
import { PART_GROUPS, TOKEN_GROUPS, WITHOUT_COUNTERPART } from '../styling.mjs';
import { code } from './markdown.mjs';

const listOf = (pairs) => pairs.map(([names, text]) => `- ${names}: ${text}`).join('\n');

const listsOf = (groups) =>
  Object.entries(groups)
    .map(
      ([group, record]) =>
        `### ${group}\n\n${listOf(Object.entries(record).map(([name, text]) => [code(name), text]))}`,
    )
    .join('\n\n');

export default {
  'docs/styling.md': {
    tokens: listsOf(TOKEN_GROUPS),
    parts: listsOf(PART_GROUPS),
  },
  'docs/migration.md': {
    tokens: listOf(WITHOUT_COUNTERPART.map(([names, reason]) => [names.map(code).join(', '), reason])),
  },
};
