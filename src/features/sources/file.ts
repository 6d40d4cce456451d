import { messageOf } from '../../core/describe.js';
import { isColor, warn } from '../../kit/host-input.js';
import { lazy } from '../../kit/code.js';
import type { Answer } from '../../store/store.js';
import { looksLikeJson, readJson } from './json.js';

const MAX_BYTES = 256_000_000;

type Content = { entries: unknown; problems: string[]; file?: Answer['file'] };

const icsReader = lazy('icsReader', () => import('../../ics/parse.js'));

async function download(address: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(address, { signal, cache: 'no-cache' }).catch((error: unknown) => {
    throw new Error(`the server was not reached, or does not allow this page to read it (${messageOf(error)})`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size <= MAX_BYTES) stream.enqueue(chunk);
      else stream.terminate();
    },
  });
  const bytes = await new Response(response.body?.pipeThrough(limit)).arrayBuffer().catch((error: unknown) => {
    throw new Error(`the download broke off (${messageOf(error)})`);
  });
  if (size > MAX_BYTES) throw new RangeError(`it is larger than ${MAX_BYTES / 1e6} MB`);
  return new Uint8Array(bytes);
}

async function read(bytes: Uint8Array): Promise<Content> {
  if (!looksLikeJson(bytes)) {
    const { entries, problems, name, color } = (await icsReader.load()).parseIcs(bytes);
    return {
      entries,
      problems: problems.map(({ message }) => message),
      file: { name, color: color && isColor(color) ? color : undefined },
    };
  }
  const { entries, doubt } = readJson(bytes);
  if (doubt) warn(`src was loaded, but ${doubt}`);
  return { entries, problems: [] };
}

/** Downloads an iCalendar or JSON file. */
export async function readFile(src: string, signal: AbortSignal): Promise<Content> {
  try {
    return await read(await download(src.replace(/^\s*webcals?:/i, 'https:'), signal));
  } catch (cause) {
    // The address stays out of the message: a private feed's address is its password.
    throw new Error(`src was not loaded: ${messageOf(cause)}`, { cause });
  }
}
