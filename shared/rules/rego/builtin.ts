/** What a built-in function is, to the evaluator. Names and types are in checks/signatures/. */
import type { Value } from './values/value.js';

/** What one evaluation offers its built-ins. They pay for their work through budget.ts. */
export interface BuiltinContext {
  /** Nanoseconds since 1970, the same throughout the evaluation. */
  now(): bigint;
  /** A number from 0 up to 1. */
  random(): number;
  /** Lasts as long as the evaluation. Begin a key with the built-in's name. */
  readonly memo: Map<string, Value>;
}

/**
 * Gets as many arguments as its signature has, all defined but of any type. It gives undefined
 * where it has no answer, and throws BuiltinError where the arguments are bad. Anything else that
 * it throws ends the evaluation, and reaches the caller as it is.
 */
export type Builtin = (context: BuiltinContext, ...operands: Value[]) => Value | undefined;

/** Built-ins by their names in Rego. */
export type BuiltinTable = Readonly<Record<string, Builtin>>;
