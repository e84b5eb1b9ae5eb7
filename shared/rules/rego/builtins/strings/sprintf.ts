/** Go's fmt.Sprintf, with the marks that it leaves where a format and its arguments disagree. */
import { spendOnString, spendSteps } from '../../budget.js';
import {
  Decimal,
  isNumber,
  numberText,
  spendOnDigits,
  toBigInt,
  toDouble,
  toPlainText,
  type Value,
} from '../../values/index.js';
import { join } from './search.js';
import { applyVerb, goTypeOf, type Argument, type Directive } from './verbs.js';

const DIRECTIVE =
  /%(?<flags>[-+# 0]*)(?<widthAt>\[\d*\])?(?<width>\*|\d+)?(?:(?<point>\.)(?<precisionAt>\[\d*\])?(?<precision>\*|\d+)?)?(?<verbAt>\[\d*\])?(?<verb>.)?/gsu;
const WIDEST = 1_000_000;
const STEPS_PER_DIRECTIVE = 10;

/** A number that ends in more zeros than this was surely written with an exponent. */
const MOST_ZEROS = 40;

export function argumentOf(value: Value): Argument {
  if (!isNumber(value)) return toPlainText(value);
  const isHuge = value instanceof Decimal && value.exponent > MOST_ZEROS;
  const number = (isHuge ? undefined : toBigInt(value)) ?? toDouble(value);
  const overflows = typeof number === 'number' && !Number.isFinite(number);
  return overflows ? numberText(value).replace('+', '') : number;
}

export function sprintf(format: string, values: readonly Argument[]): string {
  const cursor = new Cursor(values);
  const pieces: string[] = [];
  let end = 0;
  for (const { 0: whole, index, groups = {} } of format.matchAll(DIRECTIVE)) {
    spendSteps(STEPS_PER_DIRECTIVE);
    pieces.push(format.slice(end, index), expand(groups, cursor));
    end = index + whole.length;
  }
  pieces.push(format.slice(end));

  const extra = cursor
    .unused()
    .map((value) => `${goTypeOf(value)}=${write({ verb: 'v', flags: '' }, value)}`);
  if (extra.length > 0) pieces.push(`%!(EXTRA ${join(extra, ', ')})`);
  return join(pieces);
}

class Cursor {
  private next = 0;
  private hasJumped = false;

  constructor(private readonly values: readonly Argument[]) {}

  /** Goes to an argument named as in `[2]`. False where there is no such one. */
  jump(place: string | undefined): boolean {
    if (place === undefined) return true;
    this.hasJumped = true;
    const index = Number(place.slice(1, -1)) - 1;
    if (index < 0 || index >= this.values.length) return false;
    this.next = index;
    return true;
  }

  take(): Argument | undefined {
    return this.next < this.values.length ? this.values[this.next++] : undefined;
  }

  /** A width or a precision, which `*` takes from the arguments. NaN where it is no good. */
  size(written: string): number {
    const value = written === '*' ? this.take() : BigInt(written.slice(0, 9));
    return typeof value === 'bigint' && Math.abs(Number(value)) <= WIDEST ? Number(value) : NaN;
  }

  unused(): readonly Argument[] {
    return this.hasJumped ? [] : this.values.slice(this.next);
  }
}

function expand(parts: Partial<Record<string, string>>, cursor: Cursor): string {
  const { verb, flags = '' } = parts;
  const directive: Directive = { verb: verb ?? '', flags };
  let marks = '';

  let isPlaced = cursor.jump(parts.widthAt);
  if (parts.width !== undefined) {
    const width = cursor.size(parts.width);
    if (Number.isNaN(width)) marks += '%!(BADWIDTH)';
    else directive.width = Math.abs(width);
    if (width < 0) directive.flags += '-';
  }
  if (parts.point !== undefined) {
    isPlaced = cursor.jump(parts.precisionAt) && isPlaced;
    const precision = cursor.size(parts.precision ?? '0');
    if (precision >= 0) directive.precision = precision;
    else marks += '%!(BADPREC)';
  }
  isPlaced = cursor.jump(parts.verbAt) && isPlaced;

  if (verb === undefined) return `${marks}%!(NOVERB)`;
  if (verb === '%') return `${marks}%`;
  if (!isPlaced) return `${marks}%!${verb}(BADINDEX)`;
  const value = cursor.take();
  return marks + (value === undefined ? `%!${verb}(MISSING)` : write(directive, value));
}

function write(directive: Directive, value: Argument): string {
  const { verb, width = 0, precision = 0 } = directive;
  spendOnString(width + precision);
  if (typeof value === 'string' && !'sv'.includes(verb)) spendSteps(2 * value.length);
  if (typeof value === 'bigint') spendOnDigits(value.toString(16).length);
  return applyVerb(directive, value);
}
