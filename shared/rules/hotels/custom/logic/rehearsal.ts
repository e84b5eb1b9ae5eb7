/**
 * Some built-ins pay dearly for a pattern or a time zone when they first meet it. A call that spells
 * one out is made once when its rule is compiled, so that no hotel's share of steps pays for that.
 */
import { withBudget } from '../../../rego/budget.js';
import type { Builtin, BuiltinContext } from '../../../rego/builtin.js';
import { BuiltinError, EvaluationError } from '../../../rego/errors.js';
import type { Term } from '../../../rego/syntax/ast.js';
import type { Value } from '../../../rego/values/index.js';

const TAKES_PATTERN = /^regex\.(match|split|replace|find_\w+)$/;
const TAKES_GLOB_OR_ZONE = /^(glob\.match|time\.(clock|date|weekday|format|add_date|diff))$/;
const LIMITS = { steps: 50_000, memoryBytes: 4 * 1024 * 1024 };

export interface Rehearsal {
  /** What the built-in need not work out again. */
  memo: ReadonlyMap<string, Value>;
  /** What is wrong with its pattern. */
  fault?: string;
}

/** Without a clock or chance, since what needs them is refused when a rule is compiled. */
export function contextWith(memo: ReadonlyMap<string, Value>): BuiltinContext {
  return { now: refuse, random: refuse, memo: new Map(memo) };
}

export function refuse(): never {
  throw new BuiltinError('a custom rule cannot call it');
}

export function rehearse(name: string, run: Builtin, args: readonly Term[]): Rehearsal {
  const context = contextWith(new Map());
  if (!TAKES_PATTERN.test(name) && !TAKES_GLOB_OR_ZONE.test(name)) return context;
  try {
    withBudget(LIMITS, () => run(context, ...args.map((term) => spelledOut(term, ''))));
  } catch (error) {
    if (!(error instanceof BuiltinError || error instanceof EvaluationError)) throw error;
    if (error.code === 'eval_builtin_error' && TAKES_PATTERN.test(name))
      return { memo: context.memo, fault: error.message };
  }
  return context;
}

/** A term as it is written, with a stand-in for what only a hotel can tell. In a list, that is a time. */
function spelledOut(term: Term, standIn: Value): Value {
  if (term.kind === 'array') return term.items.map((item) => spelledOut(item, 0));
  return term.kind === 'scalar' ? term.value : standIn;
}
