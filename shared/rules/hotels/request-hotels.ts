/** Reads the hotels of a request into their normal form. */
import { isCleanHotel } from '../../base/generated/clean-hotel.js';
import { definitions } from '../../base/generated/definitions.js';
import type { Fault, Hotel } from '../../base/generated/types.js';
import { isRecord } from '../../base/support/objects.js';
import { quote } from '../../base/support/words.js';
import { inspect } from '../../base/validation/validate.js';
import { normalAttributes } from './offers/attributes.js';
import { FIELDS_WITH_DEFAULT, lookAlikeOf } from './offers/look-alike-keys.js';
import { HOTEL_FIELDS } from './offers/resolve-keys.js';

export const MOST_HOTELS = definitions.EvaluateRequest.properties?.hotels?.maxItems ?? Infinity;
const DEEPEST_LOOK_ALIKE = 3;
const MOST_LOOK_ALIKES = 32;

export function readHotels(given: unknown[]): { hotels: Hotel[]; faults: Fault[] } {
  if (given.length > MOST_HOTELS) {
    const message = `hotels is over the limit of ${MOST_HOTELS.toLocaleString('en')} items. Evaluate them in several requests.`;
    return { hotels: [], faults: [{ pointer: '/hotels', message }] };
  }

  const byId = new Map<string, Hotel>();
  const faults: Fault[] = [];
  for (const [index, item] of given.entries()) {
    // Most hotels are clean, and to see that is about six times as fast as to tidy them (docs/performance.md).
    const hotel = isCleanHotel(item) ? inKeyOrder(item) : tidyHotel(item, index, faults);
    if (!hotel) continue;
    const earlier = byId.get(hotel.id);
    if (!earlier) {
      byId.set(hotel.id, hotel);
    } else if (JSON.stringify(earlier) !== JSON.stringify(hotel)) {
      // A verdict names hotels by id, so one offer's ALLOW would cover the other.
      faults.push({
        pointer: `/hotels/${index}/id`,
        message: `hotels[${index}] has the id ${quote(hotel.id)} of an earlier, different offer. Give each offer its own id.`,
      });
    }
  }
  return { hotels: [...byId.values()], faults };
}

/** The fields in the order of RFC 8785, on which `canonicalRequest` relies. One shape also keeps the rules fast. */
function inKeyOrder(hotel: Hotel): Hotel {
  return {
    amenities: hotel.amenities,
    attributes: hotel.attributes,
    chain: hotel.chain,
    currency: hotel.currency,
    distanceKm: hotel.distanceKm,
    driveMinutes: hotel.driveMinutes,
    id: hotel.id,
    latitude: hotel.latitude,
    longitude: hotel.longitude,
    name: hotel.name,
    nightlyRate: hotel.nightlyRate,
    payments: hotel.payments,
    provider: hotel.provider,
    roomsAvailable: hotel.roomsAvailable,
    stars: hotel.stars,
  } satisfies Record<keyof Hotel, unknown>;
}

/** Tidies and validates any hotel. It keeps the unknown keys that look like a field. */
export function tidyHotel(item: unknown, index: number, faults: Fault[]): Hotel | undefined {
  const inspection = inspect('Hotel', item);
  for (const { pointer, message } of inspection.faults) {
    faults.push({
      pointer: `/hotels/${index}${pointer}`,
      message: `hotels[${index}]${isRecord(item) ? `.${message}` : ' must be an object with an id.'}`,
    });
  }
  if (inspection.faults.length > 0 || !isRecord(item)) return undefined;

  const tidied = inspection.value as Record<string, unknown>;
  const lookAlikes = lookAlikesIn(item);
  if (lookAlikes.length > MOST_LOOK_ALIKES) {
    const message = `hotels[${index}] has more than ${MOST_LOOK_ALIKES} keys that look like its fields. Send each fact once, under its own name.`;
    faults.push({ pointer: `/hotels/${index}`, message });
    return undefined;
  }
  for (const key in tidied) {
    const value = tidied[key];
    tidied[key] = key === 'attributes' ? normalAttributes(value) : withoutNesting(value);
  }
  if (lookAlikes.length === 0) return inKeyOrder(inspection.value as Hotel);
  for (const [key, value] of lookAlikes) tidied[key] = withoutNesting(value);
  return Object.fromEntries(
    Object.entries(tidied).sort(([a], [b]) => (a < b ? -1 : 1)),
  ) as unknown as Hotel;
}

/** The unknown keys that the rules must see. One inside an object is kept under its path, as `price.currency`. */
function lookAlikesIn(hotel: Record<string, unknown>): [key: string, value: unknown][] {
  const found = new Map<string, unknown>();
  const visit = (path: string, value: unknown, depth: number): void => {
    if (value === null || value === undefined) return;
    const field = lookAlikeOf(path)?.field;
    if (field && (depth === 0 || FIELDS_WITH_DEFAULT.some((sought) => sought === field))) {
      // Items of a list share a path. Where they differ, none of them can be read.
      found.set(path, found.has(path) && found.get(path) !== value ? {} : value);
    } else if (depth < DEEPEST_LOOK_ALIKE && typeof value === 'object') {
      for (const item of [value].flat().filter(isRecord)) {
        for (const key in item) visit(`${path}.${key}`, item[key], depth + 1);
      }
    }
  };
  for (const key in hotel) {
    // A currency among the attributes must not give way to the default either.
    if (!HOTEL_FIELDS.has(key) || key === 'attributes') visit(key, hotel[key], 0);
  }
  return [...found];
}

/** No other field takes an object or a list of lists. Emptied, one is as unusable, and has no keys to sort. */
function withoutNesting(value: unknown): unknown {
  return Array.isArray(value) ? value.map(plainOrEmpty) : plainOrEmpty(value);
}

/** 1e999 parses to Infinity. The log would keep that as null, which replays as a default. */
function plainOrEmpty(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : {};
  return typeof value === 'object' && value !== null ? {} : value;
}
