/** What a caller gives one evaluation. */
import type { Limits } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import type { Location, Problem } from '../errors.js';
import type { Value } from '../values/value.js';

export interface EvaluateOptions {
  /** Make it with `fromJson` or `parseJson`. Without it, `input` is undefined. */
  readonly input?: Value | undefined;
  readonly limits?: Limits | undefined;
  /** Nanoseconds since 1970. It is asked once at most. Without it, to ask the time is an error. */
  readonly now?: (() => bigint) | undefined;
  /** A number from 0 up to 1. */
  readonly random?: (() => number) | undefined;
  /**
   * Those that were declared to `compile`. Whatever one throws, other than BuiltinError, ends the
   * evaluation and reaches the caller, who may fetch what was missing and evaluate again.
   */
  readonly hostFunctions?: BuiltinTable | undefined;
  readonly print?: ((text: string, location: Location) => void) | undefined;
  /** A built-in's error ends the evaluation. Otherwise the call is undefined. */
  readonly strictBuiltinErrors?: boolean | undefined;
  /** Told of each error that made a call undefined. */
  readonly onBuiltinError?: ((problem: Problem) => void) | undefined;
  readonly observer?: Observer | undefined;
}

/**
 * Follows an evaluation, for coverage and for saying where a test failed. Each location is the
 * very object in the syntax tree. Rules are compiled apart for it, so others pay nothing.
 */
export interface Observer {
  /** An expression is about to be evaluated. It may be told more than once. */
  expression?(location: Location): void;
  /** An expression had no solution. `variables` can be asked only during the call. */
  failure?(location: Location, variables: () => Map<string, Value>): void;
  /** A rule's branch had a solution. */
  rule?(location: Location): void;
}
