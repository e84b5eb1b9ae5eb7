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
  if (collection === undefined || !isCollection(collection)) return false;
  const keys = isArray(collection) ? undefined : collection.keys();
  const items = isArray(collection) ? collection : collection.values();
  for (let index = 0; index < items.length; index++) {
    spendSteps(1);
    if (visit(state, keys ? (keys[index] as Value) : index, items[index] as Value)) return true;
  }
  return false;
}
