/** Reads an offer from `hotels`. Only its id has been validated, so every other value is judged here. */
import type { Hotel, HotelReading } from '../../../base/generated/types.js';
import { priceFacts, type CaseFacts, type HotelFacts, type Offer } from '../facts.js';
import { isBetween, isUsableText, LARGEST_AMOUNT, MissingFact, type Fact } from '../unknown.js';
import { checkPosition, positionOf, readDistance } from './position.js';
import { resolveKeys, type ResolvedHotel } from './resolve-keys.js';

const MOST_STARS = 5;
const DEFAULT_PAYMENTS = ['GUARANTEE'];

export function readHotelOffer(hotel: Hotel, caseFacts: CaseFacts): Offer {
  const { id } = hotel;
  const resolved = resolveKeys(hotel);
  const { values, doubts, keysRead } = resolved;
  const currency = readCurrency(resolved, caseFacts);
  const { price, nightlyRate } = readPrice(values.nightlyRate, currency, caseFacts);
  const chains = resolved.chains.map((chain) => readName('chain', chain));
  const rooms = readAmount('roomsAvailable', values.roomsAvailable);
  const facts: HotelFacts = {
    id,
    ids: [id],
    stars: values.stars === undefined ? (doubts.stars ?? null) : readStars(values.stars),
    distanceKm: readDistance(values, caseFacts.airportLocation),
    driveMinutes: readAmount('driveMinutes', values.driveMinutes),
    nightlyRate,
    currency,
    price,
    amenities: caseFacts.amenityReader.read(values.amenities),
    chains: doubts.chain ? [...chains, doubts.chain] : chains,
    provider: readName('provider', values.provider),
    payments: values.payments ?? doubts.payments ?? DEFAULT_PAYMENTS,
    roomsAvailable: typeof rooms === 'number' ? Math.floor(rooms) : rooms,
    given: values,
  };
  return {
    id,
    name: typeof values.name === 'string' ? values.name : undefined,
    position: positionOf(values),
    provider: typeof facts.provider === 'string' ? facts.provider : undefined,
    rates: [facts],
    describe: keysRead ? (rate) => ({ ...describeRate(rate), keysRead }) : describeRate,
    warning: checkPosition(id, values, facts.distanceKm, caseFacts.airportLocation),
  };
}

/** The request has the other facts. Answers hold these by the thousand, so they have no empty fields. */
function describeRate({ price, amenities: { notUnderstood } }: HotelFacts): HotelReading {
  const read: HotelReading = price ? { nightlyRate: price.total, currency: price.currency } : {};
  return notUnderstood ? { ...read, amenitiesNotUnderstood: notUnderstood } : read;
}

function readStars(stars: unknown): Fact<number | null> {
  // Booking systems give an unrated hotel no stars.
  if (stars === 0) return null;
  return isBetween(stars, 0, MOST_STARS)
    ? stars
    : new MissingFact('stars', stars, 'a rating from 1 to 5');
}

function readAmount(field: keyof Hotel, value: unknown): Fact<number> {
  return isBetween(value, 0, LARGEST_AMOUNT)
    ? value
    : new MissingFact(field, value, 'a number from 0');
}

function readName(field: keyof Hotel, value: unknown): Fact<string> {
  return isUsableText(value) ? value : new MissingFact(field, value, 'its id');
}

function isCurrencyCode(text: string): boolean {
  return isUsableText(text) && /^[A-Z]{3}$/.test(text);
}

function readCurrency({ values, doubts }: ResolvedHotel, caseFacts: CaseFacts): Fact<string> {
  if (doubts.currency) return doubts.currency;
  const code = values.currency ?? caseFacts.localCurrency;
  return typeof code === 'string' && (code === caseFacts.converter.to || isCurrencyCode(code))
    ? code
    : new MissingFact('currency', values.currency, 'an ISO 4217 code such as EUR');
}

function readPrice(
  rate: unknown,
  currency: Fact<string>,
  caseFacts: CaseFacts,
): Pick<HotelFacts, 'price' | 'nightlyRate'> {
  if (!isBetween(rate, Number.MIN_VALUE, LARGEST_AMOUNT)) {
    return {
      price: undefined,
      nightlyRate: new MissingFact('nightlyRate', rate, 'a rate above 0'),
    };
  }
  return typeof currency === 'string'
    ? priceFacts(rate, 1, currency, caseFacts)
    : { price: undefined, nightlyRate: currency };
}
