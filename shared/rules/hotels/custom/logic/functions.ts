/** The built-ins that a custom rule may call. The console runs rules too, so none needs Node. */
import type { Builtin } from '../../../rego/builtin.js';
import { PORTABLE_BUILTINS } from '../../../rego/builtins/portable.js';
import { signatureOf } from '../../../rego/checks/signatures.js';
import { OPERATORS } from '../../../rego/evaluator/operators.js';
import type { CallTerm } from '../../../rego/syntax/ast.js';
import { refuse, rehearse, type Rehearsal } from './rehearsal.js';

const FUNCTIONS = new Map(Object.entries({ ...PORTABLE_BUILTINS, ...OPERATORS }));

export interface Callee extends Rehearsal {
  name: string;
  /** An argument beyond these stands for the result. */
  arity: number;
  isNondeterministic: boolean;
  /** Undefined for one that a rule cannot call. */
  run: Builtin | undefined;
}

const callees = new WeakMap<CallTerm, Callee>();

export function calleeOf(term: CallTerm): Callee {
  let callee = callees.get(term);
  if (!callee) {
    const name = term.name.join('.');
    const { args = term.args, nondeterministic = false } = signatureOf(name) ?? {};
    const run = nondeterministic ? undefined : FUNCTIONS.get(name);
    const { memo, fault } = rehearse(name, run ?? refuse, term.args.slice(0, args.length));
    callee = { name, arity: args.length, isNondeterministic: nondeterministic, run, memo, fault };
    callees.set(term, callee);
  }
  return callee;
}
