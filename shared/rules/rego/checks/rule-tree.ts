/** Puts each rule in its place under `data`, and finds those that cannot share one. */
import { spendSteps } from '../budget.js';
import type { Module, Rule, Term } from '../syntax/ast.js';
import { Decimal } from '../values/number.js';
import { toText } from '../values/text.js';
import type { Value } from '../values/value.js';
import type { Definition, RuleNode } from './goals.js';
import type { Problems } from './problems.js';

/** `data.a["b-c"]` */
export function pathText(path: readonly Value[]): string {
  const parts = path.map((part) =>
    typeof part === 'string' && /^[A-Za-z_]\w*$/.test(part) ? `.${part}` : `[${toText(part)}]`,
  );
  return `data${parts.join('')}`;
}

export function nodeAt(root: RuleNode, path: readonly Value[]): RuleNode | undefined {
  return path.reduce<RuleNode | undefined>((node, key) => node?.children.get(key), root);
}

/** The node and all below it. */
export function nodesUnder(node: RuleNode, found: RuleNode[] = []): RuleNode[] {
  spendSteps(1);
  found.push(node);
  for (const child of node.children.values()) nodesUnder(child, found);
  return found;
}

export function buildRuleTree(modules: readonly Module[], problems: Problems): RuleNode {
  const root = newNode([]);
  for (const module of modules) {
    const home = module.packagePath.reduce(childOf, root);
    for (const rule of module.rules) {
      const fixed = leadingScalars(rule.path);
      const node = [rule.name, ...fixed].reduce(childOf, home);
      const definition = { rule, module, keyCount: rule.path.length - fixed.length, clauses: [] };
      checkHead(definition, problems);
      if (node.definitions.push(definition) === 1) node.kind = kindOf(definition);
    }
  }
  for (const node of nodesUnder(root)) checkConflicts(node, problems);
  return root;
}

function newNode(path: readonly Value[]): RuleNode {
  spendSteps(path.length);
  return { path, children: new Map(), definitions: [], kind: 'package' };
}

function childOf(node: RuleNode, key: Value): RuleNode {
  const child = node.children.get(key) ?? newNode([...node.path, key]);
  node.children.set(key, child);
  return child;
}

function leadingScalars(path: readonly Term[]): Value[] {
  const values: Value[] = [];
  for (const part of path) {
    if (part.kind !== 'scalar' || part.value instanceof Decimal) break;
    values.push(part.value);
  }
  return values;
}

function kindOf({ rule, keyCount }: Definition): RuleNode['kind'] {
  if (rule.args) return 'function';
  if (keyCount > 0) return 'partial';
  return rule.contains ? 'set' : 'complete';
}

function isFixedValue(term: Term): boolean {
  if (term.kind === 'array' || term.kind === 'set') return term.items.every(isFixedValue);
  if (term.kind === 'object') return term.entries.flat().every(isFixedValue);
  return term.kind === 'scalar' || term.kind === 'comprehension';
}

function checkHead({ rule, module, keyCount }: Definition, problems: Problems): void {
  const [{ value, location }] = rule.branches;
  if (module.version === 'v1' && ['input', 'data'].includes(rule.name)) {
    problems.add('rego_compile_error', `rules must not shadow ${rule.name}`, location);
  }
  if (keyCount > 0 && (rule.args || rule.isDefault || rule.branches.length > 1)) {
    const message =
      'a function, a default rule or a rule with `else` needs a name without variables';
    problems.add('rego_parse_error', message, location);
  }
  if (!rule.isDefault) return;
  if (!isFixedValue(value)) {
    const message = 'the value of a default rule cannot have variables, references or calls';
    problems.add('rego_parse_error', message, value.location);
  }
  if (rule.args?.some((arg) => arg.kind !== 'var')) {
    problems.add(
      'rego_parse_error',
      'the arguments of a default function must be variables',
      location,
    );
  }
}

function checkConflicts(node: RuleNode, problems: Problems): void {
  const [first] = node.definitions;
  if (!first) return;
  const name = pathText(node.path);
  const report = (message: string, { branches }: Rule) =>
    problems.add('rego_type_error', message, branches[0].location);

  const odd = node.definitions.find(
    (each) =>
      kindOf(each) !== node.kind ||
      each.rule.contains !== first.rule.contains ||
      each.rule.args?.length !== first.rule.args?.length,
  );
  if (odd) report(`conflicting rules ${name} found`, odd.rule);

  const [, secondDefault] = node.definitions.filter(({ rule }) => rule.isDefault);
  if (secondDefault) report(`multiple default rules ${name} found`, secondDefault.rule);

  const below = nodesUnder(node).slice(1);
  const clash = below.find(({ kind }) => node.kind !== 'partial' || kind === 'function');
  if (clash) report(`rule ${name} conflicts with ${pathText(clash.path)}`, first.rule);
}
