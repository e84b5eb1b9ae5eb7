/** Walks a collection, or looks into it by a key. */
import { isArray, RegoObject } from '../../../rego/values/index.js';
import { surely, type Item } from './collections.js';
import { matching } from './comparing.js';
import { absentWithin, wrongType } from './doubts.js';
import {
  asWhole,
  doubtsOfUnknown,
  entriesOf,
  isScalar,
  known,
  typeOf,
  unknown,
  type Collection,
  type Entry,
  type Known,
  type Operand,
} from './operand.js';
import { joinDoubts, NO_DOUBTS, type Doubts } from './truth.js';

const COLLECTION = 'a list or an object';

/** Gives what stands where a collection is needed. A scalar from the input is a doubt there. */
export function asCollection(operand: Operand): Operand {
  if (operand.kind !== 'known' || !operand.origin || !isScalar(operand)) return operand;
  return unknown(wrongType(operand, COLLECTION));
}

/** The entries to walk. One stands for all those of a collection that is unknown. */
export function walk(operand: Operand): readonly Entry[] {
  const collection = asCollection(operand);
  if (collection.kind !== 'unknown') return entriesOf(collection);
  const { doubts } = collection;
  return [{ key: unknown(doubts), value: unknown(doubts), doubts, mayRepeat: true }];
}

/**
 * Gives what may be under a key. In what a rule wrote itself there may be nothing, as in Rego. In
 * the input there is always something: what is not there is a missing fact.
 */
export function lookUp(operand: Operand, key: Operand): Item[] {
  const collection = asCollection(operand);
  const whole = asWhole(key);
  if (collection.kind === 'unknown') {
    const { absentField: field } = collection;
    return field !== undefined && whole.kind === 'known'
      ? [surely(absentWithin({ field }, whole))]
      : [inDoubt(doubtsOfUnknown(collection, whole))];
  }
  const direct = whole.kind === 'known' ? directlyUnder(collection, whole) : undefined;
  if (direct) return [surely(direct)];

  const found = [...matching(entriesOf(collection), 'key', key)].map(({ entry, truth }): Item => {
    const doubts = typeof truth === 'boolean' ? NO_DOUBTS : truth;
    return { ...entry, value: valueIn(collection, entry), doubts };
  });
  const sure = found.find(({ doubts }) => doubts.length === 0);
  if (sure) return [sure];
  if (typeOf(collection) === 'set' || !collection.origin) return found;
  if (whole.kind === 'known' && found.length === 0)
    return [surely(absentWithin(collection.origin, whole))];
  return [inDoubt(found.map(({ doubts }) => doubts).reduce(joinDoubts, doubtsOfUnknown(whole)))];
}

function inDoubt(doubts: Doubts): Item {
  return { value: unknown(doubts), doubts };
}

/** An entry's value, as a reference gives it. */
export function valueIn(collection: Operand, { value }: Entry): Operand {
  const isSet = collection.kind !== 'unknown' && typeOf(collection) === 'set';
  if (!isSet || value.kind === 'unknown') return value;
  if (value.kind === 'known') return { ...value, isMember: true };
  return { kind: value.kind, entries: value.entries, origin: value.origin, isMember: true };
}

/** Finds a key of an object or an index of an array without a search, where that can be done. */
function directlyUnder(collection: Known | Collection, { value: key }: Known): Operand | undefined {
  if (collection.kind === 'known') {
    const { value, origin } = collection;
    const inArray = isArray(value) && typeof key === 'number' ? value[key] : undefined;
    const item = value instanceof RegoObject ? value.get(key) : inArray;
    return item === undefined ? undefined : known(item, origin);
  }
  if (typeof key === 'string') return collection.get?.(key);
  if (collection.kind !== 'array' || typeof key !== 'number') return undefined;
  const entry = collection.entries[key];
  return entry?.key.kind === 'known' ? entry.value : undefined;
}
