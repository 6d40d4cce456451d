// The inspector's diagram. The chart is static, so ELK runs here and is never shipped.
import { loadSource } from '../source.mjs';
import { graphsOf } from './graph.mjs';
import { placeChildren } from './place.mjs';

export const LAYOUT_PATH = 'src/devtools/layout.generated.ts';

export const drawingsOf = (machine) =>
  Promise.all(
    graphsOf(machine).map(async (graph) => ({
      id: graph.id,
      name: graph.name,
      ...(await placeChildren(graph)),
      notes: graph.notes,
    })),
  );

/** The text of the generated module, with a line for each region. */
export async function layoutModule() {
  const drawings = await drawingsOf((await loadSource('machines/index.ts')).calendarMachine);
  return `// Written by \`npm run docs\` from the chart. Do not edit.
import type { Drawing } from './drawing.js';

// prettier-ignore
export const DRAWINGS: Drawing[] = [
${drawings.map((drawing) => `  ${JSON.stringify(drawing)},`).join('\n')}
];
`;
}
