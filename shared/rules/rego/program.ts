/** A set of modules with their data, compiled once and evaluated any number of times. */
import { DEFAULT_LIMITS, withBudget } from './budget.js';
import { checkModules, type CheckedProgram, type CheckOptions } from './checks/program.js';
import { checkQuery } from './checks/query.js';
import { descend, rootOf, valueOf } from './evaluator/data.js';
import { Environment, Evaluation } from './evaluator/environment.js';
import type { EvaluateOptions } from './evaluator/options.js';
import { compileQuery, paidFor, type Solution } from './evaluator/query.js';
import { Rules } from './evaluator/rules.js';
import type { Module } from './syntax/ast.js';
import { withinCompileLimits } from './syntax/limits.js';
import type { QueryScope } from './syntax/parse.js';
import { RegoObject, type Value } from './values/value.js';

export interface CompileOptions extends CheckOptions {
  /** The stored documents under `data`. Make it with `fromJson` or `parseJson`. */
  readonly data?: Value | undefined;
}

export interface PreparedQuery {
  /** No solutions means that the query is undefined. Throws EvaluationError. */
  evaluate(options?: EvaluateOptions): Solution[];
}

/** Throws CompileError. */
export function compile(options: CompileOptions): Program {
  return new Program(checkModules(options), options.data ?? new RegoObject());
}

export class Program {
  /** The syntax trees, in the order of their files' names. */
  readonly modules: readonly Module[];
  private readonly plain: Rules;
  private readonly observed: Rules;

  constructor(
    private readonly checked: CheckedProgram,
    private readonly data: Value,
  ) {
    this.modules = checked.modules;
    this.plain = new Rules(checked, false);
    this.observed = new Rules(checked, true);
  }

  /** Throws CompileError. */
  prepare(source: string, scope?: QueryScope): PreparedQuery {
    const query = checkQuery(source, this.checked, scope);
    const plain = withinCompileLimits(() => compileQuery(query, false));
    return {
      evaluate: (options = {}) =>
        this.run(options, (environment) =>
          (options.observer ? compileQuery(query, true) : plain)(environment),
        ),
    };
  }

  /** The document at a path under `data`, such as `['authz', 'allow']`. Throws EvaluationError. */
  read(path: readonly Value[], options: EvaluateOptions = {}): Value | undefined {
    return this.run(options, (environment) => {
      const value = valueOf(environment, descend(environment, rootOf(environment), path));
      return value === undefined ? undefined : paidFor(value);
    });
  }

  private run<Result>(
    options: EvaluateOptions,
    work: (environment: Environment) => Result,
  ): Result {
    const evaluation = new Evaluation(options.observer ? this.observed : this.plain, options);
    return withBudget(options.limits ?? DEFAULT_LIMITS, () =>
      work(new Environment(evaluation, { input: options.input, data: this.data })),
    );
  }
}
