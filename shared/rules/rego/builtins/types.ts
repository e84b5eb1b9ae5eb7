import type { Builtin, BuiltinTable } from '../builtin.js';
import { BuiltinError } from '../errors.js';
import {
  isNumber,
  parseNumber,
  quoted,
  toDouble,
  typeName,
  type RegoNumber,
  type TypeName,
  type Value,
} from '../values/index.js';
import { asString, wrongType } from './support/operands.js';

function is(type: TypeName): Builtin {
  return (_, value) => typeName(value) === type;
}

function toNumber(value: Value): RegoNumber {
  if (isNumber(value)) return value;
  if (value === null || typeof value === 'boolean') return Number(value);
  if (typeof value !== 'string') throw wrongType(1, value, 'null', 'boolean', 'number', 'string');
  if (/^[-+]?(inf|infinity|nan)$/i.test(value)) throw wrongType(1, value, 'valid number string');

  const number = parseNumber(asString(value, 1));
  if (number !== undefined && Number.isFinite(toDouble(number))) return number;
  const cause = number === undefined ? 'invalid syntax' : 'value out of range';
  throw new BuiltinError(`strconv.ParseFloat: parsing ${quoted(value)}: ${cause}`);
}

export const TYPES: BuiltinTable = {
  is_array: is('array'),
  is_boolean: is('boolean'),
  is_null: is('null'),
  is_number: is('number'),
  is_object: is('object'),
  is_set: is('set'),
  is_string: is('string'),
  type_name: (_, value) => typeName(value),
  to_number: (_, value) => toNumber(value),
};
