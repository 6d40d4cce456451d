import { textOf } from '../core/entry.js';
import { readWhole, type Component } from './components.js';

/** Kept lines as a calendar of their own. */
export const calendarOf = (text: unknown): Component => readWhole(`BEGIN:VCALENDAR\n${textOf(text)}`)[0]!;

export const eventsIn = (text: unknown): Component[] =>
  text ? calendarOf(text).children.filter(({ name }) => name === 'VEVENT') : [];
