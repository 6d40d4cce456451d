// The heading comes first: a time that lacks room is shortened, and then left out.
import type { Item } from '../core/entry.js';
import type { Formatter } from '../i18n/formatter.js';
import { timeText } from './item-text.js';
import type { Scene } from './scene.js';

/** A letter's width, as a share of a lane's height. The styles hide a time for which this was too hopeful. */
const LETTER = 0.255;

export const widthOf = ({ metrics }: Scene, text: string): number => text.length * LETTER * metrics.laneHeight;

const firstToFit = (scene: Scene, room: number, texts: (() => string)[]): string =>
  texts.find((text) => widthOf(scene, text()) <= room)?.() ?? '';

const startTexts = (format: Formatter, { start }: Item) => [() => format.time(start), () => format.shortTime(start)];

export const startIn = (scene: Scene, item: Item, room: number): string =>
  firstToFit(scene, room, startTexts(scene.format, item));

export function timesIn(scene: Scene, item: Item, room: number): string {
  const { format } = scene;
  const short = () =>
    item.clockChange ? timeText(item, format) : `${format.shortTime(item.start)}–${format.shortTime(item.end)}`;
  // A range is slow to format, and is longer than its end with the shortest start.
  const mayFit = item.start === item.end || widthOf(scene, `0:00–${format.time(item.end)}`) <= room;
  const full = mayFit ? [() => timeText(item, format)] : [];
  return firstToFit(scene, room, [...full, short, ...startTexts(format, item)]);
}
