/** Compiles a query, and gives its solutions. */
import { ENTRY_BYTES, goDeeper, spendMemory, spendOnReading, spendSteps } from '../budget.js';
import type { CheckedQuery } from '../checks/query.js';
import { writtenName } from '../checks/variables.js';
import { EvaluationError, type Location } from '../errors.js';
import { MAX_JSON_DEPTH } from '../values/json.js';
import { digitCount, spendOnDigits } from '../values/number.js';
import { isArray, RegoObject, RegoSet, type Value } from '../values/value.js';
import { BodyCompiler } from './body.js';
import { Frame, type Environment } from './environment.js';
import { chain } from './stages.js';

/** One way in which a query holds. */
export interface Solution {
  /** For each expression of the query. One that has no value of its own, such as `x := 1`, is true. */
  readonly expressions: readonly { value: Value; text: string; location: Location }[];
  readonly bindings: ReadonlyMap<string, Value>;
}

export function compileQuery(
  query: CheckedQuery,
  observed: boolean,
): (environment: Environment) => Solution[] {
  const compiler = new BodyCompiler(observed);
  const { locals } = compiler;
  const search = chain(compiler.stages(query.goals), (frame) => frame.onSolution(frame));
  const expressions = query.expressions.map((each) => ({
    ...each,
    read: locals.reader(each.value),
  }));
  const variables = query.variables.map(
    (each) => [writtenName(each.name), locals.reader(each)] as const,
  );

  return (environment) => {
    const solutions: Solution[] = [];
    const onSolution = (frame: Frame) => {
      spendMemory(ENTRY_BYTES * (5 + expressions.length + variables.length));
      solutions.push({
        expressions: expressions.map(({ read, text, location }) => ({
          value: paidFor(read(frame)),
          text,
          location,
        })),
        bindings: new Map(variables.map(([name, read]) => [name, paidFor(read(frame))])),
      });
      return false;
    };
    goDeeper(locals.deepest);
    search(new Frame(environment, locals.size, onSolution));
    return solutions;
  };
}

/**
 * A value that holds the same parts many times over is cheap to make, but not to write out. A
 * result is therefore charged at its full size, so that the caller can safely turn it into JSON.
 */
export function paidFor(value: Value, depth = 1): Value {
  spendSteps(1);
  if (typeof value === 'string') {
    spendOnReading(value.length);
    spendMemory(value.length);
  }
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_JSON_DEPTH) {
    throw new EvaluationError(
      'eval_budget_error',
      `the result is nested more than ${MAX_JSON_DEPTH} deep`,
    );
  }
  if (isArray(value)) for (const item of value) paidFor(item, depth + 1);
  else if (value instanceof RegoObject || value instanceof RegoSet) {
    for (const [key, item] of value.unordered()) {
      paidFor(key, depth + 1);
      if (value instanceof RegoObject) paidFor(item, depth + 1);
    }
  } else spendOnDigits(digitCount(value));
  return value;
}
