/** What can go wrong with a policy. The codes are OPA's, but for the last two. */

/** A place in a module or a query. Lines and columns count from 1, offsets from 0. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The offsets of its first character, and of the one after its last. */
  readonly start: number;
  readonly end: number;
}

export type ErrorCode =
  | 'rego_parse_error'
  | 'rego_compile_error'
  | 'rego_type_error'
  | 'rego_unsafe_var_error'
  | 'rego_recursion_error'
  | 'eval_conflict_error'
  | 'eval_type_error'
  | 'eval_builtin_error'
  | 'eval_budget_error'
  | 'rego_limit_error';

export interface Problem {
  readonly code: ErrorCode;
  readonly message: string;
  readonly location?: Location | undefined;
}

/** "p.rego:3:5: rego_unsafe_var_error: var x is unsafe" */
export function describeProblem({ code, message, location }: Problem): string {
  if (!location) return `${code}: ${message}`;
  const file = location.file === '' ? '' : `${location.file}:`;
  return `${file}${location.line}:${location.column}: ${code}: ${message}`;
}

/** Source that does not parse, or does not pass the checks. */
export class CompileError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** An evaluation that could not finish: a conflict, a spent budget, or a strict built-in's error. */
export class EvaluationError extends Error implements Problem {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly location?: Location | undefined,
  ) {
    super(message);
  }
}

/**
 * A built-in cannot answer for these arguments. The call is undefined, unless the evaluation is
 * strict. The evaluator puts the built-in's name before the message.
 */
export class BuiltinError extends Error {
  constructor(
    message: string,
    readonly code: 'eval_builtin_error' | 'eval_type_error' = 'eval_builtin_error',
  ) {
    super(message);
  }
}

/** An argument of the wrong type or form. `position` counts from 1. */
export function operandError(position: number, complaint: string): BuiltinError {
  return new BuiltinError(`operand ${position} ${complaint}`, 'eval_type_error');
}
