/**
 * Decides whether a goal can run with the variables that are bound so far. If it can, it is split
 * into goals that each look up one reference, or match one pattern against a known value.
 */
import { spendSteps } from '../budget.js';
import {
  operandsOf,
  variablesIn,
  type Action,
  type Goal,
  type GoalOf,
  type Operand,
  type Variable,
} from './goals.js';
import { needsGoal, pairsOf, type Pair } from './operands.js';
import type { FreshNames } from './variables.js';

/** Adds what the goal binds to `bound`. Gives undefined, and adds nothing, where it cannot run yet. */
export function flatten(goal: Goal, bound: Set<string>, names: FreshNames): Goal[] | undefined {
  const attempt = new Attempt(goal, bound, names);
  attempt.run();
  if (attempt.isSafe) return attempt.goals;
  for (const name of attempt.newlyBound) bound.delete(name);
  return undefined;
}

class Attempt {
  readonly goals: Goal[] = [];
  readonly newlyBound: string[] = [];
  isSafe = true;
  /** Where the goals begin that do the work itself, after those that work out its operands. */
  private workStart = 0;

  constructor(
    private goal: Goal,
    private readonly bound: Set<string>,
    private readonly names: FreshNames,
  ) {}

  run(): void {
    const { goal } = this;
    for (const each of goal.replacements) if (each.kind !== 'function') this.need(each.value);
    const [negated] = goal.kind === 'not' && !goal.encloses ? goal.body : [];
    if (goal.kind === 'not' && negated) this.not(goal, negated);
    else this.action(goal);
  }

  /** Nothing in it binds a variable, and its operands are worked out before it. */
  private not(goal: GoalOf<'not'>, negated: Goal): void {
    for (const operand of operandsOf(goal)) this.need(operand);
    this.goal = { ...goal, location: negated.location };
    this.action(negated);
    const body = this.goals.splice(this.workStart).map((each) => ({ ...each, replacements: [] }));
    this.goals.push({ ...goal, body });
  }

  private action(goal: Goal): void {
    if (goal.kind === 'unify') this.unify(goal.left, goal.right);
    else if (goal.kind === 'test') this.test(this.outermost(goal.term));
    else if (goal.kind !== 'call') this.keep(goal);
    else if (goal.callee !== 'equal' || goal.output) this.call(goal);
    else this.unify(goal.args[0] as Operand, goal.args[1] as Operand, true);
  }

  private keep(goal: Goal): void {
    if (goal.kind === 'every') this.need(goal.domain);
    this.goals.push(goal);
  }

  private test(term: Operand): void {
    this.workStart = this.goals.length;
    this.evaluate(term);
    this.add({ kind: 'test', term });
  }

  private add(action: Action): void {
    const { replacements, location, source } = this.goal;
    this.goals.push({ ...action, replacements, location, source });
  }

  private isKnown(operand: Operand): boolean {
    const variables = variablesIn([operand]);
    spendSteps(variables.length + 1);
    return variables.every(({ name }) => this.bound.has(name));
  }

  private need(operand: Operand): void {
    if (!this.isKnown(operand)) this.isSafe = false;
  }

  /** Neither a set nor an object's key can bind a variable. */
  private bind(pattern: Operand): void {
    if (pattern.kind === 'var' && !this.bound.has(pattern.name)) {
      this.bound.add(pattern.name);
      this.newlyBound.push(pattern.name);
    } else if (pattern.kind === 'array') {
      for (const item of pattern.items) this.bind(item);
    } else if (pattern.kind === 'object') {
      for (const [key, value] of pattern.entries) {
        this.need(key);
        this.bind(value);
      }
    } else this.need(pattern);
  }

  private evaluate(operand: Operand): void {
    if (operand.kind === 'ref') {
      if (typeof operand.head !== 'string') this.need(operand.head);
      for (const part of operand.path) this.bind(part);
    } else this.need(operand);
  }

  private match(left: Operand, right: Operand): void {
    this.evaluate(right);
    this.bind(left);
    this.add({ kind: 'unify', left, right });
  }

  private hoist(operand: Operand): Variable {
    const variable = {
      kind: 'var',
      name: this.names.next(),
      location: this.goal.location,
    } as const;
    this.match(variable, operand);
    return variable;
  }

  /** Moves out every reference and comprehension but the operand itself. */
  private outermost(operand: Operand): Operand {
    spendSteps(1);
    switch (operand.kind) {
      case 'ref':
        return { ...operand, path: operand.path.map((part) => this.plain(part)) };
      case 'array':
      case 'set':
        return { ...operand, items: operand.items.map((item) => this.plain(item)) };
      case 'object':
        return {
          ...operand,
          entries: operand.entries.map(([key, value]) => [this.plain(key), this.plain(value)]),
        };
      default:
        return operand;
    }
  }

  private plain(operand: Operand): Operand {
    const reduced = this.outermost(operand);
    return needsGoal(reduced) ? this.hoist(reduced) : reduced;
  }

  private call({ callee, args, output }: GoalOf<'call'>): void {
    const action = {
      kind: 'call',
      callee,
      args: args.map((arg) => this.plain(arg)),
      output: output && this.plain(output),
    } as const;
    this.workStart = this.goals.length;
    for (const arg of action.args) this.need(arg);
    if (action.output) this.bind(action.output);
    this.add(action);
  }

  /** `==` is a unification in which only references bind variables. */
  private unify(one: Operand, other: Operand, onlyCompares = false): void {
    let [left, right] = [this.outermost(one), this.outermost(other)];
    this.workStart = this.goals.length;
    if (needsGoal(left))
      [left, right] = needsGoal(right) ? [this.hoist(left), right] : [right, left];
    if (onlyCompares) {
      this.evaluate(right);
      this.need(left);
    }
    if (onlyCompares || needsGoal(right)) this.match(left, right);
    else this.matchAll(pairsOf(left, right));
  }

  private matchAll(all: Pair[]): void {
    for (let pairs = all; pairs.length > 0 && this.isSafe;) {
      const waiting = pairs.filter(([a, b]) => !this.matchEitherWay(a, b));
      if (waiting.length === pairs.length) this.isSafe = false;
      pairs = waiting;
    }
  }

  private matchEitherWay(a: Operand, b: Operand): boolean {
    if (this.isKnown(b)) this.match(a, b);
    else if (this.isKnown(a)) this.match(b, a);
    else return false;
    return true;
  }
}
