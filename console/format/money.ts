import type { Money } from '../../shared/client/index.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { counted } from './numbers.js';

export function formatMoney({ amount, currency }: Money): string {
  return moneyInWords(amount, currency);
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
