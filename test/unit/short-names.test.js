import { join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { INSIDE, MEMBERS, SOURCE, withShortNames } from '../../.tools/short-names.mjs';

const isInside = (file) => INSIDE.test(relative(SOURCE, file.fileName));

/** What a name refers to, and the member that it reads from or supplies to another type. */
function symbolsOf(checker, name) {
  const { parent, text } = name;
  const owner = ts.isObjectBindingPattern(parent.parent)
    ? checker.getTypeAtLocation(parent.parent)
    : ts.isObjectLiteralExpression(parent.parent) && parent.name === name && checker.getContextualType(parent.parent);
  const member = owner && checker.getNonNullableType(owner).getProperty(text);
  const own = checker.getSymbolAtLocation(name);
  return [own && own.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(own) : own, member].filter(Boolean);
}

test('no shortened name crosses the edge of the folders that are shortened', { timeout: 120_000 }, () => {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(join(SOURCE, '../tsconfig.json'), {}, host);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const crossings = [];
  const used = new Set();
  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    const visit = (node) => {
      if (!ts.isIdentifier(node) || !MEMBERS.includes(node.text)) return ts.forEachChild(node, visit);
      used.add(node.text);
      const declarations = symbolsOf(checker, node).flatMap((symbol) => symbol.declarations ?? []);
      if (declarations.some((declaration) => isInside(declaration.getSourceFile()) !== isInside(file)))
        crossings.push(`${node.text} in ${relative(SOURCE, file.fileName)}`);
    };
    visit(file);
  }
  expect(crossings).toEqual([]);
  expect(MEMBERS.filter((name) => !used.has(name))).toEqual([]);
});

test('a name that is also quoted stops the build', () => {
  expect(() => withShortNames(join(SOURCE, 'element/any.ts'), `scene['metrics']`)).toThrow('quotes "metrics"');
});
