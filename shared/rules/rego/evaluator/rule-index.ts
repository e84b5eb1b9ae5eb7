/**
 * Picks, among the rules of one name, those that can hold. A rule that compares a part of the
 * input or of an argument with a scalar is tried only where that part has that value.
 */
import { spendSteps } from '../budget.js';
import type { Clause, Definition, Operand } from '../checks/goals.js';
import { constant, constantOf } from '../checks/operands.js';
import { toText } from '../values/text.js';
import { isArray, isSimple, type RegoArray, type Value } from '../values/value.js';
import { valueAt } from './members.js';

/** It begins with "input", or with the number of an argument. */
type Path = RegoArray;

interface Entry<Rule> {
  readonly rule: Rule;
  readonly order: number;
  /** By the text of the path. */
  readonly conditions: Map<string, { path: Path; value: Value }>;
}

type Tree<Rule> =
  | Entry<Rule>[]
  | {
      readonly path: Path;
      readonly byValue: Map<Value | undefined, Tree<Rule>>;
      readonly others: Tree<Rule>;
    };

export type RuleIndex<Rule> = (input: Value | undefined, args: RegoArray) => readonly Rule[];

const MOST_LEVELS = 8;

/** The rules that it gives keep their order. */
export function indexRules<Rule extends { definition: Definition }>(
  rules: readonly Rule[],
): RuleIndex<Rule> {
  if (rules.length < 2) return () => rules;
  const entries = rules.map((rule, order) => ({
    rule,
    order,
    conditions: conditionsOf(rule.definition.clauses),
  }));
  const tree = treeOf(entries, MOST_LEVELS);
  if (Array.isArray(tree)) return () => rules;
  return (input, args) => {
    const found: Entry<Rule>[] = [];
    gather(tree, input, args, found);
    spendSteps(found.length);
    return (found.length > 1 ? found.sort((a, b) => a.order - b.order) : found).map(
      ({ rule }) => rule,
    );
  };
}

function gather<Rule>(
  tree: Tree<Rule>,
  input: Value | undefined,
  args: RegoArray,
  found: Entry<Rule>[],
): void {
  if (Array.isArray(tree)) {
    for (const entry of tree) found.push(entry);
    return;
  }
  spendSteps(1);
  const { path, byValue, others } = tree;
  const matching = byValue.get(path[0] === 'input' ? valueAt(input, path, 1) : valueAt(args, path));
  if (matching) gather(matching, input, args, found);
  gather(others, input, args, found);
}

function treeOf<Rule>(entries: Entry<Rule>[], levels: number): Tree<Rule> {
  const counts = new Map<string, { path: Path; count: number }>();
  for (const { conditions } of entries) {
    for (const [id, { path }] of conditions)
      counts.set(id, { path, count: (counts.get(id)?.count ?? 0) + 1 });
  }
  const [commonest] = [...counts].sort(([, a], [, b]) => b.count - a.count);
  if (!commonest || commonest[1].count < 2 || levels === 0) return entries;

  const [id, { path }] = commonest;
  const groups = new Map<Value | undefined, Entry<Rule>[]>();
  for (const entry of entries) {
    const value = entry.conditions.get(id)?.value;
    entry.conditions.delete(id);
    if (!groups.get(value)?.push(entry)) groups.set(value, [entry]);
  }
  const others = treeOf(groups.get(undefined) ?? [], levels - 1);
  groups.delete(undefined);
  const byValue = new Map([...groups].map(([value, group]) => [value, treeOf(group, levels - 1)]));
  return { path, byValue, others };
}

/** A rule with `else` has none: where its first body fails, it may still hold. */
function conditionsOf([clause, otherwise]: readonly Clause[]): Entry<unknown>['conditions'] {
  const conditions: Entry<unknown>['conditions'] = new Map();
  const aliases = new Map<string, Path>();

  const pathOf = (operand: Operand): Path | undefined => {
    if (operand.kind === 'var') return aliases.get(operand.name);
    if (operand.kind !== 'ref' || operand.head === 'data') return undefined;
    const start = operand.head === 'input' ? ['input'] : pathOf(operand.head);
    const keys = operand.path.map(constantOf);
    return start && keys.every((key) => key !== undefined) ? [...start, ...keys] : undefined;
  };

  const note = (pattern: Operand, path: Path | undefined): void => {
    if (!path) return;
    const value = constantOf(pattern);
    if (pattern.kind === 'var') aliases.set(pattern.name, path);
    else if (pattern.kind === 'array')
      pattern.items.forEach((item, index) => note(item, [...path, index]));
    else if (isArray(value)) value.forEach((item, index) => note(constant(item), [...path, index]));
    else if (value !== undefined && isSimple(value)) {
      conditions.set(toText(path), { path, value });
    }
  };

  if (!clause || otherwise) return conditions;
  clause.args.forEach((arg, index) => note(arg, [index]));
  for (const goal of clause.body) {
    if (goal.kind !== 'unify' || goal.replacements.length > 0) continue;
    const [left, right] = [pathOf(goal.left), pathOf(goal.right)];
    note(goal.left, right);
    note(goal.right, left);
  }
  return conditions;
}
