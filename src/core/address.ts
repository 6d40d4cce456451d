// A private feed's address is its password, so no part of it may reach a message.

export interface Address {
  url: string;
  headers: Record<string, string>;
  /** A message without what it quotes, where a server may have echoed a secret. */
  discreet(message: string): string;
}

/** A letter for each byte, as `btoa` takes them. */
const decoded = (part: string): string =>
  part.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** `fetch` refuses a user and password in an address, so they become a header. */
export function addressOf(src: string, base: string | undefined): Address {
  let url: URL;
  try {
    url = new URL(src.replace(/^\s*webcals?:/i, 'https:'), base);
  } catch {
    throw new TypeError('it is no address');
  }
  const { username, password, search, pathname, protocol } = url;
  const hasLogin = !!(username || password);
  const isSecret = protocol.startsWith('http') && (hasLogin || !!search || /\w{16}/.test(pathname));
  url.username = url.password = '';
  return {
    url: url.href,
    headers: hasLogin ? { Authorization: `Basic ${btoa(`${decoded(username)}:${decoded(password)}`)}` } : {},
    discreet: (message) => (isSecret ? message.replace(/\{.*[}…]|".*["…]/gs, '…') : message),
  };
}
