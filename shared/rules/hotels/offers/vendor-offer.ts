/** Reads an offer that came from a vendor's responses. What they do not say takes no default. */
import type { Amenity, Hotel, VendorHotel, VendorRate } from '../../../base/generated/types.js';
import { priceFacts, type CaseFacts, type HotelFacts, type Offer } from '../facts.js';
import { label } from '../labels.js';
import { quotedNightlyRate } from '../price.js';
import { UnstatedFact, type Fact } from '../unknown.js';
import { checkPosition, positionOf, readDistance } from './position.js';

const SOLD_OUT: VendorRate = { allotment: 0 };

/** The id that tells a vendor's hotel from another's with the same id. */
export function qualifiedId({
  provider,
  vendorId,
}: Pick<VendorHotel, 'provider' | 'vendorId'>): string {
  return `${provider}:${vendorId}`;
}

export function readVendorOffer(hotel: VendorHotel, caseFacts: CaseFacts): Offer {
  const { id, provider, vendorId, name, stars, chains, buildingId } = hotel;
  const position = positionOf(hotel);
  const distanceKm = readDistance(hotel, caseFacts.airportLocation);
  const [first = hotel.rates ? SOLD_OUT : {}, ...others] = hotel.rates ?? [];
  const factsOf = (rate: VendorRate): HotelFacts => rateFacts(hotel, rate, distanceKm, caseFacts);
  const rates: Offer['rates'] = [factsOf(first), ...others.map(factsOf)];
  return {
    id,
    name,
    position,
    provider,
    vendorId,
    buildingId,
    rates,
    describe: (facts, roomsAvailable) => {
      const { price, offerKey, roomType, nights, amenities } = facts;
      const { payment, condition, checkIn } = hotel.rates?.[rates.indexOf(facts)] ?? {};
      return {
        nightlyRate: price && quotedNightlyRate(price),
        currency: price?.currency,
        ...{ offerKey, roomType, checkIn, nights, condition, roomsAvailable },
        ...{ provider, vendorId, name, stars, ...position, chains },
        amenities: amenities.present.length > 0 ? [...amenities.present] : undefined,
        payments: payment && [payment],
      };
    },
    warning: checkPosition(id, hotel, distanceKm, caseFacts.airportLocation),
  };
}

function rateFacts(
  hotel: VendorHotel,
  rate: VendorRate,
  distanceKm: Fact<number>,
  caseFacts: CaseFacts,
): HotelFacts {
  const { id, provider, vendorId, stars, amenities = [], lacks = [] } = hotel;
  const { total, currency, rooms = 1, nights, offerKey, roomType } = rate;
  const unstated = (field: keyof Hotel, what: string): UnstatedFact =>
    new UnstatedFact(field, `The responses of ${label(provider)} do not say ${what}.`);
  const unreadable = hotel.unreadable ?? rate.unreadable;
  const withBreakfast = (): Amenity[] => [...new Set<Amenity>([...amenities, 'BREAKFAST'])];
  return {
    id,
    ids: [vendorId, qualifiedId(hotel)],
    stars: stars === 0 ? null : (stars ?? unstated('stars', 'how many stars it has')),
    distanceKm:
      typeof distanceKm === 'number' || !caseFacts.airportLocation
        ? distanceKm
        : unstated('latitude', 'where it is'),
    driveMinutes: unstated('driveMinutes', 'how long the drive takes'),
    ...(total === undefined || currency === undefined
      ? { price: undefined, nightlyRate: unstated('nightlyRate', 'what a room costs') }
      : priceFacts(total, rooms * (nights ?? 1), currency, caseFacts)),
    currency: currency ?? unstated('currency', 'in which currency it is priced'),
    amenities: {
      present: rate.includesBreakfast ? withBreakfast() : amenities,
      doubtAbout: (amenity) =>
        lacks.includes(amenity)
          ? undefined
          : unstated('amenities', `whether it offers ${label(amenity)}`),
    },
    chains: hotel.chains ?? [unstated('chain', 'which chain it belongs to')],
    provider,
    payments: rate.payment ? [rate.payment] : unstated('payments', 'how it is paid'),
    roomsAvailable: rate.allotment ?? unstated('roomsAvailable', 'how many rooms are left'),
    roomType,
    offerKey,
    nights,
    unreadable: unreadable === undefined ? undefined : new UnstatedFact(undefined, unreadable),
    given: hotel,
  };
}
