import Big from 'big.js';
import type { Money } from '../generated/types.js';

/** One sum for each currency, in decimal arithmetic and in the order of their codes. */
export function sumByCurrency(amounts: readonly Money[]): Money[] {
  const sums = new Map<string, Big>();
  for (const { amount, currency } of amounts) {
    sums.set(currency, new Big(amount).plus(sums.get(currency) ?? 0));
  }
  return [...sums]
    .map(([currency, sum]) => ({ amount: sum.toNumber(), currency }))
    .sort((a, b) => a.currency.localeCompare(b.currency));
}
