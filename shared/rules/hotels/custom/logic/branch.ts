/** One way through a rule so far: the variables that it has bound, and what it has taken on trust. */
import { spendSteps } from '../../../rego/budget.js';
import type { Operand, Presence } from './operand.js';
import { joinDoubts, NO_DOUBTS, type Truth } from './truth.js';

const BINDINGS_PER_STEP = 32;

interface Binding {
  name: string;
  value: Operand;
  earlier: Binding | undefined;
}

export interface Branch extends Presence {
  bindings: Binding | undefined;
}

/** A branch with these variables and no doubts, for a body that is judged on its own. */
export function freshBranch({ bindings }: Pick<Branch, 'bindings'>): Branch {
  return { bindings, doubts: NO_DOUBTS, mayRepeat: false };
}

export function bind(branch: Branch, name: string, value: Operand): Branch {
  const { bindings: earlier, doubts, mayRepeat } = branch;
  return { bindings: { name, value, earlier }, doubts, mayRepeat };
}

export function boundTo({ bindings }: Branch, name: string): Operand | undefined {
  let binding = bindings;
  let passed = 0;
  for (; binding && binding.name !== name; passed++) binding = binding.earlier;
  spendSteps(Math.floor(passed / BINDINGS_PER_STEP));
  return binding?.value;
}

/** The branch that goes on through something which may not be there. */
export function through(branch: Branch, { doubts, mayRepeat = false }: Presence): Branch {
  if (doubts.length === 0) return branch;
  return {
    bindings: branch.bindings,
    doubts: joinDoubts(branch.doubts, doubts),
    mayRepeat: mayRepeat || branch.mayRepeat,
  };
}

/** The branch that goes on past a condition, or none where that is false. */
export function past(branch: Branch, condition: Truth): Branch[] {
  if (typeof condition === 'boolean') return condition ? [branch] : [];
  return [through(branch, { doubts: condition })];
}
