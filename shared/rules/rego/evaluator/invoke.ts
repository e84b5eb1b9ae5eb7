/** Calls a function: a built-in, one of the host's, one made of rules, or what stands in for it. */
import { spendSteps } from '../budget.js';
import type { Builtin } from '../builtin.js';
import { BUILTINS } from '../builtins/index.js';
import { whyLeftOut } from '../checks/functions.js';
import type { Callee } from '../checks/goals.js';
import { BuiltinError, EvaluationError, type Location } from '../errors.js';
import type { Value } from '../values/value.js';
import type { Environment } from './environment.js';
import { OPERATORS } from './operators.js';

export type Invoker = (environment: Environment, args: Value[]) => Value | undefined;

const IMPLEMENTED = new Map(Object.entries({ ...BUILTINS, ...OPERATORS }));

/** What making and catching an error costs, in steps. */
const ERROR_STEPS = 100;

export function invokerOf(callee: Callee, location: Location, given?: Builtin): Invoker {
  const invoke = directInvoker(callee, location, given);
  return (environment, args) => {
    const standIn = environment.standIns?.get(callee);
    if (!standIn) return invoke(environment, args);
    if ('result' in standIn) return standIn.result;
    return directInvoker(standIn.callee, location)(environment.withoutStandIns(), args);
  };
}

function directInvoker(callee: Callee, location: Location, given?: Builtin): Invoker {
  if (typeof callee !== 'string') {
    return (environment, args) => environment.evaluation.rules.call(callee, environment, args);
  }
  const builtin = given ?? IMPLEMENTED.get(callee);
  return ({ evaluation }, args) => {
    try {
      const run = builtin ?? evaluation.options.hostFunctions?.[callee] ?? unavailable(callee);
      if (args.length === 1) return run(evaluation, args[0] as Value);
      if (args.length === 2) return run(evaluation, args[0] as Value, args[1] as Value);
      return run(evaluation, ...args);
    } catch (error) {
      if (!(error instanceof BuiltinError)) throw located(error, location);
      const problem = { code: error.code, message: `${callee}: ${error.message}`, location };
      const { strictBuiltinErrors, onBuiltinError } = evaluation.options;
      if (strictBuiltinErrors) throw new EvaluationError(problem.code, problem.message, location);
      spendSteps(ERROR_STEPS);
      onBuiltinError?.(problem);
      return undefined;
    }
  };
}

/** This ends the evaluation: were the call merely undefined, a `not` would turn it into a yes. */
function unavailable(name: string): never {
  throw new EvaluationError(
    'eval_builtin_error',
    whyLeftOut(name) ?? `${name} is not available here`,
  );
}

/** Gives a place to an EvaluationError that has none. */
export function located(error: unknown, location: Location): unknown {
  if (!(error instanceof EvaluationError) || error.location) return error;
  return new EvaluationError(error.code, error.message, location);
}
