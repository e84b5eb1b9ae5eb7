import { spendSteps } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import { BuiltinError } from '../errors.js';
import {
  equal,
  isArray,
  RegoObject,
  RegoSet,
  type RegoArray,
  type Value,
} from '../values/index.js';
import { asArray, asObject, wrongItem, wrongType } from './support/operands.js';

/** What `value[key]` is in Rego. */
export function childOf(value: Value, key: Value): Value | undefined {
  if (value instanceof RegoObject || value instanceof RegoSet) return value.get(key);
  return isArray(value) && typeof key === 'number' ? value[key] : undefined;
}

function follow(object: RegoObject, path: RegoArray): Value | undefined {
  spendSteps(path.length);
  let value: Value | undefined = object;
  for (const key of path) if (value !== undefined) value = childOf(value, key);
  return value;
}

function withKeys(source: Value, keys: Value, areKept: boolean): RegoObject {
  const object = asObject(source, 1);
  const named = isArray(keys) ? new RegoSet(keys) : keys;
  if (!(named instanceof RegoObject || named instanceof RegoSet)) {
    throw wrongType(2, keys, 'object', 'set', 'array');
  }
  spendSteps(object.size);
  const result = new RegoObject();
  for (const [key, value] of object.unordered()) {
    if (named.has(key) === areKept) result.set(key, value);
  }
  return result;
}

/** The last value for a key wins, except that objects which follow one another are merged. */
function merge(objects: readonly RegoObject[]): RegoObject {
  const merged = new RegoObject();
  const nested = new RegoObject();
  for (const object of objects) {
    for (const [key, value] of object.unordered()) {
      const earlier = merged.get(key);
      merged.set(key, value);
      if (!(value instanceof RegoObject && earlier instanceof RegoObject)) {
        if (nested.has(key)) nested.set(key, []);
        continue;
      }
      const run = (nested.get(key) ?? []) as RegoObject[];
      if (run.length === 0) run.push(earlier);
      run.push(value);
      nested.set(key, run);
    }
  }
  for (const [key, run] of nested.unordered() as Iterable<[Value, RegoObject[]]>) {
    if (run.length > 0) merged.set(key, merge(run));
  }
  return merged;
}

function holdsInOrder(whole: RegoArray, part: RegoArray): boolean {
  for (let start = 0; start + part.length <= whole.length; start++) {
    const isHere = part.every((item, index) => {
      spendSteps(1);
      return equal(item, whole[start + index] as Value);
    });
    if (isHere) return true;
  }
  return false;
}

/** Undefined unless both are collections of one kind. */
function isSubset(whole: Value, part: Value): boolean | undefined {
  if (isArray(whole) && isArray(part)) return holdsInOrder(whole, part);
  if (whole instanceof RegoSet && part instanceof RegoSet) {
    spendSteps(part.size);
    return part.values().every((member) => whole.has(member));
  }
  if (!(whole instanceof RegoObject && part instanceof RegoObject)) return undefined;
  spendSteps(part.size);
  return [...part.unordered()].every(([key, value]) => {
    const held = whole.get(key);
    return held !== undefined && (isSubset(held, value) ?? equal(held, value));
  });
}

export const OBJECTS: BuiltinTable = {
  'object.get'(_, source, key, fallback) {
    const object = asObject(source, 1);
    const found = isArray(key) ? follow(object, key) : object.get(key);
    return found === undefined ? fallback : found;
  },

  'object.keys': (_, object) => new RegoSet(asObject(object, 1).keys()),
  'object.filter': (_, object, keys) => withKeys(object, keys, true),
  'object.remove': (_, object, keys) => withKeys(object, keys, false),
  'object.union': (_, first, second) => merge([asObject(first, 1), asObject(second, 2)]),

  'object.union_n'(_, array) {
    const objects = asArray(array, 1).map((item) => {
      spendSteps(1);
      if (item instanceof RegoObject) return item;
      throw wrongItem(1, array, item, 'object');
    });
    return merge(objects);
  },

  'object.subset'(_, whole, part) {
    const comparable = isArray(whole) && part instanceof RegoSet ? new RegoSet(whole) : whole;
    const answer = isSubset(comparable, part);
    if (answer !== undefined) return answer;
    const message = 'both arguments object.subset must be of the same type or array and set';
    throw new BuiltinError(message, 'eval_type_error');
  },
};
