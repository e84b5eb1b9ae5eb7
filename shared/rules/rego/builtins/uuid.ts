import { spendSteps } from '../budget.js';
import type { BuiltinContext, BuiltinTable } from '../builtin.js';
import { fromJson, type Value } from '../values/index.js';
import { hexOf } from './support/bytes.js';
import { remembered } from './support/memo.js';
import { asString, ofString } from './support/operands.js';

const GROUPED = /^(?:urn:uuid:(.{36})|\{(.{36})\}|(.{36}))$/i;
const DOMAINS = ['Person', 'Group', 'Org'];
/** From 1582, where a UUID's clock starts, to 1970, in its ticks of 100 ns. */
const TICKS_TO_1970 = 122_192_928_000_000_000n;
const STEPS_PER_UUID = 40;

function digitsOf(text: string): string | undefined {
  const grouped = GROUPED.exec(text)?.slice(1).find(Boolean);
  const digits =
    grouped
      ?.match(/^(.{8})-(.{4})-(.{4})-(.{4})-(.{12})$/)
      ?.slice(1)
      .join('') ?? text;
  return /^[\da-f]{32}$/i.test(digits) ? digits.toLowerCase() : undefined;
}

function variantOf(digit: number): string {
  if (digit < 0x8) return 'Reserved';
  if (digit < 0xc) return 'RFC4122';
  return digit < 0xe ? 'Microsoft' : 'Future';
}

function parse(text: string): Value | undefined {
  spendSteps(STEPS_PER_UUID);
  const digits = digitsOf(text);
  if (digits === undefined) return undefined;
  const field = (start: number, end: number): number => parseInt(digits.slice(start, end), 16);
  const version = field(12, 13);
  const kind = { version, variant: variantOf(field(16, 17)) };
  if (version !== 1 && version !== 2) return fromJson(kind);

  const ticks = BigInt(`0x${digits.slice(13, 16)}${digits.slice(8, 12)}${digits.slice(0, 8)}`);
  const [domain, nodeFlags] = [field(18, 20), field(20, 22)];
  return fromJson({
    ...kind,
    time: BigInt.asIntN(64, (ticks - TICKS_TO_1970) * 100n),
    clocksequence: field(16, 20) & 0x3fff,
    nodeid: digits.slice(20).replace(/..(?!$)/g, '$&-'),
    macvariables: `${nodeFlags & 2 ? 'local' : 'global'}:${nodeFlags & 1 ? 'multicast' : 'unicast'}`,
    ...(version === 2 && { id: field(0, 8), domain: DOMAINS[domain] ?? `Domain${domain}` }),
  });
}

function randomUuid(context: BuiltinContext): string {
  spendSteps(STEPS_PER_UUID);
  const below = (bound: number): number => Math.floor(context.random() * bound);
  return 'xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx'.replace(/[xv]/g, (place) =>
    hexOf(place === 'v' ? 8 + below(4) : below(16), 1),
  );
}

export const UUIDS: BuiltinTable = {
  'uuid.parse': ofString(parse),
  'uuid.rfc4122': (context, name) =>
    remembered(context, `uuid.rfc4122 ${asString(name, 1)}`, () => randomUuid(context)),
};
