// Requests to one collection. Nothing that the server, the host's `fetch` or the browser says is quoted in an error,
// since any of them may repeat a password.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Refusal } from '../core/about.js';
import { addressOf } from '../core/address.js';
import { childrenOf, nameOf, rootOf } from './xml.js';

export interface Access {
  /** The address of a calendar collection. */
  url: string | URL;
  /** Sent with every request. A function is asked each time, so it can renew a token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** In place of the page's own. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface Reply {
  etag: string;
  text: string;
}

interface Request {
  /** A member of the collection, as its address spells it; without it, the collection. */
  name?: string;
  headers?: Record<string, string>;
  body?: string;
  signal?: AbortSignal | undefined;
}

/** The server has answered, and said no. */
export class ServerError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly refusal?: Refusal,
  ) {
    super(message);
  }
}

export const conflict = (): ServerError =>
  new ServerError('the entry has changed on the server since it was loaded', 412, 'conflict');

/** The preconditions of RFC 4791 (5.3.2.1) that a user's entry can fail. */
const CONDITIONS =
  /^(no-uid-conflict|valid-calendar-(data|object-resource)|supported-calendar-(data|component)|max-resource-size|(min|max)-date-time|max-instances|max-attendees-per-instance)$/;

function errorOf(method: string, status: number, text: string): ServerError {
  const isWrite = method === 'PUT' || method === 'DELETE';
  const condition = childrenOf(rootOf(text))
    .map(nameOf)
    .find((name) => CONDITIONS.test(name));
  const answered = (why: string, refusal?: Refusal) =>
    new ServerError(`the server answered ${status}${why && `: ${why}`}`, status, refusal);
  if (condition) return answered(`the entry fails its condition ${condition}`);
  if (status === 412) return conflict();
  if (status === 401) return answered('the login is missing or wrong', 'signIn');
  if (status === 403) return isWrite ? answered('the calendar is read-only', 'readOnly') : answered('access is denied');
  if (status === 404 && !isWrite) return answered('there is no calendar at url');
  return answered([405, 501].includes(status) && !isWrite ? 'url is no CalDAV calendar' : '');
}

const isPage = (text: string): boolean => /<(!doctype html|html|body|form)\b/i.test(text.slice(0, 1024));

export class Server {
  constructor(private readonly access: Access) {}

  /** Its path on the server. It is for the bodies of requests alone. */
  get path(): string {
    return this.#address('').url.pathname;
  }

  async send(method: string, { name = '', headers: own = {}, body, signal }: Request): Promise<Reply> {
    const { url, login } = this.#address(name);
    const headers = await this.#headers(login, own);
    const { fetch = globalThis.fetch } = this.access;
    let [response, text]: [Response?, string?] = [];
    try {
      // A redirect would take the headers to an address that the host has not named.
      response = await fetch(url.href, { method, headers, body, signal, redirect: 'manual', cache: 'no-store' });
      text = await response.text();
    } catch {
      signal?.throwIfAborted();
      throw new Error('the server was not reached, or its CORS settings do not allow this page');
    }
    const { status, type, redirected } = response;
    if (type === 'opaqueredirect' || redirected || (status >= 300 && status < 400))
      throw new ServerError('the server redirects: to a login page, or url is not its final address', 302, 'signIn');
    if (status >= 400) throw errorOf(method, status, text);
    if (status === 200 && isPage(text))
      throw new ServerError('the server answered with an HTML page, which may be a login page', 401, 'signIn');
    return { etag: response.headers.get('ETag') ?? '', text };
  }

  async ask(method: 'PROPFIND' | 'REPORT', body: string, depth?: 0 | 1, signal?: AbortSignal): Promise<XmlElement> {
    const headers = {
      'Content-Type': 'application/xml; charset=utf-8',
      ...(depth !== undefined && { Depth: String(depth) }),
    };
    const root = rootOf((await this.send(method, { headers, body, signal })).text);
    if (root && nameOf(root) === 'multistatus') return root;
    throw new Error('the answer is no WebDAV multistatus: it is cut short, or url is no CalDAV calendar');
  }

  /** Always inside the collection, whatever a name holds. */
  #address(name: string): { url: URL; login: Record<string, string> } {
    const address = addressOf(String(this.access.url), globalThis.location?.href);
    const url = new URL(address.url);
    const folder = url.pathname.replace(/\/?$/, '/');
    url.pathname = folder + name;
    if (name && !/^[^/]+$/.test(url.pathname.startsWith(folder) ? url.pathname.slice(folder.length) : ''))
      throw new Error('the entry names no member of this calendar');
    return { url, login: address.headers };
  }

  async #headers(login: Record<string, string>, own: Record<string, string>): Promise<Record<string, string>> {
    const { headers: given } = this.access;
    try {
      const headers = new Headers(typeof given === 'function' ? await given() : given);
      for (const [name, value] of Object.entries({ ...login, ...own })) headers.set(name, value);
      return Object.fromEntries(headers);
    } catch {
      throw new TypeError('headers threw, or holds a name or value that HTTP does not allow');
    }
  }
}
