/**
 * `[r.id | some r in data.rows; r.group == g]`, evaluated for every `g`, would take quadratic time.
 * Where a comprehension uses the variables around it only to filter, it is run once without them,
 * and its solutions are grouped by the values that they would have needed.
 */
import {
  operandsOf,
  variablesIn,
  type Comprehension,
  type Goal,
  type Variable,
} from '../checks/goals.js';
import { enclosedVariables } from '../checks/order.js';
import { RegoObject } from '../values/value.js';
import { collector, EMPTY, type GoalCompiler } from './comprehension.js';
import { Frame, type Environment } from './environment.js';
import type { Locals, Reader } from './locals.js';
import { chain } from './stages.js';

/** To group costs more than to filter, and is not worth it for a few uses. */
const USES_BEFORE_GROUPING = 8;

export function groupedReader(
  comprehension: Comprehension,
  locals: Locals,
  direct: Reader,
  newCompiler: () => GoalCompiler,
): Reader {
  const plan = withoutOuterVariables(comprehension, locals);
  if (!plan) return direct;
  const readKeys = locals.listReader(plan.keys);
  let group: ((environment: Environment) => RegoObject) | undefined;
  return (frame) => {
    const known = frame.environment.knownOf(comprehension);
    known.uses = (known.uses ?? 0) + 1;
    if (known.uses <= USES_BEFORE_GROUPING) return direct(frame);
    group ??= compileGrouping({ ...comprehension, body: plan.body }, plan.keys, newCompiler());
    return (
      (known.byKeys ??= group(frame.environment)).get(readKeys(frame)) ??
      EMPTY[comprehension.form]()
    );
  };
}

/** A body that binds the outer variables, if each is first used as one whole side of an equation. */
function withoutOuterVariables(
  { body, head }: Comprehension,
  locals: Locals,
): { body: Goal[]; keys: Variable[] } | undefined {
  const keys = new Map<string, Variable>();
  const outerIn = (variables: Variable[]) =>
    variables.filter((each) => locals.isKnown(each) && !keys.has(each.name));
  const rewritten: Goal[] = [];
  for (const goal of body) {
    const [outer, another] = outerIn([
      ...variablesIn(operandsOf(goal)),
      ...enclosedVariables(goal),
    ]);
    if (!outer) {
      rewritten.push(goal);
      continue;
    }
    if (another || goal.kind !== 'unify' || (goal.left !== outer && goal.right !== outer))
      return undefined;
    // The sides can be swapped only in a comparison, where neither binds anything.
    if (goal.right === outer && !isComparison(goal)) return undefined;
    rewritten.push(goal.left === outer ? goal : { ...goal, left: outer, right: goal.left });
    keys.set(outer.name, outer);
  }
  if (keys.size === 0 || outerIn(variablesIn(head)).length > 0) return undefined;
  return { body: rewritten, keys: [...keys.values()] };
}

function isComparison({ source }: Goal): boolean {
  return (
    source?.kind === 'term' &&
    source.term.kind === 'call' &&
    source.term.name.join() === 'equal' &&
    source.term.args.length === 2
  );
}

function compileGrouping(
  comprehension: Comprehension,
  keys: readonly Variable[],
  compiler: GoalCompiler,
): (environment: Environment) => RegoObject {
  const { locals } = compiler;
  const search = chain(compiler.stages(comprehension.body), (frame) => frame.onSolution(frame));
  const [readKeys, collect] = [locals.listReader(keys), collector(comprehension, locals)];
  return (environment) => {
    const groups = new RegoObject();
    const onSolution = (frame: Frame) => {
      const key = readKeys(frame);
      if (!groups.has(key)) groups.set(key, EMPTY[comprehension.form]());
      collect(frame, groups.get(key));
      return false;
    };
    search(new Frame(environment, locals.size, onSolution));
    return groups;
  };
}
