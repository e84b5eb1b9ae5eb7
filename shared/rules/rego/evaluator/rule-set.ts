/** The rules of one node, compiled when they are first needed, and what they give. */
import type { BuiltinTable } from '../builtin.js';
import type { Clause, Definition, Operand, RuleNode } from '../checks/goals.js';
import { constantOf } from '../checks/operands.js';
import { EvaluationError, type Location } from '../errors.js';
import { equal, type RegoArray, type Value } from '../values/value.js';
import { compileClause, isPattern, type CompiledClause } from './clause.js';
import type { Environment, Frame } from './environment.js';
import { indexRules, type RuleIndex } from './rule-index.js';

interface CompiledRule {
  readonly definition: Definition;
  /** The parts of its head that can be bound in advance, where they are asked for. */
  readonly keyPatterns: readonly Operand[];
  /** Its branches, by how many of those are bound. */
  readonly variants: (readonly CompiledClause[] | undefined)[];
}

export type OnEntry = (keys: Value[], value: Value, contains: boolean, location: Location) => void;

const NOTHING: RegoArray = [];

export class RuleSet {
  private readonly candidates: RuleIndex<CompiledRule>;
  private readonly fallback: CompiledRule | undefined;
  /** All give the same constant, so that none can conflict, and the first solution settles it. */
  private readonly agrees: boolean;

  constructor(
    private readonly node: RuleNode,
    private readonly observed: boolean,
    private readonly ownBuiltins: (definition: Definition) => BuiltinTable,
  ) {
    const rules = node.definitions.map((definition) => ({
      definition,
      keyPatterns: keyPatternsOf(definition),
      variants: [],
    }));
    const regular = rules.filter(({ definition }) => !definition.rule.isDefault);
    this.candidates = indexRules(regular);
    this.fallback = rules.find(({ definition }) => definition.rule.isDefault);
    const values = regular.flatMap(({ definition }) =>
      definition.clauses.map(({ value }) => constantOf(value)),
    );
    const [first] = values;
    this.agrees = values.every((value) => value !== undefined && equal(value, first as Value));
  }

  /** Of a complete rule, or of a function. */
  value(environment: Environment, args: RegoArray): Value | undefined {
    let result: Value | undefined;
    let solutions = 0;
    let current: CompiledClause;
    const onSolution = (frame: Frame) => {
      const value = current.value(frame);
      if (result !== undefined && !equal(result, value)) throw this.conflict(current.location);
      result = value;
      solutions++;
      return this.agrees;
    };
    const run = (rule: CompiledRule) => {
      const before = solutions;
      for (current of this.branches(rule, 0)) {
        current.run(environment, args, onSolution);
        if (solutions > before) return;
      }
    };
    for (const rule of this.candidates(environment.input, args)) {
      run(rule);
      if (this.agrees && solutions > 0) break;
    }
    if (this.fallback && solutions === 0) run(this.fallback);
    return result;
  }

  /** Of rules that build a set or an object: each entry that lies along the keys `asked`. */
  entries(environment: Environment, asked: RegoArray, onEntry: OnEntry): void {
    for (const rule of this.candidates(environment.input, NOTHING)) {
      const { contains } = rule.definition.rule;
      const bound = Math.min(asked.length, rule.keyPatterns.length);
      const clause = this.branches(rule, bound)[0] as CompiledClause;
      clause.run(environment, asked.slice(0, bound), (frame) => {
        const [keys, value] = [clause.keys(frame), clause.value(frame)];
        const isAsked = (key: Value, index: number) =>
          index >= asked.length || equal(key, asked[index] as Value);
        if (keys.every(isAsked)) onEntry(keys, value, contains, clause.location);
        // Once a set has the member that was asked for, there is no more to find.
        return contains && bound > keys.length;
      });
    }
  }

  private branches(
    { definition, keyPatterns, variants }: CompiledRule,
    bound: number,
  ): readonly CompiledClause[] {
    return (variants[bound] ??= definition.clauses.map((clause) =>
      compileClause(
        clause,
        [...clause.args, ...keyPatterns.slice(0, bound)],
        this.observed,
        this.ownBuiltins(definition),
      ),
    ));
  }

  private conflict(location: Location): EvaluationError {
    const message =
      this.node.kind === 'function'
        ? 'functions must not produce multiple outputs for same inputs'
        : 'complete rules must not produce multiple outputs';
    return new EvaluationError('eval_conflict_error', message, location);
  }
}

function keyPatternsOf({ rule, clauses }: Definition): Operand[] {
  const { keys, value } = clauses[0] as Clause;
  const parts = rule.contains ? [...keys, value] : [...keys];
  const firstOther = parts.findIndex((part) => !isPattern(part));
  return firstOther < 0 ? parts : parts.slice(0, firstOther);
}
