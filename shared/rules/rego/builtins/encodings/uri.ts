/** URIs as Go's net/url reads them, which unlike the URL class changes nothing in them. */
import { spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';
import { quoted, RegoObject } from '../../values/index.js';
import { isIpv6 } from '../net/addresses.js';
import { attempt } from '../support/operands.js';
import { percentDecode, percentEncode } from './url-query.js';

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const KEPT_IN_PATH = /[\w.~$&+,/:;=@-]/;
const NOT_IN_HOST = /[^\w.~!$&'()*+,;=:[\]<>"%\x80-\uffff-]/;
const NOT_IN_USER = /[^\w.~!$&'()*+,;=:%@-]/;

function fail(cause: string): never {
  throw new BuiltinError(cause);
}

function hostAndPort(authority: string): { hostname: string; port: string } {
  const at = authority.lastIndexOf('@');
  const [user, host] = [authority.slice(0, at + 1), authority.slice(at + 1)];
  const isBracketed = host.startsWith('[');
  if (isBracketed && !host.includes(']')) fail("missing ']' in host");
  const colon = isBracketed ? host.lastIndexOf(']') + 1 : host.lastIndexOf(':');
  const [name, port] = colon < 0 ? [host, ''] : [host.slice(0, colon), host.slice(colon)];
  if (!/^(:\d*)?$/.test(port)) fail(`invalid port ${quoted(port)} after host`);

  const stranger = NOT_IN_HOST.exec(name)?.[0];
  if (stranger !== undefined) fail(`invalid character ${quoted(stranger)} in host name`);
  const escapedAscii = /%(?!25)[0-7][\da-f]/i.exec(name)?.[0];
  if (escapedAscii !== undefined) fail(`invalid URL escape ${quoted(escapedAscii)}`);
  const hostname = percentDecode(isBracketed ? name.slice(1, -1) : name);
  if (isBracketed && !isIpv6(hostname.replace(/%.+/s, ''))) {
    fail(`invalid host: ParseAddr(${quoted(hostname)}): unable to parse IP`);
  }
  if (NOT_IN_USER.test(user)) fail('net/url: invalid userinfo');
  percentDecode(user);
  return { hostname, port: port.slice(1) };
}

function partsOf(uri: string): Record<string, string> {
  if (/^[^#]*[^ -~\x80-\uffff]/.test(uri)) fail('net/url: invalid control character in URL');
  if (uri.startsWith(':')) fail('missing protocol scheme');
  const [, scheme = '', authority, rest = '', query = '', fragment = ''] = PARTS.exec(uri) ?? [];
  if (scheme === '' && /^[^/]*:/.test(rest)) fail('first path segment in URL cannot contain colon');

  const isOpaque = scheme !== '' && !rest.startsWith('/');
  const path = isOpaque ? '' : percentDecode(rest);
  return {
    scheme: scheme.toLowerCase(),
    ...(authority !== undefined && hostAndPort(authority)),
    path,
    raw_path: isOpaque || percentEncode(path, KEPT_IN_PATH) === rest ? path : rest,
    raw_query: query,
    fragment: percentDecode(fragment),
  };
}

/** The parts that are not empty. */
export function parseUri(uri: string): RegoObject {
  spendSteps(20 + uri.length);
  const parts = attempt(() => partsOf(uri));
  if (parts instanceof BuiltinError) fail(`parse ${quoted(uri)}: ${parts.message}`);
  return new RegoObject(Object.entries(parts).filter(([, part]) => part !== ''));
}
