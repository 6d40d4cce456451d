// The tables of docs/api.md.
import { RULES, calendar, gestures, reports } from '../api.mjs';
import { code, table } from './markdown.mjs';

const optional = (text) => (text ? code(text) : '');
const fields = calendar.members.filter(({ kind }) => kind === 'field');
const methods = calendar.members.filter(({ kind }) => kind === 'method');

const meaningOf = ({ name, description }) => description || `As \`${name}\` of an \`<input>\`.`;

function signatureOf(method) {
  const parameters = method.parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type.text}`);
  return `${method.name}(${parameters.join(', ')}): ${method.return.type.text}`;
}

const eventTable = (events) =>
  table(
    ['Event', '`detail`', 'When'],
    events.map(({ name, detail, description }) => [code(name), detail === 'null' ? '' : code(detail), description]),
  );

export default {
  'docs/api.md': {
    properties: table(
      ['Property', 'Attribute', 'Takes', 'Default', 'Meaning'],
      fields
        .filter((field) => !field.readonly)
        .map((field) => [
          code(field.name),
          optional(field.attribute),
          RULES[field.name].takes,
          optional(field.default),
          field.description,
        ]),
    ),
    'read-only': table(
      ['Property', 'Type', 'Meaning'],
      fields
        .filter((field) => field.readonly)
        .map((field) => [code(field.name), code(field.type.text), meaningOf(field)]),
    ),
    methods: table(
      ['Method', 'Meaning'],
      methods.map((method) => [code(signatureOf(method)), meaningOf(method)]),
    ),
    gestures: eventTable(gestures),
    reports: eventTable(reports),
  },
};
