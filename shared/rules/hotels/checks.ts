/** How each constraint judges a hotel. The table in constraints.ts puts these to use. */
import type {
  Amenity,
  DecisionReason,
  Payment,
  PolicyContent,
  Provider,
} from '../../base/generated/types.js';
import { listInWords, plural, quote } from '../../base/support/words.js';
import type { HotelFacts } from './facts.js';
import { label } from './labels.js';
import { chainKey, idKey } from './offers/names.js';
import { isReadableList, listIncludes, MissingFact, UnknownFact, type Fact } from './unknown.js';

/**
 * Gives nothing where the hotel passes, and a reason where it fails. Where it cannot tell, it gives
 * the fact that it lacks, or a list of reasons.
 */
export type Check = (
  hotel: HotelFacts,
) => DecisionReason | UnknownFact | DecisionReason[] | undefined;

export function checkStars(limit: number): Check {
  const needed = `the policy needs at least ${plural(limit, 'star')}`;
  return ({ stars }) => {
    if (stars instanceof UnknownFact) return stars;
    if (stars === null) return { code: 'UNRATED', message: `It is unrated; ${needed}.`, limit };
    if (stars >= limit) return undefined;
    const message = `It has ${plural(stars, 'star')}; ${needed}.`;
    return { code: 'MIN_STARS', message, limit, actual: stars };
  };
}

function atMost(
  limit: number,
  code: DecisionReason['code'],
  read: (hotel: HotelFacts) => Fact<number>,
  describe: (actual: number) => string,
): Check {
  return (hotel) => {
    const actual = read(hotel);
    if (actual instanceof UnknownFact) return actual;
    return actual <= limit ? undefined : { code, message: describe(actual), limit, actual };
  };
}

export function checkDistance(limit: number): Check {
  const rule = ` km from the airport; the limit is ${limit} km.`;
  return atMost(
    limit,
    'MAX_DISTANCE',
    (hotel) => hotel.distanceKm,
    (actual) => `It is ${decimal(actual)}${rule}`,
  );
}

export function checkDriveTime(limit: number): Check {
  return atMost(
    limit,
    'MAX_DRIVE_TIME',
    (hotel) => hotel.driveMinutes,
    (actual) => `The drive takes ${plural(actual, 'minute')}; the limit is ${limit}.`,
  );
}

export function checkRate(limit: number, { currency = '' }: PolicyContent): Check {
  const rule = ` ${currency} a night; the cap is ${decimal(limit)} ${currency}.`;
  return atMost(
    limit,
    'MAX_RATE',
    (hotel) => hotel.nightlyRate,
    (actual) => `It costs ${decimal(actual)}${rule}`,
  );
}

export function checkAmenities(limit: Amenity[]): Check {
  const labels = new Map(limit.map((amenity) => [amenity, label(amenity)]));
  return ({ amenities: { present, doubtAbout } }) => {
    const notPresent = limit.filter((amenity) => !present.includes(amenity));
    const [first] = notPresent;
    if (first === undefined) return undefined;
    const lacking = notPresent.filter((amenity) => !doubtAbout(amenity));
    if (lacking.length === 0) return doubtAbout(first);
    const message = `It lacks ${listInWords(lacking.map((amenity) => labels.get(amenity) ?? amenity))}.`;
    const actual = limit.filter((amenity) => present.includes(amenity));
    return { code: 'MISSING_AMENITY', message, limit, actual };
  };
}

// Lists of ids may have thousands of items, so their reasons do not repeat them as `limit`.

export function checkChain(excludedChains: string[]): Check {
  const excluded = new Set(excludedChains.map(chainKey));
  return ({ chains }) => {
    const chain = chains.find((name) => typeof name === 'string' && excluded.has(chainKey(name)));
    if (typeof chain !== 'string') return chains.find((name) => name instanceof UnknownFact);
    const message = `It belongs to ${chain}, a chain that the policy excludes.`;
    return { code: 'EXCLUDED_CHAIN', message, actual: chain };
  };
}

function isOnList(hotelIds: string[]): (hotel: HotelFacts) => boolean {
  const listed = new Set(hotelIds.map(idKey));
  return ({ ids }) => ids.some((id) => listed.has(idKey(id)));
}

export function checkApproved(approvedHotels: string[]): Check {
  const isApproved = isOnList(approvedHotels);
  const message = "It is not on the policy's list of approved hotels.";
  return (hotel) => (isApproved(hotel) ? undefined : { code: 'NOT_APPROVED', message });
}

export function checkNotExcluded(excludedHotels: string[]): Check {
  const isExcluded = isOnList(excludedHotels);
  const message = "It is on the policy's list of excluded hotels.";
  return (hotel) => (isExcluded(hotel) ? { code: 'EXCLUDED_HOTEL', message } : undefined);
}

export function checkPayments(limit: Payment[]): Check {
  const message = `It does not take payment by ${listInWords(limit.map(label), 'or')}.`;
  return ({ payments }) => {
    if (limit.some((payment) => listIncludes(payments, payment))) return undefined;
    if (payments instanceof UnknownFact) return payments;
    if (!isReadableList(payments)) return new MissingFact('payments', payments, 'a list of codes');
    return { code: 'PAYMENT_NOT_ACCEPTED', message, limit, actual: payments };
  };
}

export function checkProvider(limit: Provider[]): Check {
  const allowed = new Set<string>(limit);
  const rule = `the policy takes only ${listInWords(limit.map(label))}`;
  return ({ provider }) => {
    if (provider instanceof UnknownFact) return provider;
    if (allowed.has(provider)) return undefined;
    const message = `The offer comes through ${quote(provider)}; ${rule}.`;
    return { code: 'PROVIDER_NOT_ALLOWED', message, limit, actual: provider };
  };
}

/** "210", "210.50" or "45.125". Whole numbers are printed several times faster than fractions. */
function decimal(amount: number): string {
  const hundredths = Math.round(amount * 100);
  if (Number.isInteger(amount) || hundredths / 100 !== amount) return String(amount);
  const fraction = hundredths % 100;
  return `${Math.floor(amount)}${fraction < 10 ? '.0' : '.'}${fraction}`;
}
