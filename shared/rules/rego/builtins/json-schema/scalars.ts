/** The keywords that look at one value, and at no schema below them. The words are OPA's. */
import type { BuiltinContext } from '../../builtin.js';
import {
  compare,
  decimalOf,
  equal,
  isInteger,
  isNumber,
  numberText,
  spendOnDigits,
  stringifyJson,
  toPlainText,
  typeName,
  type RegoNumber,
  type RegoObject,
  type Value,
} from '../../values/index.js';
import { matches } from '../patterns/compile.js';
import { countCodePoints } from '../strings/code-points.js';
import { hasFormat } from './formats.js';
import { listed } from './schema.js';

export type Complaint = [type: string, description: string];

export function* typeComplaints(schema: RegoObject, value: Value): Generator<Complaint> {
  const types = listed(schema.get('type')) as string[];
  const given = isNumber(value) && isInteger(value) ? 'integer' : typeName(value);
  if (types.length === 0 || types.includes(given) || types.includes(typeName(value))) return;
  const expected = types.length === 1 ? types.join() : `[${types.join()}]`;
  yield ['invalid_type', `Invalid type. Expected: ${expected}, given: ${given}`];
}

export function* choiceComplaints(
  schema: RegoObject,
  value: Value,
  field: string,
): Generator<Complaint> {
  const only = schema.get('const');
  if (only !== undefined && !equal(only, value)) {
    yield ['const', `${field} does not match: ${stringifyJson(only)}`];
  }
  const choices = listed(schema.get('enum'));
  if (choices.length > 0 && !choices.some((choice) => equal(choice, value))) {
    const texts = choices.map((choice) => stringifyJson(choice));
    yield ['enum', `${field} must be one of the following: ${texts.join(', ')}`];
  }
}

const BOUNDS = [
  {
    keyword: 'maximum',
    exclusive: 'exclusiveMaximum',
    beyond: 1,
    type: 'number_lt',
    words: 'less than',
  },
  {
    keyword: 'minimum',
    exclusive: 'exclusiveMinimum',
    beyond: -1,
    type: 'number_gt',
    words: 'greater than',
  },
];

export function* numberComplaints(schema: RegoObject, value: RegoNumber): Generator<Complaint> {
  const unit = schema.get('multipleOf');
  if (isNumber(unit) && !isMultiple(value, unit)) {
    yield ['multiple_of', `Must be a multiple of ${numberText(unit)}`];
  }
  for (const { keyword, exclusive, beyond, type, words } of BOUNDS) {
    // In draft 4, the exclusive keyword is a switch on the other.
    const isSwitched = schema.get(exclusive) === true;
    const closed = isSwitched ? undefined : schema.get(keyword);
    const open = schema.get(isSwitched ? keyword : exclusive);
    if (isNumber(closed) && compare(value, closed) * beyond > 0) {
      yield [`${type}e`, `Must be ${words} or equal to ${numberText(closed)}`];
    }
    if (isNumber(open) && compare(value, open) * beyond >= 0) {
      yield [type, `Must be ${words} ${numberText(open)}`];
    }
  }
}

function isMultiple(value: RegoNumber, unit: RegoNumber): boolean {
  const [a, b] = [decimalOf(value), decimalOf(unit)];
  const shift = a.exponent - b.exponent;
  spendOnDigits(Math.abs(shift));
  const power = 10n ** BigInt(Math.abs(shift));
  return (
    (shift > 0
      ? (a.coefficient * power) % b.coefficient
      : a.coefficient % (b.coefficient * power)) === 0n
  );
}

const SIZES = {
  Length: (least: boolean, limit: string): Complaint => [
    least ? 'string_gte' : 'string_lte',
    `String length must be ${least ? 'greater' : 'less'} than or equal to ${limit}`,
  ],
  Items: (least: boolean, limit: string): Complaint => [
    least ? 'array_min_items' : 'array_max_items',
    `Array must have at ${least ? 'least' : 'most'} ${limit} items`,
  ],
  Properties: (least: boolean, limit: string): Complaint => [
    least ? 'array_min_properties' : 'array_max_properties',
    `Must have at ${least ? 'least' : 'most'} ${limit} properties`,
  ],
};

export function* sizeComplaints(
  schema: RegoObject,
  noun: keyof typeof SIZES,
  size: number,
): Generator<Complaint> {
  const [least = 0, most = size] = [schema.get(`min${noun}`), schema.get(`max${noun}`)];
  if (compare(size, least) < 0) yield SIZES[noun](true, toPlainText(least));
  if (compare(size, most) > 0) yield SIZES[noun](false, toPlainText(most));
}

export function* stringComplaints(
  context: BuiltinContext,
  schema: RegoObject,
  text: string,
): Generator<Complaint> {
  const [format, pattern] = [schema.get('format'), schema.get('pattern')];
  if (typeof format === 'string' && !hasFormat(context, text, format)) {
    yield ['format', `Does not match format '${format}'`];
  }
  yield* sizeComplaints(schema, 'Length', countCodePoints(text));
  if (typeof pattern === 'string' && !matches(context, pattern, text)) {
    yield ['pattern', `Does not match pattern '${pattern}'`];
  }
}
