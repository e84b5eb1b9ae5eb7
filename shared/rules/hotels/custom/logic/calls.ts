/** Calls a built-in. Most give an unknown result for an unknown argument, and some can say more. */
import { BuiltinError, EvaluationError } from '../../../rego/errors.js';
import type { CallTerm } from '../../../rego/syntax/ast.js';
import type { Value } from '../../../rego/values/index.js';
import { surely, type Item } from './collections.js';
import { calleeOf } from './functions.js';
import { asWhole, doubtsOfUnknown, known, unknown, type Operand } from './operand.js';
import { contextWith, refuse } from './rehearsal.js';
import { THREE_VALUED } from './three-valued.js';
import { NO_DOUBTS } from './truth.js';

/** These have no result for some good arguments, so with unknown ones it is open whether they have one. */
const PARTIAL = new Set(['max', 'min', 'json.patch', 'uuid.parse']);

/** A built-in refused its arguments. `field` is the one that they came from. */
export class CallError extends EvaluationError {
  constructor(
    term: CallTerm,
    cause: BuiltinError,
    readonly field: string | undefined,
  ) {
    super(cause.code, `${calleeOf(term).name}: ${cause.message}`, term.location);
  }
}

/** Undefined where the built-in has no result. */
export function call(term: CallTerm, operands: readonly Operand[]): Item | undefined {
  const { name } = calleeOf(term);
  const result = THREE_VALUED.get(name)?.(...operands);
  if (result) return surely(result);

  const wholes = operands.map(asWhole);
  const given = wholes.filter((whole) => whole.kind === 'known');
  if (given.length < wholes.length) {
    const doubts = doubtsOfUnknown(...wholes);
    return { value: unknown(doubts), doubts: PARTIAL.has(name) ? doubts : NO_DOUBTS };
  }
  const field = given.find(({ origin }) => origin)?.origin?.field;
  const value = apply(
    term,
    given.map((operand) => operand.value),
    field,
  );
  if (value === undefined) return undefined;
  return surely(known(value, field === undefined ? undefined : { field, isDerived: true }));
}

function apply(term: CallTerm, values: Value[], field: string | undefined): Value | undefined {
  const { run = refuse, memo } = calleeOf(term);
  try {
    return run(contextWith(memo), ...values);
  } catch (error) {
    throw error instanceof BuiltinError ? new CallError(term, error, field) : error;
  }
}
