import type { Frame } from '../kit/frame.js';
import type { Options, ViewDefinition } from '../kit/options.js';
import { isObject, type Json } from '../replay/json.js';
import type { Position } from '../replay/player.js';
import { DRAWN_OPTIONS } from '../replay/screen.js';

/** A recording holds no function. A host's own view is drawn by this page's of that name, or else as an agenda. */
function viewOf(view: Json, { views }: Options): unknown {
  if (!isObject(view)) return view;
  const own = views.find((one): one is ViewDefinition => typeof one === 'object' && one.name === view.name);
  const render = view.render ? own?.render : undefined;
  return { ...view, render, ...(view.render && !render && { type: 'agenda', span: view.span ?? { unit: 'week' } }) };
}

/** What a calendar needs to draw a position. `live` are its own options, which lend their functions. */
export function frameOf({ snapshot, screen }: Position, live: Options): Frame {
  const recorded = screen.options as Record<string, Json>;
  const options = Object.fromEntries(DRAWN_OPTIONS.map((name) => [name, recorded[name]]));
  const views = Array.isArray(options.views) ? options.views.map((view) => viewOf(view, live)) : live.views;
  return { captured: {}, ...screen, snapshot, options: { ...options, views } } as unknown as Frame;
}
