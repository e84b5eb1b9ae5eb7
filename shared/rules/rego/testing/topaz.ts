/** Topaz's built-ins, for running its policies where there is no directory to ask. */
import { EvaluationError, type BuiltinTable } from '../index.js';

const NAMES = [
  'az.action_search',
  'az.evaluation',
  'az.evaluations',
  'az.resource_search',
  'az.subject_search',
  'ds.check',
  'ds.check_permission',
  'ds.check_relation',
  'ds.checks',
  'ds.graph',
  'ds.identity',
  'ds.object',
  'ds.relation',
  'ds.relations',
  'ds.user',
];

/** For `compile`. Each takes one argument. */
export const TOPAZ_ARITIES = Object.fromEntries(NAMES.map((name) => [name, 1]));

/** Each ends the evaluation: were the call merely undefined, a test of a denial would pass. */
export const UNMOCKED_TOPAZ: BuiltinTable = Object.fromEntries(
  NAMES.map((name) => [
    name,
    () => {
      const message = `${name} asks a directory, and there is none here. Mock it: with ${name} as <a value or a function>`;
      throw new EvaluationError('eval_builtin_error', message);
    },
  ]),
);
