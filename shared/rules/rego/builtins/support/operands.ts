/** Checks of a built-in's arguments, in OPA's words. Positions count from 1. */
import { spendOnReading, spendSteps } from '../../budget.js';
import type { Builtin } from '../../builtin.js';
import { BuiltinError, operandError } from '../../errors.js';
import {
  isArray,
  isNumber,
  RegoObject,
  RegoSet,
  toBigInt,
  typeName,
  type RegoArray,
  type RegoNumber,
  type Value,
} from '../../values/index.js';

export function wrongType(position: number, value: Value, ...wanted: string[]): BuiltinError {
  const choice = wanted.length > 1 ? `one of {${wanted.join(', ')}}` : wanted.join('');
  return operandError(position, `must be ${choice} but got ${typeName(value)}`);
}

export function wrongItem(
  position: number,
  whole: Value,
  item: Value,
  wanted: string,
): BuiltinError {
  const kind = typeName(whole);
  const complaint = `must be ${kind} of ${wanted}s but got ${kind} containing ${typeName(item)}`;
  return operandError(position, complaint);
}

/** It also pays for one reading of the string. */
export function asString(value: Value, position: number): string {
  if (typeof value !== 'string') throw wrongType(position, value, 'string');
  spendOnReading(value.length);
  return value;
}

export function asNumber(value: Value, position: number): RegoNumber {
  if (!isNumber(value)) throw wrongType(position, value, 'number');
  return value;
}

function notWhole(position: number): BuiltinError {
  return operandError(position, 'must be integer number but got floating-point number');
}

export function asBigInt(value: Value, position: number): bigint {
  const whole = toBigInt(asNumber(value, position));
  if (whole === undefined) throw notWhole(position);
  return whole;
}

/** A count or an index. It must fit 64 bits, and is rounded past 53, where no collection reaches. */
export function asInteger(value: Value, position: number): number {
  if (typeof value === 'number' && Number.isInteger(value)) return value;
  const whole = asBigInt(value, position);
  if (BigInt.asIntN(64, whole) !== whole) throw notWhole(position);
  return Number(whole);
}

export function asArray(value: Value, position: number): RegoArray {
  if (!isArray(value)) throw wrongType(position, value, 'array');
  return value;
}

export function asObject(value: Value, position: number): RegoObject {
  if (!(value instanceof RegoObject)) throw wrongType(position, value, 'object');
  return value;
}

export function asSet(value: Value, position: number): RegoSet {
  if (!(value instanceof RegoSet)) throw wrongType(position, value, 'set');
  return value;
}

/** The items of an array or a set, with one visit to each paid for. Undefined for anything else. */
export function itemsOf(value: Value): RegoArray | undefined {
  const items = value instanceof RegoSet ? value.values() : value;
  if (!isArray(items)) return undefined;
  spendSteps(items.length);
  return items;
}

export function asItems(value: Value, position: number, wanted = ['set', 'array']): RegoArray {
  const items = itemsOf(value);
  if (!items) throw wrongType(position, value, ...wanted);
  return items;
}

export function asStrings(value: Value, position: number, wanted?: string[]): readonly string[] {
  const items = asItems(value, position, wanted);
  for (const item of items) {
    if (typeof item !== 'string') throw wrongItem(position, value, item, 'string');
    spendOnReading(item.length);
  }
  return items as readonly string[];
}

export function ofString(answer: (text: string) => Value | undefined): Builtin {
  return (_, text) => answer(asString(text, 1));
}

export function ofTwoStrings(answer: (first: string, second: string) => Value): Builtin {
  return (_, first, second) => answer(asString(first, 1), asString(second, 2));
}

/** What it costs to throw an error, which records the stack. */
const STEPS_PER_ERROR = 100;

/** The result of `work`, or the complaint that it throws about its arguments. */
export function attempt<Result>(work: () => Result): Result | BuiltinError {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof BuiltinError)) throw error;
    spendSteps(STEPS_PER_ERROR);
    return error;
  }
}

/** An `is_valid` built-in: true for a string that `read` takes, and false for any other value. */
export function acceptedBy(read: (text: string, ...rest: never[]) => unknown): Builtin {
  return (_, text) => !(attempt(() => read(asString(text, 1))) instanceof BuiltinError);
}
