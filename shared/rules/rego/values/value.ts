/**
 * Rego's values, with their order and equality. Undefined is JavaScript's, and is not a value.
 * A collection is changed only by whoever is making it: once handed on, it is shared.
 */
import {
  comeBack,
  DEPTH_OF_LEVEL,
  goDeeper,
  spendOnReading,
  spendOnSorting,
  spendSteps,
} from '../budget.js';
import { compareNumbers, Decimal, isNumber, numberText, type RegoNumber } from './number.js';
import { compareStrings } from './strings.js';
import { mix, Table, type KeyRules } from './table.js';

export type Value = null | boolean | RegoNumber | string | RegoArray | RegoObject | RegoSet;
export type RegoArray = readonly Value[];
export type TypeName = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object' | 'set';

/** A longer string is read to compare or hash it, and that is paid for. */
const SHORT_STRING = 256;

/** Whether `===` is all it takes to compare it. */
export function isSimple(value: Value): boolean {
  if (typeof value === 'string') return value.length <= SHORT_STRING;
  return typeof value !== 'object' || value === null;
}

const KEY_RULES: KeyRules<Value> = { isSimple, equal, hash: hashOf, compare };

abstract class Keyed extends Table<Value> {
  protected rules(): KeyRules<Value> {
    return KEY_RULES;
  }
}

export class RegoObject extends Keyed {
  constructor(entries?: Iterable<readonly [Value, Value]>) {
    super();
    if (entries) for (const [key, value] of entries) this.put(key, value);
  }

  set(key: Value, value: Value): this {
    this.put(key, value);
    return this;
  }

  /** In the order of the keys. */
  entries(): [Value, Value][] {
    const values = this.values();
    return this.keys().map((key, place) => [key, values[place] as Value]);
  }
}

export class RegoSet extends Keyed {
  constructor(members?: Iterable<Value>) {
    super();
    if (members) for (const member of members) this.put(member, member);
  }

  add(member: Value): this {
    this.put(member, member);
    return this;
  }
}

export const isArray = Array.isArray as (value: unknown) => value is RegoArray;

export function typeName(value: Value): TypeName {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number' || value instanceof Decimal) return 'number';
  if (value === null) return 'null';
  if (isArray(value)) return 'array';
  return value instanceof RegoObject ? 'object' : 'set';
}

function hashOf(value: Value): number {
  spendSteps(1);
  if (value instanceof Keyed) return value.hash();
  if (isArray(value)) return value.reduce<number>((hash, item) => mix(hash, hashOf(item)), 1);
  if (typeof value === 'number' && (value | 0) === value) return value;
  const text =
    typeof value === 'string' ? value : isNumber(value) ? numberText(value) : String(value);
  spendSteps(text.length >> 4);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

export function equal(a: Value, b: Value): boolean {
  if (typeof a === 'string') spendOnReading(a.length);
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (isArray(a)) {
    if (!isArray(b) || a.length !== b.length) return false;
    spendSteps(a.length);
    return a.every((item, index) => equal(item, b[index] as Value));
  }
  if (a instanceof Decimal) {
    return b instanceof Decimal && a.exponent === b.exponent && a.coefficient === b.coefficient;
  }
  if (!(b instanceof Keyed) || a.constructor !== b.constructor || a.size !== b.size) return false;
  spendSteps(a.size);
  return a instanceof RegoSet
    ? a.every((key) => b.has(key))
    : a.every((key, value) => hasAt(b, key, value));
}

function hasAt(table: Keyed, key: Value, value: Value): boolean {
  const found = table.get(key);
  return found !== undefined && equal(value, found);
}

const RANK = { null: 0, boolean: 1, number: 2, string: 3, array: 4, object: 5, set: 6 };

/** Below, at or above 0. Values of different types are in the order of RANK. */
export function compare(a: Value, b: Value): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (a === b) return 0;
  const difference = RANK[typeName(a)] - RANK[typeName(b)];
  if (difference !== 0) return difference;
  if (typeof a === 'boolean') return a ? 1 : -1;
  if (isNumber(a)) return compareNumbers(a, b as RegoNumber);
  goDeeper(DEPTH_OF_LEVEL);
  const order =
    a instanceof RegoObject
      ? compareObjects(a, b as RegoObject)
      : compareArrays(itemsOf(a), itemsOf(b));
  comeBack(DEPTH_OF_LEVEL);
  return order;
}

const itemsOf = (list: Value) => (list instanceof RegoSet ? list.values() : (list as RegoArray));

function compareArrays(a: RegoArray, b: RegoArray): number {
  const shared = Math.min(a.length, b.length);
  spendSteps(shared);
  for (let index = 0; index < shared; index++) {
    const order = compare(a[index] as Value, b[index] as Value);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function compareObjects(a: RegoObject, b: RegoObject): number {
  const [keys, values, otherKeys, otherValues] = [a.keys(), a.values(), b.keys(), b.values()];
  const shared = Math.min(a.size, b.size);
  for (let index = 0; index < shared; index++) {
    spendSteps(1);
    const order =
      compare(keys[index] as Value, otherKeys[index] as Value) ||
      compare(values[index] as Value, otherValues[index] as Value);
    if (order !== 0) return order;
  }
  return a.size - b.size;
}

/** A new array, in Rego's order. */
export function sorted(values: Iterable<Value>): Value[] {
  const items = [...values];
  spendOnSorting(items.length);
  return items.sort(compare);
}
