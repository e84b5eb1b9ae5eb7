/** The built-ins behind the operators and template strings. */
import { spendOnString } from '../budget.js';
import type { Builtin, BuiltinTable } from '../builtin.js';
import { membersWhere } from '../builtins/sets.js';
import { asNumber, asSet } from '../builtins/support/operands.js';
import { EvaluationError, operandError } from '../errors.js';
import { add, divide, multiply, remainder, subtract } from '../values/arithmetic.js';
import { isNumber, type RegoNumber } from '../values/number.js';
import { toPlainText } from '../values/text.js';
import {
  compare,
  equal,
  isArray,
  RegoObject,
  RegoSet,
  typeName,
  type Value,
} from '../values/value.js';
import { memberOf, someMember } from './members.js';

export const UNDEFINED_TEXT = '<undefined>';

function arithmetic(operate: (a: RegoNumber, b: RegoNumber) => RegoNumber): Builtin {
  return (_, a, b) => operate(asNumber(a, 1), asNumber(b, 2));
}

const minus: Builtin = (_, a, b) => {
  if (isNumber(a)) return subtract(a, asNumber(b, 2));
  if (!(a instanceof RegoSet))
    throw operandError(1, `must be one of {number, set} but got ${typeName(a)}`);
  const removed = asSet(b, 2);
  return membersWhere(a, (member) => !removed.has(member));
};

const intersection: Builtin = (_, a, b) => {
  const [one, other] = [asSet(a, 1), asSet(b, 2)];
  const [small, large] = one.size < other.size ? [one, other] : [other, one];
  return membersWhere(small, (member) => large.has(member));
};

const union: Builtin = (_, a, b) => {
  const all = new RegoSet();
  for (const set of [asSet(a, 1), asSet(b, 2)])
    for (const [member] of set.unordered()) all.add(member);
  return all;
};

const isItem = (wanted: Value, _: Value, item: Value) => equal(wanted, item);

/** Each part is text, or the set of an expression's values. */
const templateString: Builtin = (_, parts) => {
  if (!isArray(parts)) throw operandError(1, `must be array but got ${typeName(parts)}`);
  const texts = parts.map((part) => {
    const [value = UNDEFINED_TEXT, another] = part instanceof RegoSet ? part.values() : [part];
    if (another === undefined) return toPlainText(value);
    throw new EvaluationError(
      'eval_conflict_error',
      'template-strings must not produce multiple outputs',
    );
  });
  spendOnString(texts.reduce((length, text) => length + text.length, 0));
  return texts.join('');
};

export const OPERATORS: BuiltinTable = {
  equal: (_, a, b) => equal(a, b),
  neq: (_, a, b) => !equal(a, b),
  lt: (_, a, b) => compare(a, b) < 0,
  lte: (_, a, b) => compare(a, b) <= 0,
  gt: (_, a, b) => compare(a, b) > 0,
  gte: (_, a, b) => compare(a, b) >= 0,
  plus: arithmetic(add),
  minus,
  mul: arithmetic(multiply),
  div: arithmetic(divide),
  rem: arithmetic(remainder),
  and: intersection,
  or: union,
  'internal.member_2': (_, item, collection) =>
    collection instanceof RegoSet ? collection.has(item) : someMember(collection, item, isItem),
  'internal.member_3': (_, key, item, collection) => {
    const found =
      isArray(collection) || collection instanceof RegoObject
        ? memberOf(collection, key)
        : undefined;
    return found !== undefined && equal(found, item);
  },
  'internal.template_string': templateString,
};
