/** Which rules depend on which. None may depend on itself. */
import { comeBack, goDeeper, spendSteps } from '../budget.js';
import { allGoals, operandsOf, type Goal, type Operand, type RuleNode } from './goals.js';
import type { Problems } from './problems.js';
import { nodesUnder, pathText } from './rule-tree.js';

/** Every node whose rules a reference could need. A part that is not constant may be any key. */
function reachedBy(node: RuleNode, path: readonly Operand[], depth = 0): RuleNode[] {
  spendSteps(1);
  const part = path[depth];
  if (!part) return nodesUnder(node);
  const children =
    part.kind === 'constant' ? [node.children.get(part.value)] : [...node.children.values()];
  return [node, ...children.flatMap((child) => (child ? reachedBy(child, path, depth + 1) : []))];
}

function neededBy(goal: Goal, root: RuleNode): RuleNode[] {
  const callees = goal.replacements.flatMap((each) => (each.kind === 'function' ? [each.by] : []));
  if (goal.kind === 'call') callees.push(goal.callee);
  const referred = operandsOf(goal).flatMap((operand) =>
    operand.kind === 'ref' && operand.head === 'data' ? reachedBy(root, operand.path) : [],
  );
  return [...callees.filter((callee) => typeof callee !== 'string'), ...referred];
}

/** The nodes that have rules, each after all that it depends on. */
export function inDependencyOrder(root: RuleNode, problems: Problems): RuleNode[] {
  const done = new Set<RuleNode>();
  const trail = new Set<RuleNode>();

  const visit = (node: RuleNode): void => {
    if (node.kind === 'package' || done.has(node)) return;
    trail.add(node);
    goDeeper(1);
    const bodies = node.definitions.flatMap(({ clauses }) => clauses.flatMap(({ body }) => body));
    for (const goal of allGoals(bodies)) {
      for (const needed of neededBy(goal, root)) {
        if (trail.has(needed)) report(needed, goal);
        else visit(needed);
      }
    }
    comeBack(1);
    trail.delete(node);
    done.add(node);
  };

  const report = (start: RuleNode, { location }: Goal) => {
    const cycle = [...[...trail].slice([...trail].indexOf(start)), start].map(({ path }) =>
      pathText(path),
    );
    const message = `rule ${pathText(start.path)} is recursive: ${cycle.join(' -> ')}`;
    problems.add('rego_recursion_error', message, location);
  };

  for (const node of nodesUnder(root)) visit(node);
  return [...done];
}
