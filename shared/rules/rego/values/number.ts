/**
 * Numbers are exact decimals. One that a double holds is a JavaScript number, and stands for the
 * decimal that it prints as. Every other is a Decimal, as is every whole number past 2^53. So no
 * number has two forms, and `===` settles the common case.
 */
import { spendOnString, spendSteps } from '../budget.js';
import { BuiltinError } from '../errors.js';

/** coefficient × 10^exponent. The coefficient does not end in 0. Make one with `numberOf`. */
export class Decimal {
  constructor(
    readonly coefficient: bigint,
    readonly exponent: number,
  ) {}
}

export type RegoNumber = number | Decimal;

/** The most digits of a number, and the largest power of ten in one, either way. */
export const MAX_DIGITS = 30_000;

const NUMBER = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const DIGITS_OF_A_DOUBLE = 15;

export function isNumber(value: unknown): value is RegoNumber {
  return typeof value === 'number' || value instanceof Decimal;
}

export function isInteger(value: RegoNumber): boolean {
  return typeof value === 'number' ? Number.isInteger(value) : value.exponent >= 0;
}

/** Arithmetic on long numbers takes more than linear time. */
export function spendOnDigits(count: number): void {
  spendSteps(Math.ceil(count / 4 + (count * count) / 20_000));
}

/** Roughly, and in linear time. */
export function digitCount({ coefficient }: Decimal): number {
  return coefficient.toString(16).length;
}

function readDecimal(text: string): Decimal | undefined {
  const [, sign = '', whole = '', fraction = '', power = '0'] = NUMBER.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === '' || digits.length > MAX_DIGITS) return undefined;
  let end = digits.length;
  while (end > 0 && digits[end - 1] === '0') end--;
  if (end === 0) return new Decimal(0n, 0);
  const exponent = Number(power) - fraction.length + digits.length - end;
  if (Math.abs(exponent) > MAX_DIGITS) return undefined;
  spendOnDigits(end);
  return new Decimal(BigInt(sign + digits.slice(0, end)), exponent);
}

/** Reads decimal notation. Undefined for other text, and for a number past MAX_DIGITS. */
export function parseNumber(text: string): RegoNumber | undefined {
  if (text.length <= DIGITS_OF_A_DOUBLE && /^-?\d+(\.\d+)?$/.test(text)) return Number(text) + 0;
  const exact = readDecimal(text);
  if (!exact) return undefined;
  const double = Number(text) + 0;
  if (Math.abs(double) > Number.MAX_SAFE_INTEGER) return exact;
  const { coefficient, exponent } = decimalOf(double);
  return coefficient === exact.coefficient && exponent === exact.exponent ? double : exact;
}

/** The Rego number for a double, or for a whole number of any size times a power of ten. */
export function numberOf(value: number | bigint, exponent = 0): RegoNumber {
  if (exponent === 0 && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER) {
    return Number(value) + 0;
  }
  const number = parseNumber(exponent === 0 ? String(value) : `${value}e${exponent}`);
  if (number === undefined) throw new BuiltinError('the number is out of range');
  return number;
}

/** The coefficient and exponent of any number, for exact arithmetic. It is not itself a value. */
export function decimalOf(value: RegoNumber): Decimal {
  if (typeof value !== 'number') return value;
  const decimal = readDecimal(String(value));
  if (!decimal) throw new BuiltinError('the number is out of range');
  return decimal;
}

/** The nearest double, which may be infinite. */
export function toDouble(value: RegoNumber): number {
  return typeof value === 'number' ? value : Number(`${value.coefficient}e${value.exponent}`);
}

/** Undefined for a number that is not whole. */
export function toBigInt(value: RegoNumber): bigint | undefined {
  if (!isInteger(value)) return undefined;
  if (typeof value === 'number') return BigInt(value);
  spendOnDigits(value.exponent + digitCount(value));
  return value.coefficient * 10n ** BigInt(value.exponent);
}

export function compareNumbers(left: RegoNumber, right: RegoNumber): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  const [a, b] = [decimalOf(left), decimalOf(right)];
  const exponent = Math.min(a.exponent, b.exponent);
  spendOnDigits(Math.abs(a.exponent - b.exponent) + digitCount(a) + digitCount(b));
  const scaled = (each: Decimal) => each.coefficient * 10n ** BigInt(each.exponent - exponent);
  return Math.sign(Number(scaled(a) - scaled(b)));
}

/** The most zeros that are written out before a number is given an exponent. */
const MOST_ZEROS = 40;

/** As JSON, with every digit. */
export function numberText(value: RegoNumber): string {
  if (typeof value === 'number') return String(value);
  const { coefficient, exponent } = value;
  const sign = coefficient < 0n ? '-' : '';
  const digits = String(coefficient).slice(sign.length);
  spendOnDigits(digits.length);
  spendOnString(digits.length);
  const point = digits.length + exponent;
  if (exponent > MOST_ZEROS || point < -MOST_ZEROS) {
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
    return `${sign}${digits.charAt(0)}${fraction}e${point > 0 ? '+' : ''}${point - 1}`;
  }
  if (exponent >= 0) return sign + digits + '0'.repeat(exponent);
  if (point > 0) return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
  return `${sign}0.${'0'.repeat(-point)}${digits}`;
}
