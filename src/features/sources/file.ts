import type { About } from '../../core/about.js';
import { addressOf, type Address } from '../../core/address.js';
import { messageOf } from '../../core/describe.js';
import { inSlices } from '../../core/steps.js';
import { warn } from '../../kit/host-input.js';
import { lazy } from '../../kit/code.js';
import { looksLikeJson, readJson } from './json.js';

const MAX_BYTES = 256_000_000;

export type Content = { entries: unknown; about?: About | undefined };

const icsReader = lazy('icsReader', () => import('../../ics/parse.js'));

async function download({ url, headers }: Address, signal: AbortSignal): Promise<[Uint8Array, charset?: string]> {
  // The browser's own reason may quote the address.
  const response = await fetch(url, { signal, headers, cache: 'no-cache' }).catch(() => {
    throw new Error('the server was not reached, or does not allow this page to read it');
  });
  const { ok, status, statusText } = response;
  if (!ok) throw new Error(`the server answered ${status} ${/^[a-z ]*$/i.test(statusText) ? statusText : ''}`.trim());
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
  return [new Uint8Array(bytes), /charset="?([\w:.-]+)/i.exec(response.headers.get('Content-Type') ?? '')?.[1]];
}

async function read(signal: AbortSignal, bytes: Uint8Array, charset?: string): Promise<Content> {
  if (!looksLikeJson(bytes)) {
    const { parsingIcs } = await icsReader.load();
    const { entries, problems, name, color } = await inSlices(parsingIcs(bytes, charset), signal);
    return {
      // Whatever the element's `allDayEnd` says of the host's own data.
      entries: entries.map((entry) => Object.assign(entry, { allDayEnd: 'inclusive' })),
      about: { name, color, problems: problems.map(({ message }) => message) },
    };
  }
  const { entries, doubt } = readJson(bytes, charset);
  if (doubt) warn(`src was loaded, but ${doubt}`);
  return { entries };
}

/** Downloads an iCalendar or JSON file. */
export async function readFile(src: string, base: string, signal: AbortSignal): Promise<Content> {
  let address: Address | undefined;
  let reason: string;
  try {
    address = addressOf(src, base);
    return await read(signal, ...(await download(address, signal)));
  } catch (error) {
    reason = messageOf(error);
  }
  // Without a cause, which an inspector would be shown.
  throw new Error(`src was not loaded: ${address?.discreet(reason) ?? reason}`);
}
