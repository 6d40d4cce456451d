// The tables of docs/api.md.
import { calendar, gestures, reports } from '../api.mjs';
import { code, table } from './markdown.mjs';

const optional = (text) => (text ? code(text) : '');
const fields = calendar.members.filter(({ kind }) => kind === 'field');
const methods = calendar.members.filter(({ kind }) => kind === 'method');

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
      ['Property', 'Type', 'Default', 'Meaning'],
      fields
        .filter((field) => !field.readonly)
        .map((field) => [
          code(field.name),
          code(field.type.text.replace(/^readonly | \| undefined$/g, '').replaceAll(' | ', '|')),
          optional(field.name === 'views' ? '' : field.default),
          field.description,
        ]),
    ),
    'read-only': table(
      ['Property', 'Type', 'Meaning'],
      fields
        .filter((field) => field.readonly && field.description)
        .map((field) => [code(field.name), code(field.type.text), field.description]),
    ),
    methods: table(
      ['Method', 'Meaning'],
      methods.filter(({ description }) => description).map((method) => [code(signatureOf(method)), method.description]),
    ),
    gestures: eventTable(gestures),
    reports: eventTable(reports),
  },
};
