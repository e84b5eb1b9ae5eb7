import { spendSteps } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import { BuiltinError } from '../errors.js';
import { decimalOf, numberOf, parseNumber, type RegoNumber } from '../values/index.js';
import { truncate } from './numbers.js';
import { ofString } from './support/operands.js';

const PREFIXES = 'kmgtpe';
const QUANTITY = /^((?:[\d.+-]|e(?=[\d+-]))*)(.*)$/is;
const LONG_EXPONENT = /e[-+]?\d{7}/i;
/** `units.parse` rounds to this many decimals. */
const DECIMALS = 10;
const STEPS_PER_QUANTITY = 40;

/** A factor, and a power of ten to multiply by as well. */
type Scale = [factor: bigint, exponent: number];

function scaleOf(unit: string): Scale | undefined {
  if (unit === '') return [1n, 0];
  const power = PREFIXES.indexOf(unit.charAt(0)) + 1;
  if (power === 0 || !['', 'i'].includes(unit.slice(1))) return undefined;
  return unit.endsWith('i') ? [1024n ** BigInt(power), 0] : [1n, 3 * power];
}

interface Kind {
  name: string;
  /** What its messages put before "amount" and "unit". */
  adjective: string;
  scaleOf: (unit: string) => Scale | undefined;
}

const ANY: Kind = {
  name: 'units.parse',
  adjective: '',
  scaleOf: (unit) => (unit === 'm' ? [1n, -3] : scaleOf(unit.toLowerCase())),
};
const BYTES: Kind = {
  name: 'units.parse_bytes',
  adjective: 'byte ',
  scaleOf: (unit) => scaleOf(unit.toLowerCase().replace(/(?<=.)b$/, '')),
};

/** The quantity, times ten to the power of `shift`. */
function parseQuantity(written: string, kind: Kind, shift = 0): RegoNumber {
  const fail = (cause: string): never => {
    throw new BuiltinError(`${kind.name}: ${cause}`);
  };
  spendSteps(STEPS_PER_QUANTITY + written.length);
  const text = written.replaceAll('"', '');
  if (text.includes(' ')) fail('spaces not allowed in resource strings');
  const [, amount = '', unit = ''] = QUANTITY.exec(text) ?? [];
  if (LONG_EXPONENT.test(amount)) fail('exponent too large');
  if (amount === '') fail(`no ${kind.adjective}amount provided`);

  const [factor, power] =
    kind.scaleOf(unit) ?? fail(`${kind.adjective}unit ${unit.toLowerCase()} not recognized`);
  const { coefficient, exponent } = decimalOf(
    parseNumber(amount) ?? fail(`could not parse ${kind.adjective}amount to a number`),
  );
  return numberOf(coefficient * factor, exponent + power + shift);
}

export const UNITS: BuiltinTable = {
  'units.parse': ofString((text) => {
    const withOneMore = truncate(parseQuantity(text, ANY, DECIMALS + 1));
    return numberOf((withOneMore + (withOneMore < 0n ? -5n : 5n)) / 10n, -DECIMALS);
  }),
  'units.parse_bytes': ofString((text) => numberOf(truncate(parseQuantity(text, BYTES)))),
};
