import { spendOnArray } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import { isArray, type Value } from '../values/index.js';
import { asArray, asInteger } from './support/operands.js';

export const ARRAYS: BuiltinTable = {
  'array.concat'(_, first, second) {
    const [head, tail] = [asArray(first, 1), asArray(second, 2)];
    spendOnArray(head.length + tail.length);
    return [...head, ...tail];
  },

  'array.flatten'(_, array) {
    const flat: Value[] = [];
    for (const item of asArray(array, 1)) {
      const items = isArray(item) ? item : [item];
      spendOnArray(items.length || 1);
      for (const each of items) flat.push(each);
    }
    return flat;
  },

  'array.reverse'(_, array) {
    const items = asArray(array, 1);
    spendOnArray(items.length);
    return items.toReversed();
  },

  'array.slice'(_, array, start, stop) {
    const items = asArray(array, 1);
    const from = Math.max(asInteger(start, 2), 0);
    const length = Math.max(Math.min(asInteger(stop, 3), items.length) - from, 0);
    spendOnArray(length);
    return items.slice(from, from + length);
  },
};
