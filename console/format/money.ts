import Big from 'big.js';
import type { Money } from '../../shared/client/index.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { counted } from './numbers.js';

export function formatMoney({ amount, currency }: Money): string {
  return moneyInWords(amount, currency);
}

/** One sum for each currency, in the order of their codes. */
export function sumByCurrency(amounts: readonly Money[]): Money[] {
  const sums = new Map<string, Big>();
  for (const { amount, currency } of amounts) {
    sums.set(currency, new Big(amount).plus(sums.get(currency) ?? 0));
  }
  return [...sums]
    .map(([currency, sum]) => ({ amount: sum.toNumber(), currency }))
    .sort((a, b) => a.currency.localeCompare(b.currency));
}

export interface Cost {
  cost: readonly Money[];
  unpricedRooms: number;
}

/** "1,200 EUR + 300 GBP + 2 rooms without a price" */
export function formatCost({ cost, unpricedRooms }: Cost): string {
  const unpriced = unpricedRooms > 0 ? [`${counted(unpricedRooms, 'room')} without a price`] : [];
  return [...cost.map(formatMoney), ...unpriced].join(' + ') || '–';
}
