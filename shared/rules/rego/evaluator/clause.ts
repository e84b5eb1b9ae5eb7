/** Compiles one branch of a rule. */
import { comeBack, goDeeper, spendSteps } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import type { Clause, Operand } from '../checks/goals.js';
import type { Location } from '../errors.js';
import type { RegoArray, Value } from '../values/value.js';
import { BodyCompiler } from './body.js';
import { Frame, type Environment, type Search } from './environment.js';
import { located } from './invoke.js';
import type { Reader } from './locals.js';
import { chain } from './stages.js';

export interface CompiledClause {
  /** `given` has a value for each of the patterns that it was compiled with. */
  run(environment: Environment, given: RegoArray, onSolution: Search): void;
  /** These read a solution. */
  readonly keys: (frame: Frame) => Value[];
  readonly value: Reader;
  readonly location: Location;
}

const DEPTH_OF_RULE = 6;

/** Slots that can be cleared in the time of one step. */
const SLOTS_PER_STEP = 16;

/** `patterns` are matched first: a function's arguments, or the keys that were asked for. */
export function compileClause(
  clause: Clause,
  patterns: readonly Operand[],
  observed: boolean,
  ownBuiltins: BuiltinTable,
): CompiledClause {
  const { location } = clause;
  const compiler = new BodyCompiler(observed, ownBuiltins);
  const { locals } = compiler;
  const matchesGiven = locals.arrayMatcher(patterns);
  const search = chain(compiler.stages(clause.body), (frame) => {
    if (observed) frame.environment.evaluation.options.observer?.rule?.(location);
    return frame.onSolution(frame);
  });
  const depth = DEPTH_OF_RULE + locals.deepest;
  const steps = 2 + Math.floor(locals.size / SLOTS_PER_STEP);
  return {
    run(environment, given, onSolution) {
      try {
        spendSteps(steps);
        goDeeper(depth);
        const frame = new Frame(environment, locals.size, onSolution);
        if (matchesGiven(frame, given)) search(frame);
        comeBack(depth);
      } catch (error) {
        throw located(error, location);
      }
    },
    keys: locals.listReader(clause.keys),
    value: locals.reader(clause.value),
    location,
  };
}

/** Whether a value can be matched against it while none of its variables is bound. */
export function isPattern(operand: Operand): boolean {
  if (operand.kind === 'array') return operand.items.every(isPattern);
  if (operand.kind !== 'object') return operand.kind !== 'set';
  return operand.entries.every(([key, value]) => key.kind === 'constant' && isPattern(value));
}
