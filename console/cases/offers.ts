import type { Coordinates, Hotel, HotelResult } from '../../shared/client/index.js';
import { positionOf } from '../../shared/rules/hotels/offers/position.js';

/** A hotel's outcome, with those of its facts that can be shown. */
export interface Offer extends HotelResult {
  /** Ties its mark on the plot to its row. */
  number: number;
  name: string;
  stars?: number;
  nightlyRate?: number;
  currency?: string;
  roomsAvailable?: number;
  position?: Coordinates;
}

const ORDER = { ALLOW: 0, ESCALATE: 1, DENY: 2 };

// Evaluation takes hotels with unusable values, so any field may hold anything.
const asText = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;
const asNumber = (value: unknown): number | undefined =>
  typeof value === 'number' ? value : undefined;

/** The allowed by rank, then the undecided, then the denied. */
export function offersOf(results: readonly HotelResult[], hotels: readonly Hotel[] = []): Offer[] {
  const byId = new Map(hotels.map((hotel) => [hotel.id, hotel]));
  return results
    .toSorted((a, b) => ORDER[a.decision] - ORDER[b.decision] || (a.rank ?? 0) - (b.rank ?? 0))
    .map((result, index) => {
      const hotel = { ...byId.get(result.id), ...result.read };
      return {
        ...result,
        number: index + 1,
        name: asText(hotel.name) ?? result.id,
        stars: asNumber(hotel.stars),
        nightlyRate: asNumber(hotel.nightlyRate),
        currency: asText(hotel.currency),
        roomsAvailable: asNumber(hotel.roomsAvailable),
        position: positionOf(hotel),
      };
    });
}
