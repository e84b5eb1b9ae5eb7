/** What is known about an offer, whether it came as a hotel or in a vendor's response. */
import type { CaseWarning, Coordinates, HotelReading } from '../../base/generated/types.js';
import type { CurrencyConverter } from './exchange-rates.js';
import type { AmenityFacts, AmenityReader } from './offers/amenities.js';
import type { HotelValues } from './offers/resolve-keys.js';
import type { Listing } from './offers/same-building.js';
import { convertedNightlyRate, type Price } from './price.js';
import { MissingExchangeRate, type Fact, type UnknownFact } from './unknown.js';

/** A hotel at one of its rates. */
export interface HotelFacts {
  id: string;
  /** Each id by which a policy's lists may name it, the most exact last. */
  ids: readonly string[];
  /** Null for an unrated hotel. */
  stars: Fact<number | null>;
  distanceKm: Fact<number>;
  driveMinutes: Fact<number>;
  /** In the currency of the case. */
  nightlyRate: Fact<number>;
  /** The one in which the rate is quoted. */
  currency: Fact<string>;
  price: Price | undefined;
  amenities: AmenityFacts;
  /** Its chain and its brand. Empty for an independent hotel. */
  chains: readonly Fact<string>[];
  provider: Fact<string>;
  /** As given, or an UnknownFact: see `listIncludes` and `isReadableList`. */
  payments: unknown;
  /** At this rate. Rates of one room type share their rooms. */
  roomsAvailable: Fact<number>;
  roomType?: string;
  offerKey?: string;
  /** The stay that a vendor priced. */
  nights?: number;
  /** It escalates the rate whatever the policy asks. */
  unreadable?: UnknownFact;
  /** Not yet judged. Only custom rules read these, so other policies do not pay for it. */
  given: Pick<HotelValues, 'name' | 'stars' | 'latitude' | 'longitude' | 'attributes'>;
}

/** A hotel with all its rates. */
export interface Offer extends Listing {
  rates: [HotelFacts, ...HotelFacts[]];
  /** What the result shows of it, for the rate that was judged and the rooms that it has. */
  describe: (rate: HotelFacts, rooms: number | undefined) => HotelReading;
  warning: CaseWarning | undefined;
}

/** What the hotels of one case have in common. */
export interface CaseFacts {
  airportLocation: Coordinates | undefined;
  /** Of a hotel that names none. */
  localCurrency: string | undefined;
  /** Into the currency in which rates are compared. */
  converter: CurrencyConverter;
  amenityReader: AmenityReader;
}

/** A quoted price, and the nightly rate that it comes to in the currency of the case. */
export function priceFacts(
  total: number,
  roomNights: number,
  currency: string,
  { converter }: CaseFacts,
): Pick<HotelFacts, 'price' | 'nightlyRate'> {
  const fxRate = converter.rateFrom(currency);
  const price = { total, roomNights, currency, fxRate };
  const nightlyRate =
    fxRate === undefined
      ? new MissingExchangeRate(currency, converter.to)
      : convertedNightlyRate(price, fxRate);
  return { price, nightlyRate };
}
