import type { Money, QueueItem } from '../../shared/client/index.js';
import { groupBy } from '../../shared/base/support/group-by.js';
import { sumByCurrency } from '../../shared/base/support/sum-by-currency.js';
import { formatMoney } from '../format/money.js';

/** What the ways out of several cases take from one hotel. */
export interface HotelTotal {
  key: string;
  name: string;
  airport: string;
  rooms: number;
  /** "152 EUR", or "from 152 EUR" where the cases were quoted different rates. */
  rate: string;
  cost: Money[];
  /** Why the policy does not allow it. */
  reasons: string[];
}

function rateInWords(rates: readonly Money[]): string {
  const texts = [...groupBy(rates, ({ currency }) => currency)].map(([currency, quoted]) => {
    const amounts = new Set(quoted.map(({ amount }) => amount));
    return `${amounts.size > 1 ? 'from ' : ''}${formatMoney({ amount: Math.min(...amounts), currency })}`;
  });
  return texts.join(' or ') || 'no price';
}

/** The hotel with the most rooms first. */
export function hotelTotalsOf(items: readonly QueueItem[]): HotelTotal[] {
  const uses = items.flatMap(({ case: { airport }, wayOut }) =>
    wayOut.hotels.map((hotel) => ({ ...hotel, airport, name: hotel.name ?? hotel.id })),
  );
  return [...groupBy(uses, ({ airport, id, name }) => JSON.stringify([airport, id, name]))]
    .map(([key, same]) => ({
      key,
      name: same[0]?.name ?? '',
      airport: same[0]?.airport ?? '',
      rooms: same.reduce((sum, { rooms }) => sum + (rooms ?? 0), 0),
      rate: rateInWords(same.flatMap(({ nightlyRate }) => nightlyRate ?? [])),
      cost: sumByCurrency(same.flatMap(({ cost }) => cost ?? [])),
      reasons: [...new Set(same.flatMap(({ reasons }) => reasons))],
    }))
    .sort((a, b) => b.rooms - a.rooms);
}
