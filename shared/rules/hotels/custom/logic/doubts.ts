/** The doubts that arise within a rule, beside those that a hotel's facts bring with them. */
import type { DecisionReason } from '../../../../base/generated/types.js';
import { quote } from '../../../../base/support/words.js';
import { toJson, type Json, type TypeName } from '../../../rego/values/index.js';
import { MissingFact, UnknownFact } from '../../unknown.js';
import {
  isScalar,
  typeOf,
  type Collection,
  type Known,
  type Origin,
  type Unknown,
} from './operand.js';
import type { Doubts } from './truth.js';

export const TYPES_IN_WORDS: Record<TypeName, string> = {
  null: 'null',
  boolean: 'true or false',
  number: 'a number',
  string: 'text',
  array: 'a list',
  set: 'a set',
  object: 'an object',
};

const LONGEST_SHOWN = 100;

class UnusableValue extends UnknownFact {
  constructor(private readonly reason: DecisionReason) {
    super();
  }

  explain(): DecisionReason {
    return this.reason;
  }
}

export function absent(field: string): Unknown {
  const doubts = [new MissingFact(field, undefined, 'a value for it')];
  return { kind: 'unknown', doubts, isAbsent: true, absentField: field };
}

/** The name of what lies under a key: `attributes.rooms[0].floor`. */
export function fieldWithin(field: string, key: unknown): string {
  if (typeof key !== 'string' || !/^[\p{L}_][\p{L}\p{N}_-]{0,60}$/u.test(key)) {
    return `${field}[${quote(key)}]`;
  }
  return field === '' ? key : `${field}.${key}`;
}

/** For a key that something from the input does not have. */
export function absentWithin({ field, isDerived }: Origin, key: Known): Unknown {
  if (!isDerived) return absent(fieldWithin(field, inBrief(key)));
  const wanted = `it with something at ${quote(inBrief(key))}`;
  return { kind: 'unknown', doubts: [new MissingFact(field, undefined, wanted)], isAbsent: true };
}

/** For a message. What a rule has made may be far too large to write out. */
function inBrief(operand: Known | Collection): Json {
  if (operand.kind !== 'known' || !isScalar(operand)) return TYPES_IN_WORDS[typeOf(operand)];
  const { value } = operand;
  return typeof value === 'string' ? value.slice(0, LONGEST_SHOWN) : toJson(value);
}

/** Only an attribute can be of any type, so only there is a wrong one the sender's to mend. */
function isAttribute({ origin }: Known | Collection): boolean {
  return origin !== undefined && !origin.isDerived && origin.field.startsWith('attributes');
}

/** `wanted` completes "Send ...". */
export function wrongType(operand: Known | Collection, wanted: string): Doubts {
  const field = operand.origin?.field;
  const given = isScalar(operand) ? quote(inBrief(operand)) : TYPES_IN_WORDS[typeOf(operand)];
  if (field !== undefined && isAttribute(operand)) {
    const message = `${field} is ${given}, which cannot be used. Send ${wanted}.`;
    return [new UnusableValue({ code: 'MISSING_DATA', message, field })];
  }
  const source = field ? ` from ${field}` : '';
  const message = `A value${source} is ${given}, where there must be ${wanted}.`;
  return [new UnusableValue({ code: 'RULE_ERROR', message, field })];
}

/** For two operands of different types, which Rego would quietly put in order, or call unequal. */
export function mismatch(first: Known | Collection, second: Known | Collection): Doubts {
  const blamesFirst = isAttribute(first) || (!isAttribute(second) && first.origin !== undefined);
  const [blamed, other] = blamesFirst ? [first, second] : [second, first];
  return wrongType(blamed, TYPES_IN_WORDS[typeOf(other)]);
}
