/** The fields of a custom rule's `input`. The editor lists them, and so this imports nothing of Rego. */
import { ENUMS } from '../../../base/generated/constants.js';
import type { Schema } from '../../../base/validation/schema.js';

const TEXT = { type: 'string' } satisfies Schema;
const NUMBER = { type: 'number' } satisfies Schema;

function oneOf(members: readonly string[]): Schema {
  return { ...TEXT, enum: [...members] };
}

function listOf(items: Schema): Schema {
  return { type: 'array', items };
}

export const INPUT_FIELDS = {
  hotel: {
    id: TEXT,
    name: TEXT,
    stars: NUMBER,
    latitude: NUMBER,
    longitude: NUMBER,
    distanceKm: NUMBER,
    driveMinutes: NUMBER,
    nightlyRate: NUMBER,
    currency: TEXT,
    amenities: listOf(oneOf(ENUMS.Amenity)),
    chain: TEXT,
    chains: listOf(TEXT),
    provider: oneOf(ENUMS.Provider),
    payments: listOf(oneOf(ENUMS.Payment)),
    roomsAvailable: NUMBER,
    attributes: { type: 'object' },
  },
  case: { urn: TEXT, airport: TEXT, airline: TEXT, country: TEXT, tier: oneOf(ENUMS.Tier) },
  demand: { id: TEXT, type: oneOf(ENUMS.DemandType), roomsRequested: NUMBER, nights: NUMBER },
} satisfies Record<string, Record<string, Schema>>;
