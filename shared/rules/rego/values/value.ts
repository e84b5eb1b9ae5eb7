/**
 * Rego's values, with their order and equality. Undefined is JavaScript's, and is not a value.
 * A collection is changed only by whoever is making it: once handed on, it is shared.
 */
import { ENTRY_BYTES, spendMemory, spendOnReading, spendOnString, spendSteps } from '../budget.js';
import { compareNumbers, Decimal, type RegoNumber } from './number.js';

export type Value = null | boolean | RegoNumber | string | RegoArray | RegoObject | RegoSet;
export type RegoArray = readonly Value[];
export type TypeName = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object' | 'set';

/** What objects and sets share: any value can be a key, and keys come out in Rego's order. */
abstract class Keyed {
  /** A key that is a JavaScript object is held under the first equal one that was put in. */
  protected readonly map = new Map<Value, Value>();
  private firstByIdentity: Map<string, Value> | undefined;
  private sortedKeys: RegoArray | undefined;

  constructor() {
    spendMemory(4 * ENTRY_BYTES);
  }

  get size(): number {
    return this.map.size;
  }

  /** The key's value in an object, and the member itself in a set. */
  get(key: Value): Value | undefined {
    if (typeof key !== 'object' || key === null) return this.map.get(key);
    const first = this.firstByIdentity?.get(identityOf(key));
    return first === undefined ? undefined : this.map.get(first);
  }

  has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  /** In Rego's order. */
  keys(): RegoArray {
    return (this.sortedKeys ??= sorted(this.map.keys()));
  }

  /** Keys with their values, in no particular order, which saves sorting them. */
  unordered(): Iterable<[Value, Value]> {
    return this.map;
  }

  protected put(key: Value, value: Value): void {
    const { size } = this.map;
    this.map.set(typeof key === 'object' && key !== null ? this.firstEqualTo(key) : key, value);
    spendSteps(1);
    if (this.map.size === size) return;
    spendMemory(ENTRY_BYTES);
    this.sortedKeys = undefined;
  }

  private firstEqualTo(key: Value): Value {
    const identity = identityOf(key);
    const first = (this.firstByIdentity ??= new Map<string, Value>()).get(identity);
    if (first !== undefined) return first;
    spendOnString(identity.length);
    this.firstByIdentity.set(identity, key);
    return key;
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
    return this.keys().map((key) => [key, this.map.get(key) as Value]);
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

  /** In Rego's order. */
  values(): RegoArray {
    return this.keys();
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

/** A string that equal values share, and no others do. */
export function identityOf(value: Value): string {
  spendSteps(1);
  if (typeof value === 'string') {
    spendOnString(value.length);
    return `"${value.length}:${value}`;
  }
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Decimal) return `${value.coefficient}E${value.exponent}`;
  if (isArray(value)) return `[${value.map(identityOf).join()}]`;
  if (value instanceof RegoSet) return `<${value.values().map(identityOf).join()}>`;
  return `{${value.entries().map(identityOf).join()}}`;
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
  for (const [key, value] of a.unordered()) {
    const other = b.get(key);
    if (other === undefined || (a instanceof RegoObject && !equal(value, other))) return false;
  }
  return true;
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
  if (isArray(a)) return compareArrays(a, b as RegoArray);
  if (a instanceof RegoSet) return compareArrays(a.values(), (b as RegoSet).values());
  if (a instanceof RegoObject) return compareArrays(a.entries(), (b as RegoObject).entries());
  return compareNumbers(a as RegoNumber, b as RegoNumber);
}

function compareArrays(a: RegoArray, b: RegoArray): number {
  const shared = Math.min(a.length, b.length);
  spendSteps(shared);
  for (let index = 0; index < shared; index++) {
    const order = compare(a[index] as Value, b[index] as Value);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

const isSurrogate = (unit: number) => unit >= 0xd800 && unit <= 0xdfff;

/** By code point, as UTF-8 sorts. JavaScript's `<` would put U+10000 before U+E000. */
function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let index = 0;
  while (index < shared && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  spendSteps(index >> 3);
  if (index === shared) return a.length - b.length;
  const [x, y] = [a.charCodeAt(index), b.charCodeAt(index)];
  if (isSurrogate(x) === isSurrogate(y)) return x - y;
  return isSurrogate(x) ? 1 : -1;
}

/** A new array, in Rego's order. */
export function sorted(values: Iterable<Value>): Value[] {
  const items = [...values];
  spendSteps(items.length * (32 - Math.clz32(items.length >> 1)));
  return items.sort(compare);
}
