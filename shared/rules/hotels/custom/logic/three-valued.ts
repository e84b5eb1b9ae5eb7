/**
 * The built-ins that can answer although part of an argument is unknown, and those by which Rego
 * would pass over a missing fact or a wrong type. Each gives undefined to leave the call to Rego's own.
 */
import { countOf, setOf, type Item } from './collections.js';
import { boundsOf, equals, includes, isBelow } from './comparing.js';
import { mismatch } from './doubts.js';
import { asCollection, lookUp, walk } from './looking-up.js';
import {
  doubtsOfUnknown,
  entriesOf,
  fromTruth,
  typeOf,
  unknown,
  type Collection,
  type Known,
  type Operand,
} from './operand.js';
import { and, forAll, forSome, joinDoubts, not, trueUnless, type Truth } from './truth.js';

type ThreeValued = (...operands: Operand[]) => Operand | undefined;
type Present = Known | Collection;

/** Where nothing of one was sent, each of its keys is absent, and takes the default of `object.get`. */
const GROUPS_OF_FACTS = ['attributes', 'demand'];

export const THREE_VALUED: ReadonlyMap<string, ThreeValued> = new Map(
  Object.entries<ThreeValued>({
    equal: (a, b) => fromTruth(equals(a, b)),
    neq: (a, b) => fromTruth(not(equals(a, b))),
    lt: (a, b) => fromTruth(isBelow(a, b)),
    gt: (a, b) => fromTruth(isBelow(b, a)),
    lte: (a, b) => fromTruth(not(isBelow(b, a))),
    gte: (a, b) => fromTruth(not(isBelow(a, b))),
    'internal.member_2': (value, collection) => fromTruth(isIn(value, collection)),
    'internal.member_3': (key, value, collection) => fromTruth(isUnder(key, value, collection)),
    count: (collection) => (isCollection(collection) ? countOf(collection) : undefined),
    plus: sumOfCounts,
    or: onSets((a, b) => [...entriesOf(a), ...entriesOf(b)]),
    and: onSets((a, b) => membersWhere(a, (member) => includes(b, member))),
    minus: onSets((a, b) => membersWhere(a, (member) => not(includes(b, member)))),
    max: ofMixedTypes,
    min: ofMixedTypes,
    sort: ofMixedTypes,
    'object.get': getOrDefault,
    'object.subset': (whole, part) =>
      isObject(whole) && isObject(part) ? lackedKeys(whole, part) : undefined,
  }),
);

function isCollection(operand: Operand): operand is Collection {
  return operand.kind !== 'known' && operand.kind !== 'unknown';
}

function isObject(operand: Operand): operand is Present {
  return operand.kind !== 'unknown' && typeOf(operand) === 'object';
}

function isIn(value: Operand, operand: Operand): Truth {
  const collection = asCollection(operand);
  return collection.kind === 'unknown'
    ? doubtsOfUnknown(collection, value)
    : includes(collection, value);
}

function isUnder(key: Operand, value: Operand, collection: Operand): Truth {
  if (collection.kind !== 'unknown' && typeOf(collection) === 'set') return false;
  return forSome(lookUp(collection, key), (found) =>
    and(trueUnless(found.doubts), equals(found.value, value)),
  );
}

function sumOfCounts(a: Operand, b: Operand): Operand | undefined {
  const [first, second, doubts] = [boundsOf(a), boundsOf(b), doubtsOfUnknown(a, b)];
  if (!first || !second || doubts.length === 0) return undefined;
  const bounds = { least: first.least + second.least, most: first.most + second.most };
  // Rego adds fractions exactly, and JavaScript does not.
  return Number.isSafeInteger(bounds.least) ? { kind: 'unknown', doubts, bounds } : undefined;
}

function onSets(combine: (a: Present, b: Present) => Item[]): ThreeValued {
  return (a, b) =>
    a.kind !== 'unknown' && b.kind !== 'unknown' && typeOf(a) === 'set' && typeOf(b) === 'set'
      ? setOf(combine(a, b))
      : undefined;
}

function membersWhere(set: Present, test: (member: Operand) => Truth): Item[] {
  return entriesOf(set).flatMap((entry) => {
    const truth = and(trueUnless(entry.doubts), test(entry.value));
    if (typeof truth === 'boolean') return truth ? [entry] : [];
    return [{ ...entry, doubts: truth }];
  });
}

/** The least of 1 and "0" is 1 to Rego, which orders all numbers below all texts. */
function ofMixedTypes(collection: Operand): Operand | undefined {
  if (!isCollection(collection)) return undefined;
  const [first, ...others] = entriesOf(collection)
    .map(({ value }) => value)
    .filter((value) => value.kind !== 'unknown');
  const odd = first && others.find((other) => typeOf(other) !== typeOf(first));
  return first && odd && unknown(mismatch(odd, first));
}

/** The default stands in for a fact that is absent or null, and not for one that cannot be used. */
function getOrDefault(object: Operand, key: Operand, fallback: Operand): Operand | undefined {
  const isEmptyGroup =
    object.kind === 'unknown' && GROUPS_OF_FACTS.includes(object.absentField ?? '');
  if (!isEmptyGroup && !isObject(object)) return undefined;
  if (key.kind === 'unknown') return unknown(doubtsOfUnknown(key, object));

  const path = typeOf(key) === 'array' ? walk(key) : [{ value: key, doubts: [] }];
  let found = object;
  for (const step of path) {
    const candidates = lookUp(found, step.value);
    const [first] = candidates;
    const doubts = [step, ...candidates].map((item) => item.doubts).reduce(joinDoubts);
    if (doubts.length > 0) return unknown(doubts);
    // An object that the rule wrote has its key, even where the value is a missing fact.
    const isOfInput = isAbsent(found) || (found.kind !== 'unknown' && found.origin !== undefined);
    if (!first || (isOfInput && isAbsent(first.value))) return fallback;
    found = first.value;
  }
  return found;
}

function isAbsent(operand: Operand): boolean {
  return operand.kind === 'unknown' && operand.isAbsent === true;
}

/** Unknown where an object of the input lacks a key that a part asks for, or has another type there. */
function lackedKeys(whole: Present, part: Present): Operand | undefined {
  // Whether known values fit is left to Rego, so only the doubts count here.
  const hasKeys = (object: Present, asked: Present): Truth =>
    forAll(entriesOf(asked), ({ key, value }) =>
      forAll(lookUp(object, key), ({ value: found }) =>
        isObject(found) && isObject(value) ? hasKeys(found, value) : equals(found, value) || true,
      ),
    );
  const truth = hasKeys(whole, part);
  return typeof truth === 'boolean' ? undefined : unknown(truth);
}
