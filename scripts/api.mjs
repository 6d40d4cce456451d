// Reads the elements' public API from the source, for the Custom Elements Manifest and docs/api.md.
// The manifest's analyzer reads syntax alone, so it misses the accessors made from `RULES` and the events' interfaces.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT, loadSource } from './source.mjs';
import { PARTS, TOKENS } from './styling.mjs';

const CALENDAR = 'src/element/calendar-element.ts';
const INSPECTOR = 'src/devtools/inspector-element.ts';
const EVENTS = 'src/kit/events.ts';

const program = ts.createProgram([join(ROOT, CALENDAR), join(ROOT, INSPECTOR)], {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const commentOf = (symbol) => oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
const membersOf = (symbol) => checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol));

function exported(path, name) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, path))));
  const symbol = symbols.find((candidate) => candidate.name === name);
  if (!symbol) throw new Error(`${path} does not export ${name}`);
  return symbol;
}

/** A choice of literals is spelled out, because editors complete attribute values from it. */
function typeText(symbol) {
  const written = symbol.declarations[0].type;
  const type = checker.getTypeOfSymbol(symbol);
  const choices = type.isUnion() ? type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)) : [type];
  if (!choices.every((choice) => choice.isLiteral())) {
    return written ? oneLine(written.getText()).replace(/; }/g, ' }') : checker.typeToString(type);
  }
  return (type.types ?? choices)
    .map((choice) => checker.typeToString(choice).replaceAll('"', "'"))
    .sort((a, b) => (a === 'undefined') - (b === 'undefined'))
    .join(' | ');
}

/** Ours and not overriding Lit's, neither private nor protected. */
function isPublic({ name, declarations: [declaration] }) {
  const isOurs = !program.isSourceFileFromExternalLibrary(declaration.getSourceFile());
  const isDom = program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  const isHidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return isOurs && !isDom && !isHidden && !/^#|Callback$|EventListener$/.test(name);
}

function methodOf(symbol) {
  const [{ parameters, type }] = symbol.declarations;
  return {
    kind: 'method',
    name: symbol.name,
    description: commentOf(symbol),
    parameters: parameters.map((parameter) => ({
      name: parameter.name.getText(),
      type: { text: oneLine(parameter.type.getText()) },
      ...(parameter.questionToken && { optional: true }),
    })),
    return: { type: { text: type.getText() } },
  };
}

const literal = (value) => JSON.stringify(value).replaceAll('"', "'");

/** `options` are Lit's for the property; a field without them is read-only. */
function fieldOf(symbol, options, initial) {
  const description = commentOf(symbol);
  if (options && !description) throw new Error(`The property ${symbol.name} has no comment`);
  const attribute = options && (options.attribute ?? symbol.name.toLowerCase());
  return {
    kind: 'field',
    name: symbol.name,
    description,
    type: { text: typeText(symbol) },
    ...(!options && { readonly: true }),
    ...(initial !== undefined && { default: literal(initial) }),
    ...(attribute && { attribute }),
    ...((options?.reflect || description.endsWith('Reflected.')) && { reflects: true }),
  };
}

async function elementOf(path, name, tagName, rules = {}) {
  const { properties } = (await loadSource(path))[name];
  const symbol = exported(path, name);
  const members = membersOf(symbol)
    .filter(isPublic)
    .map((member) =>
      member.flags & ts.SymbolFlags.Method
        ? methodOf(member)
        : fieldOf(member, properties[member.name], rules[member.name]?.initial),
    );
  const untyped = Object.keys(properties).filter((key) => !members.some((member) => member.name === key));
  if (untyped.length) throw new Error(`${name} does not declare ${untyped.join(', ')}`);
  const attributes = members
    .filter((member) => member.attribute)
    .map((field) => ({
      name: field.attribute,
      fieldName: field.name,
      description: field.description,
      type: field.type,
      default: field.default,
    }));
  const comment = symbol.declarations.find(ts.isClassDeclaration).jsDoc[0].comment;
  const superclass = { name: 'LitElement', package: 'lit' };
  return { kind: 'class', customElement: true, name, tagName, description: comment, superclass, members, attributes };
}

const eventsOf = (name) =>
  membersOf(exported(EVENTS, name)).map((symbol) => ({
    name: symbol.name,
    description: commentOf(symbol),
    detail: typeText(symbol),
  }));

const named = (record) => Object.entries(record).map(([name, description]) => ({ name, description }));

const { RULES } = await loadSource('src/element/properties.ts');
export const gestures = eventsOf('GestureDetails');
export const reports = eventsOf('ReportDetails');

export const calendar = {
  ...(await elementOf(CALENDAR, 'LmsCalendar', 'lms-calendar', RULES)),
  events: [...gestures, ...reports].map(({ detail, ...event }) => ({
    ...event,
    type: { text: `CustomEvent<${detail}>` },
  })),
  cssParts: named(PARTS),
  cssProperties: named(TOKENS),
};

const inspector = await elementOf(INSPECTOR, 'LmsCalendarInspector', 'lms-calendar-inspector');

function moduleOf(path, element, exportNames) {
  const declaration = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [element],
    exports: [
      ...exportNames.map((name) => ({ kind: 'js', name, declaration })),
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ],
  };
}

export const manifest = {
  schemaVersion: '2.1.0',
  modules: [
    moduleOf('dist/index.js', calendar, [calendar.name, 'default']),
    moduleOf('dist/devtools.js', inspector, [inspector.name]),
  ],
};
