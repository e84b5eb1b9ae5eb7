/** Checks that a call names a function, and gives it the right number of arguments. */
import { plural } from '../../../base/support/words.js';
import type { CallTerm } from '../syntax/ast.js';
import { calleeText } from './functions.js';
import type { Callee } from './goals.js';
import type { Setting } from './setting.js';
import { signatureOf } from './signatures.js';

/** A call that stands alone may have one more argument, for its result. */
export function calledBy(
  { name, args, location }: CallTerm,
  standsAlone: boolean,
  { functions, problems, version }: Setting,
): { callee: Callee; arity: number } | undefined {
  const fault = (message: string) => problems.add('rego_type_error', message, location);
  const found = functions.find(name);
  if (!found) {
    fault(`undefined function ${name.join('.')}`);
    return undefined;
  }
  const { callee, arity } = found;
  if (args.length !== arity && !(standsAlone && args.length === arity + 1)) {
    fault(
      `function ${calleeText(callee)} has arity ${arity}, got ${plural(args.length, 'argument')}`,
    );
  }
  if (version === 'v1' && typeof callee === 'string' && signatureOf(callee)?.deprecated) {
    fault(`${callee} is deprecated, and only Rego v0 has it`);
  }
  functions.noteCall(callee, location);
  return found;
}
