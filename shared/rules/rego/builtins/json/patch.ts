/** RFC 6902, extended to sets, whose members are their own keys. */
import { spendOnArray, spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';
import {
  equal,
  isArray,
  RegoObject,
  RegoSet,
  toText,
  typeName,
  type RegoArray,
  type Value,
} from '../../values/index.js';
import { membersWhere } from '../sets.js';
import { assertShallow } from '../support/depth.js';
import { keysOf } from './paths.js';

type Collection = RegoArray | RegoObject | RegoSet;

function fail(cause: string): never {
  throw new BuiltinError(cause);
}

function asCollection(value: Value): Collection {
  if (isArray(value) || value instanceof RegoObject || value instanceof RegoSet) return value;
  return fail(`expected composite type, found value: ${toText(value)}`);
}

function indexIn(array: RegoArray, key: Value): number {
  if (key === '-') return array.length;
  if (typeof key === 'number' && Number.isInteger(key)) return key;
  if (typeof key !== 'string' || !/^-?\d+$/.test(key)) fail('invalid string for indexing');
  if (/^0./.test(key)) fail('leading zeros are not allowed in JSON paths');
  return Number(key);
}

function childAt(parent: Value, key: Value): Value {
  spendSteps(1);
  const collection = asCollection(parent);
  const child = isArray(collection) ? collection[indexIn(collection, key)] : collection.get(key);
  if (child !== undefined) return child;
  return fail(`path ${toText(key)} does not exist in ${typeName(parent)} term ${toText(parent)}`);
}

function inserted(parent: Collection, key: Value, value: Value): Value {
  if (parent instanceof RegoObject) return new RegoObject(parent.unordered()).set(key, value);
  if (parent instanceof RegoSet) {
    if (equal(key, value)) return new RegoSet(parent.values()).add(value);
    fail(`set key ${toText(key)} does not equal value to be inserted ${toText(value)}`);
  }
  const index = indexIn(parent, key);
  if (index < 0 || index > parent.length) fail('index for array insertion out of bounds');
  spendOnArray(parent.length);
  return parent.toSpliced(index, 0, value);
}

function deleted(parent: Collection, key: Value): Collection {
  if (isArray(parent)) {
    const index = indexIn(parent, key);
    if (index < 0 || index >= parent.length) fail('index for array delete out of bounds');
    spendOnArray(parent.length);
    return parent.toSpliced(index, 1);
  }
  if (!parent.has(key)) fail(`cannot delete child key ${toText(key)} that does not exist`);
  if (parent instanceof RegoSet) return membersWhere(parent, (member) => !equal(member, key));
  return new RegoObject([...parent.unordered()].filter(([each]) => !equal(each, key)));
}

/** A copy of the document in which `change` has been made to the parent of the path's last key. */
function edited(
  document: Value,
  path: RegoArray,
  change: (parent: Collection, key: Value) => Value,
  depth = 0,
): Value {
  assertShallow(depth, 'the path');
  const [parent, key] = [asCollection(document), path[depth] as Value];
  if (depth === path.length - 1) return change(parent, key);
  const child = edited(childAt(parent, key), path, change, depth + 1);
  if (parent instanceof RegoObject) return inserted(parent, key, child);
  return inserted(deleted(parent, key), parent instanceof RegoSet ? child : key, child);
}

function add(document: Value, path: RegoArray, value: Value): Value {
  if (path.length === 0) return value;
  return edited(document, path, (parent, key) => inserted(parent, key, value));
}

function replace(document: Value, path: RegoArray, value: Value): Value {
  if (path.length === 0) return value;
  return edited(document, path, (parent, key) => inserted(deleted(parent, key), key, value));
}

function remove(document: Value, path: RegoArray): Value {
  return path.length === 0
    ? fail('cannot remove the whole document')
    : edited(document, path, deleted);
}

function apply(document: Value, operation: Value): Value {
  if (!(operation instanceof RegoObject)) {
    fail('must be an array of JSON-Patch objects, but at least one element is not an object');
  }
  spendSteps(10);
  const attribute = (name: string): Value => {
    const value = operation.get(name);
    return value === undefined ? fail(`missing required attribute '${name}'`) : value;
  };
  const [op, path] = [attribute('op'), keysOf(attribute('path'))];
  if (typeof op !== 'string') fail(`attribute 'op' must be a string but found: ${typeName(op)}`);

  switch (op) {
    case 'add':
      return add(document, path, attribute('value'));
    case 'remove':
      return remove(document, path);
    case 'replace':
      return replace(document, path, attribute('value'));
    case 'copy':
    case 'move': {
      const from = keysOf(attribute('from'));
      const value = from.reduce(childAt, document);
      return add(op === 'move' ? remove(document, from) : document, path, value);
    }
    case 'test': {
      const [expected, found] = [attribute('value'), path.reduce(childAt, document)];
      if (equal(expected, found)) return document;
      return fail(`the test expected ${toText(expected)} but found ${toText(found)}`);
    }
    default:
      return fail(`unrecognized op: '${op}'`);
  }
}

export function patch(document: Value, operations: RegoArray): Value {
  return operations.reduce(apply, document);
}
