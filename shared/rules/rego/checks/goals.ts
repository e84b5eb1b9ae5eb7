/**
 * The small language that rules are reduced to. Names are resolved, and no call is inside a term.
 * After ordering (order.ts), a reference or a comprehension stands only as the term of a test or
 * the right side of a unification, and only patterns have variables that are not yet bound.
 */
import type { Location } from '../errors.js';
import type { Expression, Module, Rule } from '../syntax/ast.js';
import type { Value } from '../values/value.js';

export interface Variable {
  readonly kind: 'var';
  readonly name: string;
  readonly location: Location;
}

export interface Reference {
  readonly kind: 'ref';
  readonly head: 'input' | 'data' | Operand;
  readonly path: readonly Operand[];
  readonly location: Location;
}

export interface Comprehension {
  readonly kind: 'comprehension';
  readonly form: 'array' | 'set' | 'object';
  /** The item, or the key and the value. */
  readonly head: readonly Operand[];
  body: readonly Goal[];
  readonly location: Location;
}

export type Operand =
  | { readonly kind: 'constant'; readonly value: Value }
  | { readonly kind: 'array' | 'set'; readonly items: readonly Operand[] }
  | { readonly kind: 'object'; readonly entries: readonly (readonly [Operand, Operand])[] }
  | Variable
  | Reference
  | Comprehension;

/** The name of a built-in or of one of the host's functions, or the place of a function's rules. */
export type Callee = string | RuleNode;

export type Replacement =
  | { readonly kind: 'input' | 'data'; readonly path: readonly string[]; readonly value: Operand }
  | { readonly kind: 'result'; readonly target: Callee; readonly value: Operand }
  | { readonly kind: 'function'; readonly target: Callee; readonly by: Callee };

export type Action =
  | { readonly kind: 'test'; readonly term: Operand }
  | { readonly kind: 'unify'; readonly left: Operand; readonly right: Operand }
  | {
      readonly kind: 'call';
      readonly callee: Callee;
      readonly args: readonly Operand[];
      /** Without it, the result must not be false. */
      readonly output: Operand | undefined;
    }
  | { readonly kind: 'not'; readonly encloses: boolean; body: readonly Goal[] }
  | {
      readonly kind: 'every';
      readonly key: Variable;
      readonly value: Variable;
      readonly domain: Operand;
      body: readonly Goal[];
    };

export interface Origin {
  readonly replacements: readonly Replacement[];
  readonly location: Location;
  /** The expression that it is a part of. A goal that works out a head has none. */
  readonly source: Expression | undefined;
}

export type Goal = Action & Origin;
export type GoalOf<Kind> = Extract<Goal, { kind: Kind }>;

/** One branch of a rule. */
export interface Clause {
  readonly args: readonly Operand[];
  /** The rest of the head's path, from its first part that is not a scalar. */
  readonly keys: readonly Operand[];
  readonly value: Operand;
  body: readonly Goal[];
  readonly location: Location;
}

export interface Definition {
  readonly rule: Rule;
  readonly module: Module;
  /** How many parts of the head's path lie beyond its node. */
  readonly keyCount: number;
  clauses: readonly Clause[];
}

/** A place under `data` where there is a package or a rule. */
export interface RuleNode {
  readonly path: readonly Value[];
  readonly children: Map<Value, RuleNode>;
  readonly definitions: Definition[];
  /**
   * What its rules define. A `partial` one has keys that are worked out, and may share its object
   * with rules further down. A `package` has no rules of its own.
   */
  kind: 'package' | 'complete' | 'set' | 'partial' | 'function';
}

export function partsOf(operand: Operand): readonly Operand[] {
  switch (operand.kind) {
    case 'array':
    case 'set':
      return operand.items;
    case 'object':
      return operand.entries.flat();
    case 'ref':
      return typeof operand.head === 'string' ? operand.path : [operand.head, ...operand.path];
    default:
      return [];
  }
}

/** Those of the goal itself, and not of a body inside it. */
export function operandsOf(goal: Goal): Operand[] {
  const values = goal.replacements.flatMap((each) =>
    each.kind === 'function' ? [] : [each.value],
  );
  switch (goal.kind) {
    case 'test':
      return [goal.term, ...values];
    case 'unify':
      return [goal.left, goal.right, ...values];
    case 'call':
      return [...goal.args, ...(goal.output ? [goal.output] : []), ...values];
    case 'every':
      return [goal.domain, ...values];
    case 'not':
      return goal.encloses ? values : [...goal.body.flatMap(operandsOf), ...values];
  }
}

/** The operands with all their parts, short of the insides of comprehensions. */
export function withParts(operands: readonly Operand[], found: Operand[] = []): Operand[] {
  for (const operand of operands) {
    found.push(operand);
    withParts(partsOf(operand), found);
  }
  return found;
}

export function variablesIn(operands: readonly Operand[]): Variable[] {
  return withParts(operands).filter((operand) => operand.kind === 'var');
}

/** The goals, and those of every body inside them. */
export function allGoals(body: readonly Goal[], found: Goal[] = []): Goal[] {
  for (const goal of body) {
    found.push(goal);
    if (goal.kind === 'every' || goal.kind === 'not') allGoals(goal.body, found);
    if (goal.kind === 'not') continue;
    for (const operand of withParts(operandsOf(goal))) {
      if (operand.kind === 'comprehension') allGoals(operand.body, found);
    }
  }
  return found;
}
