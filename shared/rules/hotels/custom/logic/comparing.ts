/** Equality, order and membership, in three values. */
import { spendOnReading, spendSteps } from '../../../rego/budget.js';
import { compare, equal } from '../../../rego/values/index.js';
import { countOf } from './collections.js';
import { absentWithin, mismatch } from './doubts.js';
import {
  asWhole,
  doubtsOfUnknown,
  entriesOf,
  isScalar,
  typeOf,
  type Collection,
  type Entry,
  type Known,
  type Operand,
  type Unknown,
} from './operand.js';
import { and, forAll, forSome, implies, trueUnless, type Truth } from './truth.js';

type Present = Known | Collection;

/** Making a text's key costs about as much as reading it this often. */
const KEY_COST = 32;

export function equals(a: Operand, b: Operand): Truth {
  spendSteps(1);
  if (a === b) return true;
  if (a.kind === 'unknown' || b.kind === 'unknown') {
    return isBelow(a, b) === true || isBelow(b, a) === true ? false : doubtsOfUnknown(a, b);
  }
  const isFromInput = (a.origin ?? b.origin) !== undefined;
  if (typeOf(a) !== typeOf(b)) {
    return isFromInput && typeOf(a) !== 'null' && typeOf(b) !== 'null' && mismatch(a, b);
  }
  if (a.kind === 'known' && b.kind === 'known' && (!isFromInput || isScalar(a))) {
    return equal(a.value, b.value) || meanTheSame(a, b);
  }
  if (typeOf(a) === 'set') return and(isSubset(a, b), isSubset(b, a));
  return typeOf(a) === 'array' ? arraysEqual(a, b) : and(hasAllOf(a, b), hasAllOf(b, a));
}

function meanTheSame(a: Known, b: Known): boolean {
  const keyOf = a.origin?.keyOf ?? b.origin?.keyOf;
  if (!keyOf || typeof a.value !== 'string' || typeof b.value !== 'string') return false;
  spendOnReading(KEY_COST * (a.value.length + b.value.length));
  return keyOf(a.value) === keyOf(b.value);
}

function arraysEqual(a: Present, b: Present): Truth {
  const [sizeOfA, sizeOfB] = [countOf(a), countOf(b)];
  const sameSize = equals(sizeOfA, sizeOfB);
  if (sameSize !== true) return sameSize;
  const others = entriesOf(b);
  return forAll(entriesOf(a).entries(), ([index, { value }]) => {
    const other = others[index];
    return other !== undefined && equals(value, other.value);
  });
}

function isSubset(part: Present, whole: Present): Truth {
  return forAll(entriesOf(part), ({ value, doubts }) =>
    implies(trueUnless(doubts), includes(whole, value)),
  );
}

/** Whether an object has each entry of another. A key that the input lacks is a missing fact. */
function hasAllOf(object: Present, other: Present): Truth {
  const own = entriesOf(object);
  return forAll(entriesOf(other), ({ key, value }) => {
    const found = own.find((entry) => equals(entry.key, key) === true);
    if (found) return equals(found.value, value);
    const whole = asWhole(key);
    return object.origin && whole.kind === 'known'
      ? absentWithin(object.origin, whole).doubts
      : false;
  });
}

export function isBelow(a: Operand, b: Operand): Truth {
  const [first, second] = [asWhole(a), asWhole(b)];
  if (first.kind === 'known' && second.kind === 'known') {
    if (typeOf(first) !== typeOf(second)) return mismatch(first, second);
    return compare(first.value, second.value) < 0;
  }
  const [left, right] = [boundsOf(first), boundsOf(second)];
  if (left && right && left.most < right.least) return true;
  return left && right && left.least >= right.most ? false : doubtsOfUnknown(first, second);
}

export function boundsOf(operand: Operand): Unknown['bounds'] {
  if (operand.kind === 'unknown') return operand.bounds;
  const value = operand.kind === 'known' && operand.value;
  return typeof value === 'number' ? { least: value, most: value } : undefined;
}

export function includes(collection: Present, sought: Operand): Truth {
  return forSome(matching(entriesOf(collection), 'value', sought), ({ truth }) => truth);
}

/**
 * Says of each entry whether it is there and has the sought key or value. A rule may list several
 * types, as in `floor in {0, "ground"}`: a fact of any of them is then of no wrong type.
 */
export function* matching(
  entries: readonly Entry[],
  side: 'key' | 'value',
  sought: Operand,
): Generator<{ entry: Entry; truth: Truth }> {
  const typeIn = (operand: Operand): unknown => operand.kind !== 'unknown' && typeOf(operand);
  const type = typeIn(sought);
  const isTypeListed = type !== false && entries.some((entry) => typeIn(entry[side]) === type);
  for (const entry of entries) {
    const candidate = entry[side];
    const isOwn = candidate.kind !== 'unknown' && candidate.origin === undefined;
    if (isTypeListed && isOwn && typeIn(candidate) !== type) continue;
    const truth = and(trueUnless(entry.doubts), equals(candidate, sought));
    if (truth !== false) yield { entry, truth };
  }
}
