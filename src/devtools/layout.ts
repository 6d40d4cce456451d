// Places a chart's boxes, arrows and labels. Each arrow has a row of its own for its labels, so none can overlap.
import type { Arrow, ChartState, Label } from './chart.js';

/** The width of a text in pixels, as a state's name or as a label. */
export type Measure = (text: string, kind: 'name' | 'label') => number;
export type Point = [x: number, y: number];
export type Rectangle = { x: number; y: number; width: number; height: number };

export interface Drawing {
  width: number;
  height: number;
  /** Parents come before their children. */
  boxes: (Rectangle & { state: ChartState })[];
  lines: { arrow: Arrow; points: Point[] }[];
  labels: (Rectangle & Label)[];
}

export const PADDING = 9;
const LINE = 14;
const HEADER = 25;
const GAP = 6;
const LANE = 8;
/** Keeps labels clear of an arrow's two ends. */
const TIP = 11;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const isPair = ({ children }: ChartState): boolean =>
  children.length === 2 && children.every((child) => !child.children.length);

/** Gives each arrow between siblings a vertical lane. Short arrows go inside, and share a lane where they can. */
function lanesOf({ arrows, children }: ChartState): Map<Arrow, number> {
  const spans = arrows.flatMap((arrow) => {
    const ends = [children.indexOf(arrow.from!), children.indexOf(arrow.to)];
    return arrow.from ? [{ arrow, top: Math.min(...ends), bottom: Math.max(...ends), lane: 0 }] : [];
  });
  spans.sort((a, b) => a.bottom - a.top - (b.bottom - b.top));
  spans.forEach((span, index) => {
    const beside = spans.slice(0, index).filter(({ top, bottom }) => top <= span.bottom && bottom >= span.top);
    while (beside.some(({ lane }) => lane === span.lane)) span.lane++;
  });
  return new Map(spans.map(({ arrow, lane }) => [arrow, lane]));
}

/** The drawing is wider than `room` only when the state cannot be drawn in less. */
export function layOut(root: ChartState, room: number, measure: Measure): Drawing {
  const drawing: Drawing = { width: 0, height: 0, boxes: [], lines: [], labels: [] };
  const widthOf = ({ text }: Label): number => Math.ceil(measure(text, 'label')) + 6;
  const nameWidth = ({ name }: ChartState): number => Math.ceil(measure(name, 'name')) + 6;
  const labelRoom = ({ arrows }: ChartState): number =>
    Math.max(0, ...arrows.flatMap(({ labels }) => labels.map((label) => widthOf(label) + 2 * TIP)));
  const laneRoom = (state: ChartState): number => (Math.max(-1, ...lanesOf(state).values()) + 1) * LANE;
  const pairWidth = (state: ChartState): number =>
    sum(state.children.map(leastWidth)) + Math.max(GAP, labelRoom(state)) + 2 * PADDING;

  function leastWidth(state: ChartState): number {
    const stack = Math.max(0, ...state.children.map(leastWidth)) + labelRoom(state) + laneRoom(state);
    return Math.max(
      nameWidth(state) + 2 * PADDING - 6,
      ...state.notes.map((note) => widthOf(note) + 12),
      stack + 2 * PADDING,
    );
  }

  const easyWidth = (state: ChartState): number =>
    Math.max(
      isPair(state) ? pairWidth(state) : leastWidth(state),
      nameWidth(state) + sum(state.notes.map(widthOf)) + 2 * PADDING,
    );

  /** Breaks labels into lines. The first may start further in, and is then empty if nothing fits there. */
  function wrap(labels: Label[], width: number, indent = 0): Label[][] {
    const lines: Label[][] = [[]];
    let used = indent;
    for (const label of labels) {
      if (used && used + widthOf(label) > width) {
        lines.push([]);
        used = 0;
      }
      lines.at(-1)!.push(label);
      used += widthOf(label);
    }
    return lines;
  }

  function write(line: Label[], left: number, y: number): void {
    let x = left;
    for (const label of line) {
      drawing.labels.push({ ...label, x, y, width: widthOf(label), height: LINE });
      x += widthOf(label);
    }
  }

  /** Writes an arrow's labels from `top` down, and gives the height at which its line runs beneath them. */
  function labelArrow({ labels }: Arrow, x: number, top: number, width: number): number {
    const lines = wrap(labels, width - 2 * TIP);
    lines.forEach((line, index) => write(line, x + (width - sum(line.map(widthOf))) / 2, top + index * LINE));
    return top + lines.length * LINE + 2;
  }

  /** Two plain states stand side by side, with straight arrows between them. */
  function placePair(state: ChartState, x: number, top: number, width: number): number {
    const spare = (width + 2 * PADDING - pairWidth(state)) / 2;
    const [left, right] = state.children as [ChartState, ChartState];
    const [leftWidth, rightWidth] = [left, right].map((child) =>
      Math.min(Math.max(leastWidth(child), 80), leastWidth(child) + Math.floor(spare)),
    ) as Point;
    const [start, end] = [x + leftWidth, x + width - rightWidth];
    let y = top - 2;
    for (const arrow of state.arrows.toSorted((a, b) => Number(b.to === right) - Number(a.to === right))) {
      y = labelArrow(arrow, start, y + 2, end - start);
      const inset = arrow.from ? 0 : TIP;
      const [from, to] = arrow.to === right ? [start + inset, end] : [end - inset, start];
      drawing.lines.push({
        arrow,
        points: [
          [from, y],
          [to, y],
        ],
      });
    }
    const height = Math.max(y + 8 - top, headerHeight(left, leftWidth), headerHeight(right, rightWidth));
    place(left, x, top, leftWidth, height);
    return top + place(right, end, top, rightWidth, height);
  }

  /** Any other states stand in a column. Beside it come the labels, and beyond those the lanes. */
  function placeStack(state: ChartState, x: number, top: number, width: number): number {
    const { children, arrows } = state;
    const rest = width - laneRoom(state);
    const oneLine = Math.max(0, ...arrows.map(({ labels }) => sum(labels.map(widthOf)) + 2 * TIP));
    const zone = Math.max(labelRoom(state), Math.min(oneLine, rest - Math.max(...children.map(easyWidth))));
    const edge = x + rest - zone;
    const lanes = lanesOf(state);
    const starts = new Map<Arrow, number>();
    const ends = new Map<Arrow, number>();
    let y = top;
    children.forEach((child, index) => {
      // Arrows that run upwards come first, and outer lanes nearest the middle, so that fewer cross.
      const side = (arrow: Arrow): number => {
        if (!arrow.from) return 0;
        const other = children.indexOf(arrow.to === child ? arrow.from : arrow.to);
        return Math.sign(other - index) / (lanes.get(arrow)! + 1);
      };
      const own = arrows.filter(({ from, to }) => from === child || to === child);
      let port = y;
      for (const arrow of own.sort((a, b) => side(a) - side(b))) {
        if (arrow.to === child) ends.set(arrow, (port = labelArrow(arrow, edge, port + 1, zone)));
        else starts.set(arrow, (port += 9));
      }
      y += place(child, x, y, edge - x, port + 8 - y) + GAP;
    });
    for (const arrow of arrows) {
      const [start, end] = [starts.get(arrow)!, ends.get(arrow)!];
      const lane = edge + zone + (lanes.get(arrow)! + 0.5) * LANE;
      const lead: Point[] = arrow.from
        ? [
            [edge, start],
            [lane, start],
            [lane, end],
          ]
        : [[edge + zone - 6, end]];
      drawing.lines.push({ arrow, points: [...lead, [edge, end]] });
    }
    return y - GAP;
  }

  const noteLines = (state: ChartState, width: number): Label[][] =>
    wrap(state.notes, width - 12, nameWidth(state) + 3);
  const headerHeight = (state: ChartState, width: number): number =>
    HEADER + (noteLines(state, width).length - 1) * LINE;

  function place(state: ChartState, x: number, y: number, width: number, leastHeight: number): number {
    const box = { state, x, y, width, height: headerHeight(state, width) };
    drawing.boxes.push(box);
    noteLines(state, width).forEach((line, index) =>
      write(line, x + 6 + (index ? 0 : nameWidth(state) + 3), y + 6 + index * LINE),
    );
    if (state.children.length) {
      const placeChildren = isPair(state) && pairWidth(state) <= width ? placePair : placeStack;
      box.height = placeChildren(state, x + PADDING, y + box.height, width - 2 * PADDING) + PADDING - y;
    }
    return (box.height = Math.max(box.height, leastHeight));
  }

  drawing.width = Math.max(room, leastWidth(root));
  drawing.height = place(root, 0, 0, drawing.width, 0);
  return drawing;
}
