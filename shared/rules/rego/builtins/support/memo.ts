import { ENTRY_BYTES, spendMemory, spendOnReading, spendSteps } from '../../budget.js';
import type { BuiltinContext } from '../../builtin.js';
import type { Value } from '../../values/index.js';

const STEPS_PER_LOOK_UP = 8;

/** Runs `make` once for each key in an evaluation. */
export function remembered({ memo }: BuiltinContext, key: string, make: () => Value): Value {
  spendSteps(STEPS_PER_LOOK_UP);
  spendOnReading(key.length);
  const known = memo.get(key);
  if (known !== undefined) return known;
  spendMemory(ENTRY_BYTES + 2 * key.length);
  const value = make();
  memo.set(key, value);
  return value;
}
