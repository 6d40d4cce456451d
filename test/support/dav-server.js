// A CalDAV collection in memory, as a `fetch`, with switches for what servers do differently.
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const PATH = '/dav/work/';

export const DAV_URL = `https://dav.example${PATH}`;

export const eventFile = (uid, ...lines) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', 'BEGIN:VEVENT', `UID:${uid}`, ...lines, 'END:VEVENT', 'END:VCALENDAR'].join(
    '\r\n',
  );

const found = (href, properties) =>
  `<response><href>${href}</href><propstat><prop>${properties}</prop><status>HTTP/1.1 200 OK</status></propstat></response>`;
const bare = (href, status) => `<response><href>${href}</href><status>HTTP/1.1 ${status} X</status></response>`;
const multistatus = (...parts) =>
  new Response(
    `<multistatus xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:caldav">${parts.flat().join('')}</multistatus>`,
    {
      status: 207,
    },
  );

export class DavServer {
  files = new Map();
  /** The names that have changed, in order. A token is a place in it. */
  log = [];
  requests = [];
  privilege = 'all';
  hasTokens = true;
  pageSize = Infinity;
  /** The ETag header of a write, from the real one. */
  etagHeader = (etag) => etag;
  /** May answer a request in the server's place. */
  intercept = () => undefined;

  put(name, text) {
    this.files.set(name, { text, etag: `"${this.log.push(name)}"` });
  }

  delete(name) {
    this.files.delete(name);
    this.log.push(name);
  }

  /** The kinds of the requests since the last call. */
  asked = () => this.requests.splice(0).map(({ kind }) => kind);

  fetch = async (url, { method, headers, body = '' }) => {
    const kind = method === 'REPORT' ? /(calendar-query|calendar-multiget|sync-collection)/.exec(body)[1] : method;
    const request = { kind, url, body, headers: new Headers(headers), name: new URL(url).pathname.slice(PATH.length) };
    this.requests.push(request);
    return (await this.intercept(request)) ?? this[kind](request);
  };

  #member(name, hasData = true) {
    const { etag, text } = this.files.get(name) ?? {};
    const data = hasData && text ? `<C:calendar-data>${escaped(text)}</C:calendar-data>` : '';
    return etag ? found(PATH + name, `<getetag>${etag}</getetag>${data}`) : bare(PATH + name, 404);
  }

  PROPFIND = () =>
    multistatus(
      found(
        PATH,
        '<resourcetype><collection/><C:calendar/></resourcetype><displayname>Work</displayname>' +
          `<current-user-privilege-set><privilege><${this.privilege}/></privilege></current-user-privilege-set>` +
          (this.hasTokens ? `<sync-token>at:${this.log.length}</sync-token>` : ''),
      ),
    );

  'calendar-query' = ({ body }) => {
    const [, start, end] = /start="(\d{8})T000000Z" end="(\d{8})T000000Z"/.exec(body);
    const isInRange = ([, { text }], day = /DTSTART.*:(\d{8})/.exec(text.split('BEGIN:VEVENT')[1])?.[1]) =>
      !day || (day < end && (day >= start || /VEVENT.*RRULE/s.test(text)));
    return multistatus([...this.files].filter((file) => isInRange(file)).map(([name]) => this.#member(name)));
  };

  'calendar-multiget' = ({ body }) =>
    multistatus([...body.matchAll(/href>\/dav\/work\/([^<]+)</g)].map(([, name]) => this.#member(name)));

  'sync-collection' = ({ body }) => {
    const from = Number(/at:(\d+)/.exec(body)[1]);
    const to = Math.min(this.log.length, from + this.pageSize);
    const members = [...new Set(this.log.slice(from, to))].map((name) => this.#member(name, false));
    return multistatus(members, to < this.log.length ? bare(PATH, 507) : '', `<sync-token>at:${to}</sync-token>`);
  };

  #refusalOf({ name, headers }) {
    const { etag } = this.files.get(name) ?? {};
    if (this.privilege === 'read') return new Response('', { status: 403 });
    const holds = headers.has('If-Match') ? headers.get('If-Match') === etag : headers.has('If-None-Match') && !etag;
    return holds ? undefined : new Response('', { status: 412 });
  }

  PUT = (request) => {
    const refusal = this.#refusalOf(request);
    if (refusal) return refusal;
    this.put(request.name, request.body);
    const etag = this.etagHeader(this.files.get(request.name).etag);
    return new Response(null, { status: 204, headers: etag ? { etag } : {} });
  };

  DELETE = (request) => {
    if (!this.files.has(request.name)) return new Response('', { status: 404 });
    return this.#refusalOf(request) ?? (this.delete(request.name), new Response(null, { status: 204 }));
  };
}
