import { messageOf } from '../../core/describe.js';
import { warn } from '../../views/shared/host-input.js';
import type { Capability } from '../capabilities.js';
import { looksLikeJson, readJson } from './json.js';

const MAX_BYTES = 256_000_000;

type Content = { entries: unknown; problems: { message: string }[] };
type LoadIcsReader = () => Promise<Capability<'icsReader'>>;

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

async function read(bytes: Uint8Array, loadIcsReader: LoadIcsReader): Promise<Content> {
  if (!looksLikeJson(bytes)) return (await loadIcsReader()).parseIcs(bytes);
  const { entries, doubt } = readJson(bytes);
  if (doubt) warn(`src was loaded, but ${doubt}`);
  return { entries, problems: [] };
}

/** One download of an iCalendar or JSON file. */
export class FeedFile {
  readonly content: Promise<Content>;
  isUnderWay = true;
  readonly #controller = new AbortController();

  constructor(src: string, loadIcsReader: LoadIcsReader) {
    this.content = download(src.replace(/^\s*webcals?:/i, 'https:'), this.#controller.signal)
      .then((bytes) => read(bytes, loadIcsReader))
      .catch((cause: unknown) => {
        // The address stays out of the message: a private feed's address is its password.
        throw new Error(`src was not loaded: ${messageOf(cause)}`, { cause });
      })
      .finally(() => (this.isUnderWay = false));
  }

  abort(): void {
    this.isUnderWay = false;
    this.#controller.abort();
  }
}
