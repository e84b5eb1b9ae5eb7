import type { KeyObject } from 'node:crypto';
import { messageOf } from '../../../../base/support/words.js';
import { spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';

export const STEPS_PER_KEY = 10_000;

/** For a call into OpenSSL alone: whatever that throws is a complaint about its input. */
export function orComplain<Result>(complaint: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw new BuiltinError(`${complaint}: ${messageOf(error)}`);
  }
}

/** RSA's work grows with the square of the modulus, times the length of the exponent. */
export function spendOnSignature(key: KeyObject): void {
  const { modulusLength = 0, publicExponent = 0n } = key.asymmetricKeyDetails ?? {};
  const exponentLength = key.type === 'private' ? modulusLength : publicExponent.toString(2).length;
  spendSteps(modulusLength === 0 ? 30_000 : 1000 + (modulusLength / 512) ** 2 * exponentLength);
}
