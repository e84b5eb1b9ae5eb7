/** What a term of a rule stands for: a Rego value of which any part may be unknown. */
import { spendSteps } from '../../../rego/budget.js';
import {
  isArray,
  RegoObject,
  RegoSet,
  typeName,
  type TypeName,
  type Value,
} from '../../../rego/values/index.js';
import { joinDoubts, NO_DOUBTS, type Doubts, type Truth } from './truth.js';

/** The field of the input that an operand comes from. What a rule itself writes has none. */
export interface Origin {
  field: string;
  /** A built-in made it from the field. */
  isDerived?: boolean;
  /** Gives the same for texts that mean the same in this field, such as Meliá and MELIA. */
  keyOf?: (text: string) => string;
}

interface Present {
  origin?: Origin;
  /** It was just found in a set, which is how Rego asks whether a set has it. */
  isMember?: boolean;
}

export interface Known extends Present {
  kind: 'known';
  value: Value;
}

export interface Unknown {
  kind: 'unknown';
  doubts: Doubts;
  /** Nothing was said of it, as against something that cannot be used or worked out. */
  isAbsent?: boolean;
  /** Where the input has nothing at all, so that whatever lies within is missing too. */
  absentField?: string;
  /** Of a count. */
  bounds?: { least: number; most: number };
}

/** A collection whose entries are kept apart, since each may be unknown or have its own origin. */
export interface Collection extends Present {
  kind: 'array' | 'set' | 'object';
  entries: readonly Entry[];
  /** Finds an object's value without making all of its entries. */
  get?(key: string): Operand | undefined;
}

export type Operand = Known | Unknown | Collection;

/** On what it depends that something is there. */
export interface Presence {
  doubts: Doubts;
  /** It stands for any number of its kind, as an item of an unknown list does. */
  mayRepeat?: boolean;
}

/** A set's member is its own key. */
export interface Entry extends Presence {
  key: Operand;
  value: Operand;
}

export function known(value: Value, origin?: Origin): Known {
  return { kind: 'known', value, origin };
}

export function unknown(doubts: Doubts): Unknown {
  return { kind: 'unknown', doubts };
}

export function fromTruth(truth: Truth): Operand {
  return typeof truth === 'boolean' ? known(truth) : unknown(truth);
}

export function typeOf(operand: Known | Collection): TypeName {
  return operand.kind === 'known' ? typeName(operand.value) : operand.kind;
}

export function isScalar(operand: Known | Collection): boolean {
  return !['array', 'set', 'object'].includes(typeOf(operand));
}

export function doubtsOfUnknown(...operands: Operand[]): Doubts {
  return operands.reduce(
    (doubts, operand) => (operand.kind === 'unknown' ? joinDoubts(doubts, operand.doubts) : doubts),
    NO_DOUBTS,
  );
}

/** In the order in which Rego walks them. A scalar has none. */
export function entriesOf(operand: Known | Collection): readonly Entry[] {
  const entries = operand.kind === 'known' ? entriesOfValue(operand) : operand.entries;
  spendSteps(entries.length);
  return entries;
}

function entriesOfValue({ value, origin }: Known): Entry[] {
  const entry = (key: Operand, item: Value): Entry => ({
    key,
    value: known(item, origin),
    doubts: NO_DOUBTS,
  });
  if (isArray(value)) return value.map((item, index) => entry(known(index), item));
  if (value instanceof RegoSet)
    return value.values().map((item) => entry(known(item, origin), item));
  return value instanceof RegoObject
    ? value.entries().map(([key, item]) => entry(known(key), item))
    : [];
}

/** Gives an operand as one Rego value, with the first origin in it, where all of it is known. */
export function asWhole(operand: Operand): Known | Unknown {
  if (operand.kind === 'known' || operand.kind === 'unknown') return operand;
  const pairs: [Value, Value][] = [];
  let doubts = NO_DOUBTS;
  let { origin } = operand;
  for (const entry of entriesOf(operand)) {
    const value = asWhole(entry.value);
    const key = operand.kind === 'object' ? asWhole(entry.key) : value;
    doubts = joinDoubts(joinDoubts(doubts, entry.doubts), doubtsOfUnknown(key, value));
    if (key.kind === 'unknown' || value.kind === 'unknown') continue;
    pairs.push([key.value, value.value]);
    origin ??= value.origin && { field: value.origin.field, isDerived: true };
  }
  if (doubts.length > 0) return unknown(doubts);
  if (operand.kind === 'object') return known(new RegoObject(pairs), origin);
  const items = pairs.map(([, item]) => item);
  return known(operand.kind === 'set' ? new RegoSet(items) : items, origin);
}
