import { spendMemory, spendSteps } from '../../budget.js';
import type { BuiltinTable } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { isArray, RegoObject, RegoSet, type Value } from '../../values/index.js';
import { acceptedBy, asString, itemsOf, ofString, ofTwoStrings } from '../support/operands.js';
import {
  contains,
  firstOf,
  formatAddress,
  parseAddress,
  parseCidr,
  sizeOf,
  type Network,
} from './addresses.js';
import { mergeNetworks } from './merge.js';

const STEPS_PER_ADDRESS = 30;
const BYTES_PER_ADDRESS = 100;

function asCidr(text: string): Network {
  spendSteps(STEPS_PER_ADDRESS);
  const network = parseCidr(text);
  if (!network) throw new BuiltinError(`invalid CIDR address: ${text}`);
  return network;
}

function holds(cidr: string, inner: string): boolean {
  const outer = asCidr(cidr);
  const network = parseAddress(inner) ?? parseCidr(inner);
  if (network) return contains(outer, network);
  throw new BuiltinError(`not a valid textual representation of an IP address or CIDR: ${inner}`);
}

export const cidrContains = ofTwoStrings(holds);

/** Each address or network in an operand, with the key by which a match names it. */
function keyed(operand: Value, position: number): [key: Value, text: string][] {
  const textIn = (item: Value): string => {
    const first = isArray(item) ? item[0] : typeof item === 'string' ? item : undefined;
    if (first !== undefined) return asString(first, position);
    throw new BuiltinError(`operand ${position}: element must be string or non-empty array`);
  };
  if (typeof operand === 'string') return [[operand, operand]];
  if (operand instanceof RegoObject) spendSteps(operand.size);
  const entries =
    operand instanceof RegoObject
      ? operand.entries()
      : (itemsOf(operand) ?? []).map(
          (item, index) => [isArray(operand) ? index : item, item] as const,
        );
  return entries.map(([key, item]) => [key, textIn(item)]);
}

/** A lone IPv4 address stands for the network of its class. */
function asMergeable(item: Value): Network {
  if (typeof item !== 'string') throw new BuiltinError('element must be string');
  const lone = parseAddress(item);
  if (!lone) {
    const network = asCidr(item);
    return { ...network, address: firstOf(network) };
  }
  if (lone.bits === 128) throw new BuiltinError('IPv6 invalid: needs prefix length');
  spendSteps(STEPS_PER_ADDRESS);
  const firstByte = lone.address >> 24n;
  return { ...lone, prefix: firstByte < 128n ? 8 : firstByte < 192n ? 16 : 24 };
}

export const NET: BuiltinTable = {
  'net.cidr_is_valid': acceptedBy(asCidr),
  'net.cidr_contains': cidrContains,

  'net.cidr_intersects': ofTwoStrings((first, second) => {
    const [one, other] = [asCidr(first), asCidr(second)];
    return contains(one, other) || contains(other, one);
  }),

  'net.cidr_contains_matches'(_, cidrs, addresses) {
    const [outers, inners] = [keyed(cidrs, 1), keyed(addresses, 2)];
    const matches = new RegoSet();
    for (const [outerKey, outer] of outers) {
      for (const [innerKey, inner] of inners) {
        if (holds(outer, inner)) matches.add([outerKey, innerKey]);
      }
    }
    return matches;
  },

  'net.cidr_expand': ofString((cidr) => {
    const network = asCidr(cidr);
    const [first, length] = [firstOf(network), Number(sizeOf(network))];
    spendMemory(length * BYTES_PER_ADDRESS);
    spendSteps(length * STEPS_PER_ADDRESS);
    return new RegoSet(
      Array.from({ length }, (_, index) => formatAddress(network.bits, first + BigInt(index))),
    );
  }),

  'net.cidr_merge'(_, cidrs) {
    const items = itemsOf(cidrs);
    if (!items) throw new BuiltinError('operand must be an array');
    spendSteps(items.length * STEPS_PER_ADDRESS);
    return new RegoSet(
      mergeNetworks(items.map(asMergeable)).map(
        ({ bits, address, prefix }) => `${formatAddress(bits, address)}/${prefix}`,
      ),
    );
  },
};
