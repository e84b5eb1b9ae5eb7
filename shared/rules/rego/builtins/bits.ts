import type { Builtin, BuiltinTable } from '../builtin.js';
import { BuiltinError, operandError } from '../errors.js';
import { MAX_DIGITS, numberOf, spendOnDigits, type Value } from '../values/index.js';
import { asBigInt } from './support/operands.js';

/** Past this, a shift to the left gives more digits than a number may have. */
const LONGEST_SHIFT = BigInt(Math.ceil(MAX_DIGITS * Math.log2(10)));

function bitwise(operate: (a: bigint, b: bigint) => bigint): Builtin {
  return (_, a, b) => numberOf(operate(asBigInt(a, 1), asBigInt(b, 2)));
}

function asShift(value: Value): bigint {
  const shift = asBigInt(value, 2);
  if (shift >= 0n) return shift;
  throw operandError(2, 'must be an unsigned integer number but got a negative integer');
}

export const BITS: BuiltinTable = {
  'bits.and': bitwise((a, b) => a & b),
  'bits.or': bitwise((a, b) => a | b),
  'bits.xor': bitwise((a, b) => a ^ b),
  'bits.negate': (_, value) => numberOf(~asBigInt(value, 1)),
  'bits.rsh': (_, value, shift) => numberOf(asBigInt(value, 1) >> asShift(shift)),
  'bits.lsh'(_, value, shift) {
    const [whole, places] = [asBigInt(value, 1), asShift(shift)];
    if (whole === 0n) return 0;
    if (places > LONGEST_SHIFT) throw new BuiltinError('the number is out of range');
    spendOnDigits(Number(places) / 3);
    return numberOf(whole << places);
  },
};
