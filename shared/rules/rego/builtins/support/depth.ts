import { EvaluationError } from '../../errors.js';

const MAX_DEPTH = 200;

/**
 * For a built-in that recurses as deep as its argument says. It must stop well before the stack
 * does: V8 ends the whole process if that happens while it compiles a regular expression.
 */
export function assertShallow(depth: number, what: string): void {
  if (depth <= MAX_DEPTH) return;
  throw new EvaluationError('eval_budget_error', `${what} is nested more than ${MAX_DEPTH} deep`);
}
