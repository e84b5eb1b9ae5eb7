/** Evaluates a program's rules, and keeps what they gave for the rest of the evaluation. */
import {
  ENTRY_BYTES,
  spendMemory,
  spendSteps,
  stepsLeft,
  tryWithin,
  unmetered,
} from '../budget.js';
import type { Definition, RuleNode } from '../checks/goals.js';
import type { CheckedProgram } from '../checks/program.js';
import {
  isSimple,
  RegoObject,
  RegoSet,
  sorted,
  type RegoArray,
  type Value,
} from '../values/value.js';
import type { CallResults, Environment, Known, RuleSource } from './environment.js';
import { metadataBuiltins } from './metadata.js';
import { ObjectBuilder } from './object-builder.js';
import { RuleSet } from './rule-set.js';

const NOTHING: RegoArray = [];

/** A call that took fewer steps is made again rather than kept. */
const WORTH_KEEPING = 50;
const WORTH_TRYING_WHOLE = 50_000;

/** A Map takes unbounded time over many of these. */
const isLongString = (value: Value) => typeof value === 'string' && !isSimple(value);

export class Rules implements RuleSource {
  readonly root: RuleNode;
  private readonly sets = new Map<RuleNode, RuleSet>();

  constructor(
    private readonly program: CheckedProgram,
    private readonly observed: boolean,
  ) {
    this.root = program.root;
  }

  document(node: RuleNode, environment: Environment, keys: RegoArray): Value | undefined {
    const known = environment.knownOf(node);
    if (known.whole) return known.whole.value;
    if (node.kind === 'complete') {
      return (known.whole = { value: this.setOf(node).value(environment, NOTHING) }).value;
    }
    if (keys.length === 0)
      return (known.whole = { value: this.build(node, environment, keys) }).value;
    return this.part(node, environment, keys.slice(0, depthOf(node)), known);
  }

  /**
   * Where each key takes a search, many keys would take quadratic time. So each time that their
   * cost has doubled, as much again is put into evaluating the whole.
   */
  private part(node: RuleNode, environment: Environment, asked: RegoArray, known: Known): Value {
    const byKeys = (known.byKeys ??= new RegoObject());
    const kept = byKeys.get(asked);
    if (kept !== undefined) return kept;
    const before = stepsLeft();
    const part = this.build(node, environment, asked);
    byKeys.set(asked, part);
    const spent = (known.stepsOnKeys = (known.stepsOnKeys ?? 0) + before - stepsLeft());
    if (spent > (known.nextTry ?? WORTH_TRYING_WHOLE) && byKeys.size > 1) {
      known.nextTry = 2 * spent;
      tryWithin(spent, () => this.document(node, environment, NOTHING));
    }
    return part;
  }

  call(node: RuleNode, environment: Environment, args: RegoArray): Value | undefined {
    const known = environment.knownOf(node);
    let kept = known.byArguments;
    for (let index = 0; kept && index < args.length; index++)
      kept = kept.next?.get(args[index] as Value);
    if (kept?.result) return kept.result.value;

    const before = stepsLeft();
    const value = this.setOf(node).value(environment, args);
    if (before - stepsLeft() >= WORTH_KEEPING && !args.some(isLongString)) {
      args.reduce(resultsFor, (known.byArguments ??= {})).result = { value };
    }
    return value;
  }

  private setOf(node: RuleNode): RuleSet {
    let set = this.sets.get(node);
    if (!set) {
      const own = (definition: Definition) =>
        metadataBuiltins(definition, node, this.program.modules);
      set = unmetered(() => new RuleSet(node, this.observed, own));
      this.sets.set(node, set);
    }
    return set;
  }

  private build(node: RuleNode, environment: Environment, asked: RegoArray): Value {
    if (node.kind === 'set') {
      const members = new RegoSet();
      this.setOf(node).entries(environment, asked, (_, member) => members.add(member));
      return members;
    }
    const builder = new ObjectBuilder();
    this.buildInto(builder, NOTHING, node, environment, asked);
    return builder.object;
  }

  /** Adds what the node's rules give, and what those below it do. `at` is its place in the object. */
  private buildInto(
    builder: ObjectBuilder,
    at: RegoArray,
    node: RuleNode,
    environment: Environment,
    asked: RegoArray,
  ): void {
    spendSteps(1);
    const location = node.definitions[0]?.rule.location;
    if (location && node.kind === 'complete') {
      const value = this.document(node, environment, NOTHING);
      if (value !== undefined) builder.set(at, value, location);
    } else if (location) {
      this.setOf(node).entries(environment, asked, (keys, value, contains, place) => {
        const path = at.length === 0 ? keys : [...at, ...keys];
        if (contains) builder.add(path, value, place);
        else builder.set(path, value, place);
      });
    }
    const [first, ...rest] = asked;
    for (const key of first === undefined ? sorted(node.children.keys()) : [first]) {
      const child = node.children.get(key);
      if (child) this.buildInto(builder, [...at, key], child, environment, rest);
    }
  }
}

const DEPTHS = new WeakMap<RuleNode, number>();

/** How many keys can narrow what has to be evaluated for a node. */
function depthOf(node: RuleNode): number {
  let depth = DEPTHS.get(node);
  if (depth === undefined) {
    const own = node.definitions.map(({ keyCount, rule }) => keyCount + Number(rule.contains));
    const below = [...node.children.values()].map((child) => 1 + depthOf(child));
    DEPTHS.set(node, (depth = [...own, ...below].reduce((a, b) => Math.max(a, b), 0)));
  }
  return depth;
}

function resultsFor(results: CallResults, argument: Value): CallResults {
  spendMemory(2 * ENTRY_BYTES);
  const next = results.next?.get(argument) ?? {};
  (results.next ??= new Map()).set(argument, next);
  return next;
}
