import {
  compile,
  CompileError,
  describeProblem,
  fromJson,
  toJson,
  type CompileOptions,
  type EvaluateOptions,
  type Json,
} from '../../../shared/rules/rego/index.js';

/** Rules of `package t`, which begin on line 2 of t.rego. */
export function programOf(rules: string, options: Partial<CompileOptions> = {}) {
  return compile({ modules: { 't.rego': `package t\n${rules}` }, ...options });
}

/** The value of the rule `p`. */
export function valueOfP(
  rules: string,
  input?: unknown,
  options: EvaluateOptions = {},
): Json | undefined {
  const value = programOf(rules).read(['t', 'p'], {
    input: input === undefined ? undefined : fromJson(input),
    ...options,
  });
  return value === undefined ? undefined : toJson(value);
}

export function problemsOf(work: () => unknown): string[] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return error.problems.map(describeProblem);
  }
}
