// Shrinks Lit's css`` and html`` templates, which a minifier leaves alone.
import { readFile } from 'node:fs/promises';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const minifyCss = (css) => transformSync(css, { loader: 'css', minify: true, charset: 'utf8' }).code.trim();

/** A line break beside a tag or a binding is layout of the source; any other is a space. */
const minifyHtml = (text, { insideTag }) =>
  text.replace(/\s*\n\s*/g, (gap, at) => {
    const before = text[at - 1];
    const after = text[at + gap.length];
    const besideTag = before === '>' || after === '<' || after === '>';
    return besideTag || (!insideTag && (!before || !after)) ? '' : ' ';
  });

function editsOf(node, source) {
  const { template } = node;
  const tag = node.tag.getText();
  const parts = template.head ? [template.head, ...template.templateSpans.map((span) => span.literal)] : [template];
  if (tag === 'css' ? parts.length > 1 : tag !== 'html' && tag !== 'svg') return [];
  let markup = '';
  return parts.map((part, index) => {
    const start = part.getStart() + 1;
    const end = part.end - (index === parts.length - 1 ? 1 : 2);
    const text = source.slice(start, end);
    const insideTag = markup.lastIndexOf('<') > markup.lastIndexOf('>');
    markup += text;
    return { start, end, text: tag === 'css' ? minifyCss(text) : minifyHtml(text, { insideTag }) };
  });
}

export function withSmallTemplates(path, source) {
  if (!/(css|html|svg)`/.test(source)) return source;
  const edits = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node)) edits.push(...editsOf(node, source));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}

/** The same as an esbuild plugin. */
export const minifyTemplates = {
  name: 'minify-templates',
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return { contents: withSmallTemplates(path, source), loader: 'ts' };
    });
  },
};
