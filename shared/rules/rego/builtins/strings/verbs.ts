/** What one verb of Go's fmt package makes of one argument. */
import { spendSteps } from '../../budget.js';
import { bytesOf, hexOf } from '../support/bytes.js';
import { quoted } from '../../values/index.js';
import { countCodePoints, sliceCodePoints } from './code-points.js';
import { binaryForm, fixedForm, generalForm, hexadecimalForm, scientificForm } from './floats.js';

/** Go's int or big.Int, float64, string and bool. */
export type Argument = bigint | number | string | boolean;

export interface Directive {
  verb: string;
  flags: string;
  width?: number;
  precision?: number;
}

const isBig = (value: bigint): boolean => BigInt.asIntN(64, value) !== value;

export function goTypeOf(argument: Argument): string {
  if (typeof argument === 'bigint') return isBig(argument) ? '*big.Int' : 'int';
  if (typeof argument === 'number') return 'float64';
  return typeof argument === 'string' ? 'string' : 'bool';
}

export function applyVerb(directive: Directive, argument: Argument): string {
  const { verb, flags } = directive;
  if (verb === 'T') return pad(goTypeOf(argument), directive);
  const written = write(
    verb === 'v' ? { ...directive, flags: flags.replaceAll('+', '') } : directive,
    argument,
  );
  if (written !== undefined) return written;
  if (typeof argument === 'bigint' && isBig(argument)) return `%!${verb}(big.Int=${argument})`;
  const shown = write({ ...directive, verb: 'v', flags: flags.replaceAll('#', '') }, argument);
  return `%!${verb}(${goTypeOf(argument)}=${shown ?? ''})`;
}

/** Undefined where the verb does not suit the argument. */
function write(directive: Directive, argument: Argument): string | undefined {
  if (typeof argument === 'string') return writeString(directive, argument);
  if (typeof argument === 'bigint') return writeInteger(directive, argument);
  if (typeof argument === 'number') return writeFloat(directive, argument);
  return 'tv'.includes(directive.verb) ? pad(String(argument), directive) : undefined;
}

function pad(text: string, { flags, width = 0 }: Directive, mayUseZeros = true): string {
  if (width === 0) return text;
  const missing = Math.max(width - countCodePoints(text), 0);
  if (flags.includes('-')) return text + ' '.repeat(missing);
  return (mayUseZeros && flags.includes('0') ? '0' : ' ').repeat(missing) + text;
}

function signOf(isNegative: boolean, flags: string): string {
  if (isNegative) return '-';
  return ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
}

/** How many digits fill the width, where zeros go between the sign and the number. */
function zeroFilledLength({ flags, width = 0 }: Directive, sign: string): number {
  return flags.includes('0') && !flags.includes('-') ? width - sign.length : 0;
}

function writeString(directive: Directive, whole: string): string | undefined {
  const { verb, flags, precision } = directive;
  if (verb === 'x' || verb === 'X') {
    const pairs = Array.from(bytesOf(whole).subarray(0, precision), (byte) => hexOf(byte, 2));
    const prefix = flags.includes('#') && pairs.length > 0 ? '0x' : '';
    const hex = prefix + pairs.join(flags.includes(' ') ? ` ${prefix}` : '');
    return pad(verb === 'X' ? hex.toUpperCase() : hex, directive);
  }
  const text = precision === undefined ? whole : sliceCodePoints(whole, 0, precision);
  if (verb === 's' || (verb === 'v' && !flags.includes('#'))) return pad(text, directive);
  if (verb !== 'q' && verb !== 'v') return undefined;
  const isRaw =
    verb === 'q' && flags.includes('#') && !/[`\ufeff]|[^\t -~\x80-\u{10ffff}]/u.test(text);
  return pad(isRaw ? `\`${text}\`` : inQuotes(text, flags), directive);
}

/** With a plus, nothing outside ASCII is left as it is. */
function inQuotes(text: string, flags: string): string {
  if (!flags.includes('+')) return quoted(text);
  return quoted(text).replace(/[^ -~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return code > 0xffff ? `\\U${hexOf(code, 8)}` : `\\u${hexOf(code, 4)}`;
  });
}

const BASES: Partial<Record<string, [radix: number, prefix: string]>> = {
  v: [10, ''],
  d: [10, ''],
  b: [2, '0b'],
  o: [8, '0'],
  O: [8, ''],
  x: [16, '0x'],
  X: [16, '0x'],
};

function writeInteger(directive: Directive, value: bigint): string | undefined {
  const { verb, flags, precision } = directive;
  const base = BASES[verb === 's' && isBig(value) ? 'd' : verb];
  // 10.0 and 10 are one value here, so a verb for fractions takes whole numbers too.
  if ('eEfFgG'.includes(verb)) return writeFloat(directive, Number(value));
  if (!base) return isBig(value) ? undefined : writeCharacter(directive, value);
  if (precision === 0 && value === 0n) return pad('', directive, false);

  const [radix, alternate] = base;
  const sign = signOf(value < 0n, flags);
  const digits = (value < 0n ? -value : value)
    .toString(radix)
    .padStart(precision ?? zeroFilledLength(directive, sign), '0');
  const isMarked = flags.includes('#') && !(verb === 'o' && digits.startsWith('0'));
  const text = `${sign}${verb === 'O' ? '0o' : ''}${isMarked ? alternate : ''}${digits}`;
  return pad(verb === 'X' ? text.toUpperCase() : text, directive, false);
}

function writeCharacter(directive: Directive, value: bigint): string | undefined {
  const { verb, flags, precision = 0 } = directive;
  const isCodePoint = value >= 0n && value <= 0x10ffffn && (value < 0xd800n || value > 0xdfffn);
  const character = isCodePoint ? String.fromCodePoint(Number(value)) : '\ufffd';
  if (verb === 'c') return pad(character, directive);
  if (verb === 'q') {
    const inner = character === '"' ? '"' : inQuotes(character, flags).slice(1, -1);
    return pad(`'${inner === "'" ? "\\'" : inner}'`, directive);
  }
  if (verb !== 'U') return undefined;
  const code = BigInt.asUintN(64, value).toString(16).toUpperCase();
  const isShown = flags.includes('#') && isCodePoint && !/[\p{C}\p{Z}](?<! )/u.test(character);
  const text = `U+${code.padStart(Math.max(precision, 4), '0')}${isShown ? ` '${character}'` : ''}`;
  return pad(text, directive, false);
}

const STEPS_PER_FLOAT = 400;

const FLOAT_FORMS: Partial<Record<string, (size: number, precision?: number) => string>> = {
  v: generalForm,
  g: generalForm,
  e: (size, precision = 6) => scientificForm(size, precision),
  f: (size, precision = 6) => fixedForm(size, precision),
  b: binaryForm,
  x: hexadecimalForm,
};

function writeFloat(directive: Directive, value: number): string | undefined {
  const { verb, flags, precision } = directive;
  const isUpper = 'EFGX'.includes(verb);
  const form = FLOAT_FORMS[isUpper ? verb.toLowerCase() : verb];
  if (!form || !Number.isFinite(value)) return undefined;
  spendSteps(STEPS_PER_FLOAT);
  const sign = signOf(value < 0, flags);
  const digits = form(Math.abs(value), precision).padStart(zeroFilledLength(directive, sign), '0');
  return pad(sign + (isUpper ? digits.toUpperCase() : digits), directive, false);
}
