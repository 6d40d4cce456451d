// What `scripts/diagram` writes into `layout.generated.ts`. Lengths are in pixels.

export type Point = [x: number, y: number];
export type Frame = [x: number, y: number, width: number, height: number];

export interface Label {
  text: string;
  /** The `keyOf` each move that it stands for. */
  keys: string[];
  guards: string[];
}

export interface Box {
  /** A `cluster` is no state: it holds states that share their arrows. `any` stands for each of its siblings. */
  kind: 'leaf' | 'group' | 'cluster' | 'any';
  id: string;
  name: string;
  isInitial: boolean;
  frame: Frame;
}

export interface Arrow {
  /** The picture in words. */
  text: string;
  points: Point[];
}

export interface PlacedLabel extends Label {
  frame: Frame;
  /** The index of its arrow, or the id of the state in whose box it is written. */
  owner: number | string;
}

/** One region. */
export interface Drawing {
  id: string;
  name: string;
  width: number;
  height: number;
  boxes: Box[];
  arrows: Arrow[];
  labels: PlacedLabel[];
  /** The region's own transitions that change no state. */
  notes: Label[];
}
