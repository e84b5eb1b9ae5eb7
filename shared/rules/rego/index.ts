/** Rego: compile modules, then read a document or evaluate a query. See docs/rego.md. */
export { DEFAULT_LIMITS, type Limits } from './budget.js';
export type { Builtin, BuiltinContext, BuiltinTable } from './builtin.js';
export * from './errors.js';
export type { EvaluateOptions, Observer } from './evaluator/options.js';
export type { Solution } from './evaluator/query.js';
export { compile, Program, type CompileOptions, type PreparedQuery } from './program.js';
export type { Module, RegoVersion, Rule } from './syntax/ast.js';
export type { QueryScope } from './syntax/parse.js';
export * from './values/index.js';
