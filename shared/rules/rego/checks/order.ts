/** Orders goals so that each variable is bound before it is used, or reports it as unsafe. */
import { spendSteps } from '../budget.js';
import { flatten } from './flatten.js';
import {
  operandsOf,
  variablesIn,
  withParts,
  type Goal,
  type Operand,
  type Variable,
} from './goals.js';
import type { Setting } from './setting.js';
import { isNamed, writtenName } from './variables.js';

/** A body inside a goal. It shares the variables that the bodies around it also name. */
interface Closure {
  readonly owner: { body: readonly Goal[] };
  readonly binds: readonly Variable[];
  readonly head: readonly Operand[];
}

function closuresOf(goal: Goal): Closure[] {
  const closures: Closure[] = withParts(operandsOf(goal))
    .filter((operand) => operand.kind === 'comprehension')
    .map((owner) => ({ owner, binds: [], head: owner.head }));
  if (goal.kind === 'every')
    closures.push({ owner: goal, binds: [goal.key, goal.value], head: [] });
  if (goal.kind === 'not' && goal.encloses) closures.push({ owner: goal, binds: [], head: [] });
  return closures;
}

/** `not x = 1` declares nothing, even where it encloses its operands. */
function ownVariables(goal: Goal): Variable[] {
  const own = variablesIn(operandsOf(goal));
  if (goal.kind !== 'not' || !goal.encloses || (goal.source?.kind === 'not' && goal.source.block))
    return own;
  return [
    ...own,
    ...goal.body.flatMap(ownVariables).filter(({ name }) => writtenName(name) !== ''),
  ];
}

/** Those of the bodies inside the goal, at any depth. */
export function enclosedVariables(goal: Goal, found: Variable[] = []): Variable[] {
  for (const { owner, head } of closuresOf(goal)) {
    for (const variable of variablesIn([...head, ...owner.body.flatMap(operandsOf)]))
      found.push(variable);
    for (const inner of owner.body) enclosedVariables(inner, found);
    spendSteps(owner.body.length);
  }
  return found;
}

/**
 * Goals keep their order as far as they can. `bound` gains what the body binds, and the variables
 * of `head` must be among those. Bodies inside are ordered in place.
 */
export function orderBody(
  body: readonly Goal[],
  bound: Set<string>,
  head: readonly Operand[],
  setting: Setting,
): Goal[] {
  const here = new Set(body.flatMap(ownVariables).map(({ name }) => name));
  const ordered: Goal[] = [];
  let waiting = body.map((goal) => ({
    goal,
    shared: enclosedVariables(goal).filter(({ name }) => here.has(name) || bound.has(name)),
  }));

  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.filter(({ goal, shared }) => {
      spendSteps(shared.length + 10);
      const flat =
        shared.every(({ name }) => bound.has(name)) && flatten(goal, bound, setting.names);
      if (!flat) return true;
      for (const { owner, binds, head: inner } of closuresOf(goal)) {
        const known = new Set([...shared, ...binds].map(({ name }) => name));
        owner.body = orderBody(owner.body, known, inner, setting);
      }
      for (const each of flat) ordered.push(each);
      return false;
    });
  }

  const stuck = waiting.map(({ goal }) => goal);
  const needed = stuck.length > 0 ? stuck.flatMap(ownVariables) : variablesIn(head);
  reportUnsafe(
    needed.filter(({ name }) => !bound.has(name)),
    stuck,
    setting,
  );
  return ordered;
}

/** Leaves out those that are unsafe only because what is assigned to them is. */
function reportUnsafe(unbound: Variable[], stuck: Goal[], { problems }: Setting): void {
  const targets = stuck.flatMap((goal) =>
    goal.kind === 'unify' && ['assign', 'some-in'].includes(goal.source?.kind ?? '')
      ? [goal.left]
      : [],
  );
  const assigned = new Set(variablesIn(targets).map(({ name }) => name));
  const written = unbound.filter(({ name }) => writtenName(name) !== '');
  const causes = written.filter(({ name }) => isNamed(name) && !assigned.has(name));
  const reported = new Set<string>();
  for (const { name, location } of causes.length > 0 ? causes : written) {
    if (!reported.has(name))
      problems.add('rego_unsafe_var_error', `var ${writtenName(name)} is unsafe`, location);
    reported.add(name);
  }
  if (reported.size === 0 && stuck[0]) {
    problems.add('rego_unsafe_var_error', 'expression is unsafe', stuck[0].location);
  }
}
