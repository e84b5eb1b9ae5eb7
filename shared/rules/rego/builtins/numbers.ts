import { ENTRY_BYTES, spendMemory, spendOnArray } from '../budget.js';
import type { Builtin, BuiltinContext, BuiltinTable } from '../builtin.js';
import { BuiltinError } from '../errors.js';
import {
  Decimal,
  isInteger,
  numberOf,
  spendOnDigits,
  type RegoNumber,
  type Value,
} from '../values/index.js';
import { remembered } from './support/memo.js';
import { asBigInt, asInteger, asNumber, asString } from './support/operands.js';

/** The whole part, and what is cut off as a fraction of `unit`, both with the number's sign. */
function split({ coefficient, exponent }: Decimal): { whole: bigint; rest: bigint; unit: bigint } {
  spendOnDigits(Math.abs(exponent));
  const power = 10n ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return { whole: coefficient * power, rest: 0n, unit: 1n };
  return { whole: coefficient / power, rest: coefficient % power, unit: power };
}

export function truncate(value: RegoNumber): bigint {
  return typeof value === 'number' ? BigInt(Math.trunc(value)) : split(value).whole;
}

/** `correction` says what to add to the whole part of a number that no double holds. */
function rounding(
  small: (value: number) => number,
  correction: (rest: bigint, unit: bigint) => bigint,
): Builtin {
  return (_, operand) => {
    const value = asNumber(operand, 1);
    if (isInteger(value)) return value;
    if (typeof value === 'number') return numberOf(small(value));
    const { whole, rest, unit } = split(value);
    return numberOf(whole + correction(rest, unit));
  };
}

function range(first: bigint, last: bigint, step: bigint): Value {
  const stride = first <= last ? step : -step;
  const length = Number((last - first) / stride) + 1;
  spendOnArray(length);
  const [start, end, by] = [Number(first), Number(last), Number(stride)];
  if ([start, end, end - start, by].every(Number.isSafeInteger)) {
    const numbers: number[] = [];
    for (let index = 0; index < length; index++) numbers.push(start + index * by);
    return numbers;
  }
  spendMemory(length * (ENTRY_BYTES + String(first).length + String(last).length));
  return Array.from({ length }, (_, index) => numberOf(first + BigInt(index) * stride));
}

/** The same name and bound give the same number throughout one evaluation. */
function randomBelow(context: BuiltinContext, name: string, bound: number): Value {
  const key = `rand.intn ${bound} ${name}`;
  return remembered(context, key, () => numberOf(Math.floor(context.random() * bound)));
}

export const NUMBERS: BuiltinTable = {
  abs(_, operand) {
    const value = asNumber(operand, 1);
    if (typeof value === 'number') return Math.abs(value);
    return value.coefficient < 0n ? new Decimal(-value.coefficient, value.exponent) : value;
  },
  ceil: rounding(Math.ceil, (rest) => (rest > 0n ? 1n : 0n)),
  floor: rounding(Math.floor, (rest) => (rest < 0n ? -1n : 0n)),
  round: rounding(
    (value) => Math.sign(value) * Math.round(Math.abs(value)),
    (rest, unit) => (2n * rest) / unit,
  ),

  'numbers.range': (_, first, last) => range(asBigInt(first, 1), asBigInt(last, 2), 1n),
  'numbers.range_step'(_, first, last, step) {
    const [from, to, by] = [asBigInt(first, 1), asBigInt(last, 2), asBigInt(step, 3)];
    if (by <= 0n) throw new BuiltinError('numbers.range_step: step must be a positive integer');
    return range(from, to, by);
  },

  'rand.intn': (context, name, bound) =>
    randomBelow(context, asString(name, 1), Math.abs(asInteger(bound, 2))),
};
