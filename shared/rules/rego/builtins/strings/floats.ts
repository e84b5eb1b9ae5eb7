/** A double's digits as Go's strconv writes them: exact, with ties going to the even digit. */
import Big from 'big.js';

/** `value = 0.digits × 10^point`, without trailing zeros. */
interface Decimal {
  digits: string;
  point: number;
}

/** `size = mantissa × 2^exponent` */
function binaryOf(size: number): { mantissa: bigint; exponent: number } {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, size);
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return biased === 0
    ? { mantissa: fraction, exponent: -1074 }
    : { mantissa: fraction | (1n << 52n), exponent: biased - 1075 };
}

function exactly(size: number): Big {
  const { mantissa, exponent } = binaryOf(size);
  return exponent >= 0
    ? new Big(String(mantissa << BigInt(exponent)))
    : new Big(`${mantissa * 5n ** BigInt(-exponent)}e${exponent}`);
}

/** A double has fewer digits than this on either side of its point. */
const ALL_DIGITS = 1100;

const decimalOf = ({ c, e }: Big): Decimal => ({ digits: c.join(''), point: e + 1 });
const shortest = (size: number): Decimal => decimalOf(new Big(size));
const significant = (size: number, count: number): Decimal =>
  decimalOf(exactly(size).prec(Math.min(count, ALL_DIGITS), Big.roundHalfEven));

const exponentText = (exponent: number): string =>
  `${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
const withDecimals = (whole: string, decimals: string): string =>
  decimals === '' ? whole : `${whole}.${decimals}`;

function scientific({ digits, point }: Decimal, decimals = digits.length - 1): string {
  const mantissa = withDecimals(digits.charAt(0), digits.slice(1).padEnd(decimals, '0'));
  return `${mantissa}e${exponentText(point - 1)}`;
}

function plain({ digits, point }: Decimal, decimals = 0): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return withDecimals(whole, fraction.padEnd(decimals, '0'));
}

export function fixedForm(size: number, decimals: number): string {
  const rounded = exactly(size).round(Math.min(decimals, ALL_DIGITS), Big.roundHalfEven);
  return plain(decimalOf(rounded), decimals);
}

export function scientificForm(size: number, decimals: number): string {
  return scientific(significant(size, decimals + 1), decimals);
}

/** `%g`: plain for a moderate exponent, and else scientific. */
export function generalForm(size: number, precision?: number): string {
  const count = precision === undefined ? undefined : Math.max(precision, 1);
  const decimal = count === undefined ? shortest(size) : significant(size, count);
  const exponent = decimal.point - 1;
  return exponent < -4 || exponent >= (count ?? 6) ? scientific(decimal) : plain(decimal);
}

export function binaryForm(size: number): string {
  const { mantissa, exponent } = binaryOf(size);
  return `${mantissa}p${exponent < 0 ? '' : '+'}${exponent}`;
}

export function hexadecimalForm(size: number, decimals?: number): string {
  if (size === 0) return `0x${withDecimals('0', '0'.repeat(decimals ?? 0))}p+00`;
  const { mantissa, exponent } = binaryOf(size);
  const length = mantissa.toString(2).length;
  const kept = Math.min(decimals ?? 13, 13);
  const unit = 1n << BigInt(52 - 4 * kept);
  const normal = mantissa << BigInt(53 - length);
  const excess = 2n * (normal % unit) + ((normal / unit) & 1n);
  const digits = (normal / unit + (excess > unit ? 1n : 0n)).toString(16);
  const carry = digits.startsWith('2') ? 1 : 0;
  const fraction = digits.slice(1).replace(/0+$/, '');
  const power = exponentText(exponent + length - 1 + carry);
  return `0x${withDecimals('1', fraction.padEnd(decimals ?? 0, '0'))}p${power}`;
}
