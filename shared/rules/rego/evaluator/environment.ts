/** The state of one evaluation. */
import { ENTRY_BYTES, spendMemory } from '../budget.js';
import type { BuiltinContext } from '../builtin.js';
import type { Callee, Comprehension, RuleNode } from '../checks/goals.js';
import { EvaluationError } from '../errors.js';
import type { RegoArray, RegoObject, Value } from '../values/value.js';
import type { EvaluateOptions } from './options.js';

/** Evaluates rules, for the bodies that refer to them. */
export interface RuleSource {
  readonly root: RuleNode;
  /** The node's document. Given keys, it may leave out whatever does not lie along them. */
  document(node: RuleNode, environment: Environment, keys: RegoArray): Value | undefined;
  call(node: RuleNode, environment: Environment, args: RegoArray): Value | undefined;
}

/** What stays the same under every `with`. */
export class Evaluation implements BuiltinContext {
  private time: bigint | undefined;
  private memoOfBuiltins: Map<string, Value> | undefined;

  constructor(
    readonly rules: RuleSource,
    readonly options: EvaluateOptions,
  ) {}

  get memo(): Map<string, Value> {
    return (this.memoOfBuiltins ??= new Map());
  }

  now(): bigint {
    if (!this.options.now)
      throw new EvaluationError('eval_builtin_error', 'this evaluation has no clock');
    return (this.time ??= this.options.now());
  }

  random(): number {
    return (this.options.random ?? Math.random)();
  }
}

/** The paths under `data` that a `with` has replaced, and whose rules therefore do not count. */
export type Replaced = 'whole' | ReadonlyMap<Value, Replaced>;

/** What a function was replaced with. */
export type StandIn = { readonly result: Value } | { readonly callee: Callee };

export interface Documents {
  readonly input: Value | undefined;
  readonly data: Value | undefined;
  readonly replaced?: Replaced | undefined;
  readonly standIns?: ReadonlyMap<Callee, StandIn> | undefined;
}

/** What has been worked out for one node or comprehension. An undefined result is kept too. */
export interface Known {
  whole?: { readonly value: Value | undefined };
  byKeys?: RegoObject;
  byArguments?: CallResults;
  /** These decide when to stop working piece by piece. */
  uses?: number;
  stepsOnKeys?: number;
  nextTry?: number;
}

/** A tree with one level for each argument. Collections count as the same only if they are one. */
export interface CallResults {
  next?: Map<Value, CallResults>;
  result?: { readonly value: Value | undefined };
}

/** The documents as they stand under the `with`s in force, and what follows from them. */
export class Environment implements Documents {
  readonly input: Value | undefined;
  readonly data: Value | undefined;
  readonly replaced: Replaced | undefined;
  readonly standIns: ReadonlyMap<Callee, StandIn> | undefined;
  private readonly known = new Map<RuleNode | Comprehension, Known>();
  private original: Environment | undefined;

  constructor(
    readonly evaluation: Evaluation,
    { input, data, replaced, standIns }: Documents,
  ) {
    spendMemory(4 * ENTRY_BYTES);
    this.input = input;
    this.data = data;
    this.replaced = replaced;
    this.standIns = standIns;
  }

  knownOf(node: RuleNode | Comprehension): Known {
    let known = this.known.get(node);
    if (!known) this.known.set(node, (known = {}));
    return known;
  }

  /** A stand-in runs here, so that it can call the function that it stands in for. */
  withoutStandIns(): Environment {
    const { input, data, replaced } = this;
    return (this.original ??= new Environment(this.evaluation, { input, data, replaced }));
  }
}

/** The variables of one run of a body, each in the slot that it was given when compiled. */
export class Frame {
  readonly slots: unknown[];

  /** @param onSolution Gives true to stop the search. */
  constructor(
    public environment: Environment,
    size: number,
    readonly onSolution: Search,
  ) {
    this.slots = new Array<unknown>(size);
  }
}

/** Goes through the solutions of the rest of a body. Gives true once it has been told to stop. */
export type Search = (frame: Frame) => boolean;

/** A goal with at most one solution is a check, and a row of checks needs no stack. */
export type Stage =
  { readonly check: (frame: Frame) => boolean } | { readonly search: (next: Search) => Search };
