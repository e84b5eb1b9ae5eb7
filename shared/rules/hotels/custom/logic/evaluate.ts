/**
 * Evaluates a checked Rego body in three values. It searches as Rego does, but a condition that is
 * open does not end a branch: the branch goes on, in doubt. A body is true if a branch gets through
 * without doubt, false if none gets through, and else open. So the order of its parts never matters.
 */
import { spendSteps } from '../../../rego/budget.js';
import { EvaluationError } from '../../../rego/errors.js';
import type {
  BindExpression,
  Body,
  CallTerm,
  ComprehensionTerm,
  EveryExpression,
  Expression,
  Term,
} from '../../../rego/syntax/ast.js';
import { bind, boundTo, freshBranch, past, through, type Branch } from './branch.js';
import { call } from './calls.js';
import { arrayOf, objectOf, setOf, surely } from './collections.js';
import { equals } from './comparing.js';
import { TYPES_IN_WORDS, wrongType } from './doubts.js';
import { calleeOf } from './functions.js';
import { lookUp, valueIn, walk } from './looking-up.js';
import { negationOf } from './negation.js';
import { isScalar, known, type Entry, type Operand } from './operand.js';
import { isPattern, pairUp, partsOfPattern } from './patterns.js';
import { forAll, forSome, implies, not, NO_DOUBTS, trueUnless, type Truth } from './truth.js';
import { fromEach, type Ways } from './ways.js';

type Branches = Ways<Branch>;
type Results<Result> = Ways<[Result, Branch]>;

export function truthOf(body: Body, input: Operand): Truth {
  return holds(body, bind(freshBranch({ bindings: undefined }), 'input', input));
}

function holds(body: Body, branch: Branch): Truth {
  return forSome(solve(body, freshBranch(branch)), ({ doubts }) => trueUnless(doubts));
}

function solve(body: Body, branch: Branch, index = 0): Branches {
  const expression = body[index];
  if (!expression) return [branch];
  return fromEach(satisfy(expression, branch), (next) => solve(body, next, index + 1));
}

function satisfy(expression: Expression, branch: Branch): Branches {
  spendSteps(1);
  switch (expression.kind) {
    case 'some':
      return [branch];
    case 'term':
      return satisfyTerm(expression.term, branch);
    case 'assign':
    case 'unify':
      return unify(expression, branch);
    case 'some-in':
      return fromEach(evaluate(expression.domain, branch), ([domain, next]) =>
        fromEach(walk(domain), (entry) => matchEntry(expression, entry, through(next, entry))),
      );
    case 'every':
      return fromEach(evaluate(expression.domain, branch), ([domain, next]) =>
        past(next, holdsForEvery(expression, domain, next)),
      );
    case 'not': {
      const { before, negated } = negationOf(expression);
      return fromEach(solve(before, branch), (next) => past(next, not(holds(negated, next))));
    }
  }
}

function satisfyTerm(term: Term, branch: Branch): Branches {
  const output = term.kind === 'call' ? term.args[calleeOf(term).arity] : undefined;
  return fromEach(evaluate(term, branch), ([value, next]) =>
    output ? match(output, value, next) : past(next, asCondition(value)),
  );
}

/** Rego takes any value but false as a yes, "no" and 0 among them. */
function asCondition(operand: Operand): Truth {
  if (operand.kind === 'unknown') return operand.doubts;
  if (operand.kind === 'known' && typeof operand.value === 'boolean') return operand.value;
  return operand.isMember ?? wrongType(operand, TYPES_IN_WORDS.boolean);
}

function holdsForEvery(every: EveryExpression, domain: Operand, branch: Branch): Truth {
  if (domain.kind === 'known' && !domain.origin && isScalar(domain)) return false;
  return forAll(walk(domain), (entry) =>
    forAll(matchEntry(every, entry, branch), (next) =>
      implies(trueUnless(entry.doubts), holds(every.body, next)),
    ),
  );
}

function unify(expression: BindExpression, branch: Branch): Branches {
  const { left, right } = expression;
  const [pattern, other] = isPattern(right, branch) ? [right, left] : [left, right];
  if (isPattern(other, branch)) return solve(pairUp(expression), branch);
  if (isPattern(pattern, branch))
    return fromEach(evaluate(other, branch), ([value, next]) => match(pattern, value, next));
  return fromEach(evaluateAll([left, right], branch), ([[a, b], next]) =>
    a && b ? past(next, equals(a, b)) : [],
  );
}

function matchEntry(terms: { key?: Term; value: Term }, entry: Entry, branch: Branch): Branches {
  const keyed = terms.key ? match(terms.key, entry.key, branch) : [branch];
  return fromEach(keyed, (next) => match(terms.value, entry.value, next));
}

/** Binds a pattern's variables to the parts of a value, and then holds the two to be equal. */
function match(pattern: Term, value: Operand, branch: Branch): Branches {
  spendSteps(1);
  if (pattern.kind === 'var' && isPattern(pattern, branch))
    return [bind(branch, pattern.name, value)];
  const [key, part] = partsOfPattern(pattern).find(([, term]) => isPattern(term, branch)) ?? [];
  if (!key || !part)
    return fromEach(evaluate(pattern, branch), ([own, next]) => past(next, equals(own, value)));
  return fromEach(follow(value, [key], branch), ([found, next]) =>
    fromEach(match(part, found, next), (bound) => match(pattern, value, bound)),
  );
}

function evaluate(term: Term, branch: Branch): Results<Operand> {
  spendSteps(1);
  switch (term.kind) {
    case 'scalar':
    case 'var':
    case 'template':
      return [[plainValueOf(term, branch), branch]];
    case 'ref':
      return fromEach(evaluate(term.head, branch), ([head, next]) => follow(head, term.path, next));
    case 'array':
    case 'set':
      return fromEach(evaluateAll(term.items, branch), ([items, next]) => [
        [(term.kind === 'set' ? setOf : arrayOf)(items.map(surely)), next],
      ]);
    case 'object':
      return fromEach(evaluateAll(term.entries.flat(), branch), ([parts, next]) => [
        [objectOf(inPairs(parts)), next],
      ]);
    case 'call':
      return evaluateCall(term, branch);
    case 'comprehension':
      return [[comprehend(term, branch), branch]];
  }
}

function plainValueOf(term: Term, branch: Branch): Operand {
  const value = term.kind === 'var' ? boundTo(branch, term.name) : undefined;
  if (value) return value;
  if (term.kind === 'scalar') return known(term.value);
  throw new EvaluationError('eval_type_error', 'this has no value yet', term.location);
}

function inPairs(parts: readonly Operand[]): Entry[] {
  return parts.flatMap((key, index) => {
    const value = index % 2 === 0 ? parts[index + 1] : undefined;
    return value ? [{ key, value, doubts: NO_DOUBTS }] : [];
  });
}

/** Variables are read last, since a reference beside one may be what binds it: `i < floors[i]`. */
function evaluateAll(
  terms: readonly Term[],
  branch: Branch,
  values: Operand[] = [],
  from = 0,
): Results<Operand[]> {
  for (let index = from; index < terms.length; index++) {
    const term = terms[index];
    if (!term || term.kind === 'scalar' || term.kind === 'var') continue;
    return fromEach(evaluate(term, branch), ([value, next]) => {
      values[index] = value;
      return evaluateAll(terms, next, values, index + 1);
    });
  }
  spendSteps(terms.length);
  return [[terms.map((term, index) => values[index] ?? plainValueOf(term, branch)), branch]];
}

function follow(head: Operand, path: readonly Term[], branch: Branch, index = 0): Results<Operand> {
  const step = path[index];
  if (!step) return [[head, branch]];
  if (isPattern(step, branch)) {
    return fromEach(walk(head), (entry) =>
      fromEach(match(step, entry.key, through(branch, entry)), (next) =>
        follow(valueIn(head, entry), path, next, index + 1),
      ),
    );
  }
  return fromEach(evaluate(step, branch), ([key, next]) =>
    fromEach(lookUp(head, key), (found) =>
      follow(found.value, path, through(next, found), index + 1),
    ),
  );
}

function evaluateCall(term: CallTerm, branch: Branch): Results<Operand> {
  const args = term.args.slice(0, calleeOf(term).arity);
  return fromEach(evaluateAll(args, branch), ([operands, next]) => {
    const result = call(term, operands);
    return result ? [[result.value, through(next, result)]] : [];
  });
}

function comprehend({ form, key, value, body }: ComprehensionTerm, branch: Branch): Operand {
  const entries: Entry[] = [];
  for (const solved of solve(body, freshBranch(branch))) {
    for (const [[item, itsKey], { doubts, mayRepeat }] of evaluateAll(
      key ? [value, key] : [value],
      solved,
    ))
      if (item) entries.push({ key: itsKey ?? item, value: item, doubts, mayRepeat });
  }
  if (form === 'object') return objectOf(entries);
  return form === 'set' ? setOf(entries) : arrayOf(entries);
}
