/** The parts of a collection. A scalar has none. */
import { spendSteps } from '../budget.js';
import { isArray, RegoObject, RegoSet, type RegoArray, type Value } from '../values/value.js';

export function isCollection(value: Value): value is RegoArray | RegoObject | RegoSet {
  return isArray(value) || value instanceof RegoObject || value instanceof RegoSet;
}

export function memberOf(value: Value | undefined, key: Value): Value | undefined {
  if (value instanceof RegoObject || value instanceof RegoSet) return value.get(key);
  return typeof key === 'number' && isArray(value) ? value[key] : undefined;
}

export function valueAt(start: Value | undefined, keys: RegoArray, from = 0): Value | undefined {
  let value = start;
  for (let index = from; index < keys.length && value !== undefined; index++) {
    value = memberOf(value, keys[index] as Value);
  }
  return value;
}

/** Visits in order until `visit` gives true, and says whether it did. A set's keys are its members. */
export function someMember<State>(
  collection: Value | undefined,
  state: State,
  visit: (state: State, key: Value, item: Value) => boolean,
): boolean {
  if (isArray(collection)) {
    for (let index = 0; index < collection.length; index++) {
      spendSteps(1);
      if (visit(state, index, collection[index] as Value)) return true;
    }
  } else if (collection instanceof RegoObject || collection instanceof RegoSet) {
    for (const key of collection.keys()) {
      spendSteps(1);
      if (visit(state, key, collection instanceof RegoSet ? key : (collection.get(key) as Value)))
        return true;
    }
  }
  return false;
}
