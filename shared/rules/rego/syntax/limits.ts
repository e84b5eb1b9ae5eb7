/** How much source is taken. Past a limit it is refused with `rego_limit_error`. */
import { withBudget } from '../budget.js';
import { CompileError, EvaluationError, type Location } from '../errors.js';

/** In characters: one module or query, and all the modules of a program together. */
export const MAX_MODULE_LENGTH = 1_000_000;
export const MAX_PROGRAM_LENGTH = 8_000_000;

/** Brackets inside brackets. */
export const MAX_NESTING = 100;

/** Operators in a row, as in `a + b + c`, and the parts of a package's or a rule's name. */
export const MAX_CHAIN = 250;

const COMPILE_LIMITS = { steps: 20_000_000, memoryBytes: 512 * 1024 * 1024 };

export function pastLimit(message: string, location?: Location): CompileError {
  return new CompileError([{ code: 'rego_limit_error', message, location }]);
}

/** Source within the limits above can still be built to take very long, or a very deep stack. */
export function withinCompileLimits<Result>(work: () => Result): Result {
  try {
    return withBudget(COMPILE_LIMITS, work);
  } catch (error) {
    if (!(error instanceof EvaluationError)) throw error;
    throw pastLimit('the source is too complex to compile');
  }
}
