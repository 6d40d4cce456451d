import fc from 'fast-check';
import { expect, it } from 'vitest';
import { piecesOf } from '../../src/features/overlays/links.ts';
import { detailsOf } from '../../src/ics/details.ts';
import { event } from './support/ics.js';

const linksIn = (text) => piecesOf(text).flatMap(({ href }) => href ?? []);

it.each([
  ['See https://example.com/a?b=1&c#d.', ['https://example.com/a?b=1&c#d']],
  ['(https://example.com/a_(b)), www.example.org!', ['https://example.com/a_(b)', 'https://www.example.org']],
  ['Join<https://example.com/j> <a href="http://example.com">', ['https://example.com/j', 'http://example.com']],
  ['资料：https://example.com/文件。谢谢', ['https://example.com/文件']],
  ['javascript:alert(1) data:text/html,a https:// me@www.example.com', []],
])('finds the web addresses in %s', (text, links) => expect(linksIn(text)).toEqual(links));

it('keeps every character of a text, and links only to the web', () => {
  const piece = fc.constantFrom('https://', 'www.', 'a.b', ')', '(', '.', ' ', '\u202e', 'javascript:', '/');
  const check = (parts) => {
    const text = parts.join('');
    expect(piecesOf(text).reduce((all, one) => all + one.text, '')).toBe(text);
    for (const link of linksIn(text)) expect(new URL(link).protocol).toBe('https:');
  };
  fc.assert(fc.property(fc.array(piece), check), { seed: 16, numRuns: 500 });
});

it('reads people, categories and the first meeting link that is a web address', () => {
  const lines = event(
    'ORGANIZER:MAILTO:chair@example.com',
    `ATTENDEE;CN="Guest, ^'First^'";PARTSTAT=declined:mailto:one@example.com`,
    'ATTENDEE;EMAIL=two@example.com:urn:uuid:2',
    'CATEGORIES:Work,Plans\\, big',
    'CATEGORIES:Work',
    'CONFERENCE;VALUE=URI:javascript:alert(1)',
    'X-GOOGLE-CONFERENCE:https://meet.example.com/a',
    'BEGIN:VALARM',
    'ATTENDEE:mailto:alarm@example.com',
    'END:VALARM',
  );
  expect(detailsOf({ event: lines.join('\r\n') })).toEqual({
    organizer: 'chair@example.com',
    attendees: [
      { name: 'Guest, "First"', answer: 'declined' },
      { name: 'two@example.com', answer: 'noAnswer' },
    ],
    categories: ['Work', 'Plans, big'],
    meeting: new URL('https://meet.example.com/a'),
  });
});
