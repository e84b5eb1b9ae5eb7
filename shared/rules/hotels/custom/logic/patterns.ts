/** Terms that bind variables by their shape, as in `[low, high] := input.hotel.attributes.floors`. */
import { spendSteps } from '../../../rego/budget.js';
import { EvaluationError } from '../../../rego/errors.js';
import type { BindExpression, Body, Term } from '../../../rego/syntax/ast.js';
import { boundTo, type Branch } from './branch.js';

/** Whether a term has a variable that is still to be bound, in a place where a value can bind it. */
export function isPattern(term: Term, branch: Branch): boolean {
  if (term.kind === 'var') return boundTo(branch, term.name) === undefined;
  return partsOfPattern(term).some(([, part]) => isPattern(part, branch));
}

/** The parts of an array or an object, each after its key. */
export function partsOfPattern(term: Term): readonly (readonly [Term, Term])[] {
  if (term.kind !== 'object' && term.kind !== 'array') return [];
  spendSteps((term.kind === 'object' ? term.entries : term.items).length);
  if (term.kind === 'object') return term.entries;
  return term.items.map((item, value) => [
    { kind: 'scalar', value, location: item.location },
    item,
  ]);
}

/** Unifies two patterns part by part: `[a, 1] = [2, b]` is `a = 2; 1 = b`. */
export function pairUp(expression: BindExpression): Body {
  const { left, right, location } = expression;
  const others = partsOfPattern(right);
  const pairs = partsOfPattern(left).flatMap(([key, part]): BindExpression[] => {
    const [, other] = others.find(([otherKey]) => areSameScalar(key, otherKey)) ?? [];
    return other ? [{ ...expression, left: part, right: other }] : [];
  });
  const fits = pairs.length === others.length && pairs.length === partsOfPattern(left).length;
  if (left.kind === right.kind && pairs.length > 0 && fits) return pairs;
  throw new EvaluationError('eval_type_error', 'these two patterns cannot be matched', location);
}

function areSameScalar(a: Term, b: Term): boolean {
  return a.kind === 'scalar' && b.kind === 'scalar' && a.value === b.value;
}
