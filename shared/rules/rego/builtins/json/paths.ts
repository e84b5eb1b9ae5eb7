/** `json.filter` and `json.remove`: a document with, or without, what a list of paths names. */
import { spendOnArray, spendSteps } from '../../budget.js';
import { operandError } from '../../errors.js';
import {
  isArray,
  RegoObject,
  RegoSet,
  typeName,
  type RegoArray,
  type Value,
} from '../../values/index.js';
import { split } from '../strings/search.js';
import { asItems, asObject } from '../support/operands.js';

/** A JSON pointer, whose first slash may be left out, or an array of keys. */
export function keysOf(path: Value): RegoArray {
  if (isArray(path)) return path;
  if (typeof path !== 'string') {
    const wanted = 'one of {set, array} containing string paths or array of path segments';
    throw operandError(2, `must be ${wanted} but got ${typeName(path)}`);
  }
  if (path === '') return [];
  spendOnArray(path.length);
  return split(path.replace(/^\/+/, ''), '/').map((key) =>
    key.replaceAll('~1', '/').replaceAll('~0', '~'),
  );
}

/** The paths as nested objects, with null where one ends. */
function treeOf(paths: RegoArray): RegoObject {
  const root = new RegoObject();
  for (const keys of paths.map(keysOf)) {
    let node = root;
    for (const [index, key] of keys.entries()) {
      const known = node.get(key);
      if (known === null) break;
      const child = index === keys.length - 1 ? null : (known ?? new RegoObject());
      node.set(key, child);
      if (child instanceof RegoObject) node = child;
    }
  }
  return root;
}

function prune(value: Value, tree: RegoObject, keepsNamed: boolean): Value {
  const kept = (key: Value, child: Value): Value[] => {
    spendSteps(2);
    const below = tree.get(key);
    if (below instanceof RegoObject) return [prune(child, below, keepsNamed)];
    return (below === null) === keepsNamed ? [child] : [];
  };
  if (isArray(value)) {
    spendOnArray(value.length);
    return value.flatMap((item, index) => kept(String(index), item));
  }
  if (value instanceof RegoSet)
    return new RegoSet(value.values().flatMap((each) => kept(each, each)));
  if (!(value instanceof RegoObject)) return value;
  const object = new RegoObject();
  for (const [key, child] of value.unordered()) {
    for (const pruned of kept(key, child)) object.set(key, pruned);
  }
  return object;
}

export function filterPaths(object: Value, paths: Value): Value {
  return prune(asObject(object, 1), treeOf(asItems(paths, 2)), true);
}

export function removePaths(object: Value, paths: Value): Value {
  return prune(asObject(object, 1), treeOf(asItems(paths, 2)), false);
}
