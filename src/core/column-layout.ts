export interface Interval {
  start: number;
  end: number;
}

export interface Block<T> {
  piece: T;
  column: number;
  /** How many columns it covers, after widening into free space. */
  span: number;
  /** How many columns its group of overlapping pieces has. */
  columns: number;
  /** Whether the group has hidden pieces, and so leaves room for "+N" beside it. */
  crowded: boolean;
}

export interface ColumnLayout<T> {
  blocks: Block<T>[];
  /** The pieces that did not fit, counted in runs. A group's runs begin at least `overflowGap` apart. */
  overflows: { start: number; count: number }[];
}

function overlappingGroups<T extends Interval>(pieces: readonly T[]): T[][] {
  const groups: T[][] = [];
  let groupEnd = -Infinity;
  for (const piece of pieces) {
    if (piece.start >= groupEnd) groups.push([]);
    groups.at(-1)!.push(piece);
    groupEnd = Math.max(groupEnd, piece.end);
  }
  return groups;
}

function fillColumns<T extends Interval>(group: T[], limit: number): { columns: T[][]; hidden: T[] } {
  const columns: T[][] = [];
  const hidden: T[] = [];
  for (const piece of group) {
    const free = columns.find((column) => column.at(-1)!.end <= piece.start);
    if (free) free.push(piece);
    else if (columns.length < limit) columns.push([piece]);
    else hidden.push(piece);
  }
  return { columns, hidden };
}

/**
 * Shares a day's width among pieces, which must be sorted by start and have a length. A group that needs more than
 * `maxColumns` gets `crowdedColumns`.
 */
export function layoutColumns<T extends Interval>(
  pieces: readonly T[],
  maxColumns: number,
  overflowGap: number,
  crowdedColumns = Math.max(1, maxColumns - 1),
): ColumnLayout<T> {
  const layout: ColumnLayout<T> = { blocks: [], overflows: [] };
  for (const group of overlappingGroups(pieces)) {
    const full = fillColumns(group, maxColumns);
    const crowded = full.hidden.length > 0;
    const { columns, hidden } = crowded ? fillColumns(group, crowdedColumns) : full;

    columns.forEach((stack, column) => {
      for (const piece of stack) {
        const collides = (other: T): boolean => other.start < piece.end && other.end > piece.start;
        let span = 1;
        while (columns[column + span]?.some(collides) === false) span++;
        layout.blocks.push({ piece, column, span, columns: columns.length, crowded });
      }
    });

    let run: { start: number; count: number } | undefined;
    for (const { start } of hidden) {
      if (run && start < run.start + overflowGap) run.count++;
      else layout.overflows.push((run = { start, count: 1 }));
    }
  }
  layout.blocks.sort((a, b) => a.piece.start - b.piece.start || a.column - b.column);
  return layout;
}
