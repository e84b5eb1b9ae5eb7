import { spendOnArray, spendSteps } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import {
  addWide,
  compare,
  fromWide,
  isArray,
  isNumber,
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

/** Whole numbers are combined as doubles for as long as that is exact. */
function combine(
  collection: Value,
  start: number,
  small: (a: number, b: number) => number,
  wide: (a: WideFloat, b: WideFloat) => WideFloat,
): RegoNumber {
  let total = start;
  let wideTotal: WideFloat | undefined;
  for (const item of asItems(collection, 1)) {
    if (!isNumber(item)) throw wrongItem(1, collection, item, 'number');
    const isSmall = !wideTotal && typeof item === 'number' && Number.isInteger(item);
    if (isSmall && Number.isSafeInteger(small(total, item))) total = small(total, item);
    else wideTotal = wide(wideTotal ?? toWide(total), toWide(item));
  }
  if (!wideTotal) return total + 0;
  // A product's exponent grows with every factor, and writing it out takes as long.
  spendSteps(Math.abs(wideTotal.exponent));
  return fromWide(wideTotal);
}

function extreme(collection: Value, direction: 1 | -1): Value | undefined {
  const items = asItems(collection, 1);
  if (items.length === 0) return undefined;
  return items.reduce((best, item) => (compare(item, best) * direction > 0 ? item : best));
}

export const AGGREGATES: BuiltinTable = {
  count: (_, value) => count(value),
  sum: (_, items) => combine(items, 0, (a, b) => a + b, addWide),
  product: (_, items) => combine(items, 1, (a, b) => a * b, multiplyWide),
  max: (_, items) => extreme(items, 1),
  min: (_, items) => extreme(items, -1),
  sort(_, collection) {
    const items = asItems(collection, 1);
    spendOnArray(items.length);
    return sorted(items);
  },
};
