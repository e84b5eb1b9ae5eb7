import { formatMoney } from '../format/money.js';
import { readTypedNumber, type NumberReading } from '../format/typed-numbers.js';
import type { CapRaise } from './cap-raises.js';

/** A cap of this many times what is needed is likelier a slip of the finger than a wish. */
const SUSPECT_FACTOR = 2;

/** The new cap as it was typed. One that raises nothing is refused, and a very high one is queried. */
export function readTypedCap(
  typed: string,
  { cap, steps }: CapRaise,
): NumberReading & { warnings?: string[] } {
  const reading = readTypedNumber(typed);
  const { value } = reading;
  if (value === undefined) return reading;
  if (value <= cap.amount) return { error: `Type more than ${formatMoney(cap)} to raise the cap.` };
  const needed = steps.at(-1)?.amount ?? value;
  if (value < needed * SUSPECT_FACTOR) return reading;
  const enough = formatMoney({ ...cap, amount: needed });
  return { value, warnings: [`That is far more than the ${enough} that this group needs.`] };
}
