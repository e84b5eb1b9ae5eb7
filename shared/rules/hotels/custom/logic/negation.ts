/**
 * Rego works out the operands of a plain `not` before it, so that where one is undefined the whole
 * is, and not true. Only a reference that stands alone, or on one side of an equality, stays within.
 */
import type { Body, Expression, NotExpression, Term } from '../../../rego/syntax/ast.js';

export interface Negation {
  before: Body;
  negated: Body;
}

const negations = new WeakMap<NotExpression, Negation>();

export function negationOf(expression: NotExpression): Negation {
  const negation = negations.get(expression) ?? takeApart(expression);
  negations.set(expression, negation);
  return negation;
}

function takeApart({ body, encloses }: NotExpression): Negation {
  const before: Expression[] = [];
  const moveOut = (right: Term): Term => {
    if (right.kind === 'scalar' || right.kind === 'var') return right;
    const { location } = right;
    const left: Term = { kind: 'var', name: `$${location.start}-${location.end}`, location };
    before.push({ kind: 'assign', left, right, withs: [], location });
    return left;
  };
  const keepReference = (term: Term): Term =>
    term.kind === 'ref'
      ? { ...term, head: moveOut(term.head), path: term.path.map(moveOut) }
      : moveOut(term);

  const withoutOperands = (expression: Expression): Expression => {
    if (expression.kind === 'unify') {
      const { left, right } = expression;
      return { ...expression, left: keepReference(left), right: keepReference(right) };
    }
    if (expression.kind !== 'term') return expression;
    const { term } = expression;
    if (term.kind !== 'call') return { ...expression, term: keepReference(term) };
    const args = term.args.map(term.name.join('.') === 'equal' ? keepReference : moveOut);
    return { ...expression, term: { ...term, args } };
  };
  return { before, negated: encloses ? body : body.map(withoutOperands) };
}
