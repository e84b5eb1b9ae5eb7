/**
 * Whole numbers are added, subtracted and multiplied exactly. All else is as in OPA: operands and
 * result are rounded to 64 binary digits, and the result is the shortest decimal that stands for
 * those. So 0.1 + 0.2 is 0.3, and 1 / 3 has twenty digits.
 */
import { BuiltinError } from '../errors.js';
import {
  Decimal,
  decimalOf,
  isInteger,
  numberOf,
  spendOnDigits,
  toBigInt,
  type RegoNumber,
} from './number.js';

const PRECISION = 64;

/** mantissa × 2^exponent. A mantissa other than 0 has exactly PRECISION bits. */
export interface WideFloat {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const magnitudeOf = (value: bigint) => (value < 0n ? -value : value);
const bitLength = (value: bigint) => value.toString(2).length;

/** The float nearest to numerator / denominator × 2^exponent; a tie goes to the even one. */
function rounded(numerator: bigint, denominator: bigint, exponent: number): WideFloat {
  if (numerator === 0n) return { mantissa: 0n, exponent: 0 };
  let [top, bottom] = [magnitudeOf(numerator), magnitudeOf(denominator)];
  const [topBits, bottomBits] = [bitLength(top), bitLength(bottom)];
  spendOnDigits((topBits + bottomBits) / 3);
  let shift = PRECISION - topBits + bottomBits;
  if (shift > 0) top <<= BigInt(shift);
  else bottom <<= BigInt(-shift);
  if (bitLength(top / bottom) > PRECISION) [bottom, shift] = [bottom * 2n, shift - 1];
  let mantissa = top / bottom;
  const excess = 2n * (top % bottom) - bottom;
  if (excess > 0n || (excess === 0n && mantissa % 2n === 1n)) mantissa++;
  if (bitLength(mantissa) > PRECISION) [mantissa, shift] = [mantissa / 2n, shift - 1];
  const negative = numerator < 0n !== denominator < 0n;
  return { mantissa: negative ? -mantissa : mantissa, exponent: exponent - shift };
}

export function toWide(value: RegoNumber): WideFloat {
  const { coefficient, exponent } = decimalOf(value);
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? rounded(coefficient, power, 0) : rounded(coefficient * power, 1n, 0);
}

/** The decimal with the fewest digits that lies within half a unit in the last place. */
export function fromWide({ mantissa, exponent }: WideFloat): RegoNumber {
  if (mantissa === 0n) return 0;
  spendOnDigits(Math.abs(exponent) + PRECISION);
  // All three are whole numbers of 10^power.
  const power = Math.min(exponent - 1, 0);
  const halfUnit = power < 0 ? 5n ** BigInt(-power) : 2n ** BigInt(exponent - 1);
  const exact = magnitudeOf(mantissa) * 2n * halfUnit;
  const reach = mantissa % 2n === 0n ? halfUnit : halfUnit - 1n;
  let dropped = String(exact).length - 1;
  for (let unit = 10n ** BigInt(dropped); ; unit /= 10n, dropped--) {
    const [kept, below] = [exact / unit, exact % unit];
    const above = unit - below;
    if (below > reach && above > reach) continue;
    const up = above < below || (above === below && kept % 2n === 1n);
    const digits = up ? kept + 1n : kept;
    return numberOf(mantissa < 0n ? -digits : digits, power + dropped);
  }
}

export function addWide(a: WideFloat, b: WideFloat): WideFloat {
  const exponent = Math.min(a.exponent, b.exponent);
  const scaled = (each: WideFloat) => each.mantissa << BigInt(each.exponent - exponent);
  return rounded(scaled(a) + scaled(b), 1n, exponent);
}

export function multiplyWide(a: WideFloat, b: WideFloat): WideFloat {
  return rounded(a.mantissa * b.mantissa, 1n, a.exponent + b.exponent);
}

const isSmall = (value: RegoNumber): value is number => Number.isInteger(value);

/** Undefined unless both are whole. */
function exactly(
  a: RegoNumber,
  b: RegoNumber,
  operate: (a: bigint, b: bigint) => bigint,
): RegoNumber | undefined {
  if (!isInteger(a) || !isInteger(b)) return undefined;
  return numberOf(operate(toBigInt(a) as bigint, toBigInt(b) as bigint));
}

export function add(a: RegoNumber, b: RegoNumber): RegoNumber {
  if (isSmall(a) && isSmall(b) && Number.isSafeInteger(a + b)) return a + b;
  return exactly(a, b, (x, y) => x + y) ?? fromWide(addWide(toWide(a), toWide(b)));
}

export function subtract(a: RegoNumber, b: RegoNumber): RegoNumber {
  if (isSmall(a) && isSmall(b) && Number.isSafeInteger(a - b)) return a - b;
  return add(a, typeof b === 'number' ? 0 - b : new Decimal(-b.coefficient, b.exponent));
}

export function multiply(a: RegoNumber, b: RegoNumber): RegoNumber {
  if (isSmall(a) && isSmall(b) && Number.isSafeInteger(a * b)) return a * b + 0;
  return exactly(a, b, (x, y) => x * y) ?? fromWide(multiplyWide(toWide(a), toWide(b)));
}

export function divide(a: RegoNumber, b: RegoNumber): RegoNumber {
  if (b === 0) throw new BuiltinError('divide by zero');
  if (isSmall(a) && isSmall(b) && a % b === 0) return a / b + 0;
  const [top, bottom] = [toWide(a), toWide(b)];
  return fromWide(rounded(top.mantissa, bottom.mantissa, top.exponent - bottom.exponent));
}

/** It has the sign of `a`. */
export function remainder(a: RegoNumber, b: RegoNumber): RegoNumber {
  if (!isInteger(a) || !isInteger(b)) throw new BuiltinError('modulo on floating-point number');
  if (b === 0) throw new BuiltinError('modulo by zero');
  if (isSmall(a) && isSmall(b)) return (a % b) + 0;
  return exactly(a, b, (x, y) => x % y) as RegoNumber;
}
