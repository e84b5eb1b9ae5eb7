import { spendOnArray, spendSteps } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import {
  add,
  addWide,
  compare,
  fromWide,
  isArray,
  isInteger,
  isNumber,
  multiply,
  multiplyWide,
  RegoObject,
  RegoSet,
  sorted,
  toWide,
  type RegoNumber,
  type Value,
  type WideFloat,
} from '../values/index.js';
import { countCodePoints } from './strings/code-points.js';
import { asItems, wrongItem, wrongType } from './support/operands.js';

function count(value: Value): number {
  if (isArray(value)) return value.length;
  if (value instanceof RegoObject || value instanceof RegoSet) return value.size;
  if (typeof value === 'string') return countCodePoints(value);
  throw wrongType(1, value, 'array', 'object', 'set', 'string');
}

/** Exact for whole numbers. With a fraction among them, it is rounded as OPA's arithmetic is. */
function combine(
  collection: Value,
  start: number,
  exact: (a: RegoNumber, b: RegoNumber) => RegoNumber,
  wide: (a: WideFloat, b: WideFloat) => WideFloat,
): RegoNumber {
  const numbers = asItems(collection, 1).map((item) => {
    if (isNumber(item)) return item;
    throw wrongItem(1, collection, item, 'number');
  });
  if (numbers.every(isInteger)) return numbers.reduce(exact, start);
  const total = numbers.reduce((sofar, each) => wide(sofar, toWide(each)), toWide(start));
  // A product's exponent grows with every factor, and writing it out takes as long.
  spendSteps(Math.abs(total.exponent));
  return fromWide(total);
}

function extreme(collection: Value, direction: 1 | -1): Value | undefined {
  const items = asItems(collection, 1);
  if (items.length === 0) return undefined;
  return items.reduce((best, item) => (compare(item, best) * direction > 0 ? item : best));
}

export const AGGREGATES: BuiltinTable = {
  count: (_, value) => count(value),
  sum: (_, items) => combine(items, 0, add, addWide),
  product: (_, items) => combine(items, 1, multiply, multiplyWide),
  max: (_, items) => extreme(items, 1),
  min: (_, items) => extreme(items, -1),
  sort(_, collection) {
    const items = asItems(collection, 1);
    spendOnArray(items.length);
    return sorted(items);
  },
};
