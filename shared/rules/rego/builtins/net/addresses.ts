/** An address with the length of its network's prefix. A lone address is a network of one. */
export interface Network {
  bits: 32 | 128;
  address: bigint;
  prefix: number;
}

const LONGEST_TEXT = 64;
/** `::ffff:0:0/96`, where IPv6 keeps the addresses of IPv4. */
const MAPPED_IPV4 = 0xffffn;

export function parseAddress(text: string): Network | undefined {
  const written = asWritten(text);
  return written && unmapped(written);
}

export function parseCidr(text: string): Network | undefined {
  const [, address = '', length] = /^([^/]*)\/(\d+)$/.exec(text) ?? [];
  const written = asWritten(address);
  const prefix = Number(length);
  return written && prefix <= written.bits ? unmapped({ ...written, prefix }) : undefined;
}

export function isIpv6(text: string): boolean {
  return asWritten(text)?.bits === 128;
}

export function sizeOf({ bits, prefix }: Network): bigint {
  return 1n << BigInt(bits - prefix);
}

export function firstOf(network: Network): bigint {
  return network.address - (network.address % sizeOf(network));
}

export function contains(outer: Network, inner: Network): boolean {
  return (
    outer.bits === inner.bits &&
    outer.prefix <= inner.prefix &&
    firstOf(outer) === firstOf({ ...inner, prefix: outer.prefix })
  );
}

export function formatAddress(bits: Network['bits'], address: bigint): string {
  if (bits === 32) return groupsOf(address, 4, 8).join('.');
  const text = groupsOf(address, 8, 16)
    .map((group) => group.toString(16))
    .join(':');
  const [longestZeros] = [...text.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)].sort(
    (one, other) => countZeros(other[0]) - countZeros(one[0]),
  );
  if (!longestZeros) return text;
  const { index, 0: zeros } = longestZeros;
  return `${text.slice(0, index)}::${text.slice(index + zeros.length)}`;
}

const countZeros = (text: string): number => text.replaceAll(':', '').length;

function groupsOf(address: bigint, count: number, bits: number): bigint[] {
  return Array.from({ length: count }, (_, index) =>
    BigInt.asUintN(bits, address >> BigInt((count - 1 - index) * bits)),
  );
}

function unmapped(network: Network): Network {
  const { bits, address, prefix } = network;
  if (bits === 32 || prefix < 96 || address >> 32n !== MAPPED_IPV4) return network;
  return { bits: 32, address: BigInt.asUintN(32, address), prefix: prefix - 96 };
}

function asWritten(text: string): Network | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const bits = text.includes(':') ? 128 : 32;
  const address = bits === 128 ? parseIpv6(text) : parseIpv4(text);
  return address === undefined ? undefined : { bits, address, prefix: bits };
}

function parseIpv4(text: string): bigint | undefined {
  const parts = text.split('.');
  const isByte = (part: string): boolean => /^(0|[1-9]\d{0,2})$/.test(part) && Number(part) < 256;
  if (parts.length !== 4 || !parts.every(isByte)) return undefined;
  return BigInt(parts.reduce((address, part) => address * 256 + Number(part), 0));
}

function parseIpv6(text: string): bigint | undefined {
  const lastColon = text.lastIndexOf(':') + 1;
  const ipv4 = parseIpv4(text.slice(lastColon));
  const inHex = ipv4 === undefined ? text : `${text.slice(0, lastColon)}0:0`;

  const [head = [], tail, ...more] = inHex
    .split('::')
    .map((half) => (half === '' ? [] : half.split(':')));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (more.length > 0 || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array<string>(missing).fill('0'), ...(tail ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`) + (ipv4 ?? 0n);
}
