// What another reader, ical.js, finds in a file.
import ICAL from 'ical.js';

function* linesIn([name, properties, children], path) {
  const valueOf = (wanted) => properties.find(([key]) => key === wanted)?.[3] ?? '';
  // An event that came without a UID is given one.
  const uid = valueOf('uid').replace(/.*@statecal.*/, '');
  const here = `${path}/${name}[${uid} ${valueOf('recurrence-id')}${valueOf('tzid')}]`;
  for (const property of properties) yield `${here} ${JSON.stringify(property)}`;
  for (const child of children) yield* linesIn(child, here);
}

/** Each property as a line of text: its place, name, parameters, type and values. */
export function propertiesIn(text) {
  const parsed = ICAL.parse(String(text).replace(/^\ufeff/, ''));
  return (typeof parsed[0] === 'string' ? [parsed] : parsed).flatMap((calendar) => [...linesIn(calendar, '')]);
}

/** The properties of the original that the other file lacks. */
export function lostIn(written, original) {
  const found = new Set(propertiesIn(written));
  return propertiesIn(original).filter((line) => !found.has(line));
}

/** Only their names. */
export const namesLostIn = (written, original) =>
  lostIn(written, original)
    .map((line) => /\] \["([^"]*)"/.exec(line)[1])
    .sort();
