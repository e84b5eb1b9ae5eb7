import type { Constraints, PolicyFields } from '../../shared/client/index.js';
import { ENUMS } from '../../shared/base/generated/constants.js';
import { isRecord } from '../../shared/base/support/objects.js';

type Within<Group extends 'context' | 'buffers' | 'airportLocation'> =
  `${Group}.${keyof NonNullable<PolicyFields[Group]> & string}`;

export type FieldPath =
  | Exclude<keyof PolicyFields, 'context' | 'constraints' | 'buffers' | 'airportLocation'>
  | `constraints.${keyof Constraints}`
  | Within<'context'>
  | Within<'buffers'>
  | Within<'airportLocation'>;

export type FieldSpec = { label: string; hint?: string } & (
  | { kind: 'text' | 'ids' | 'flag' | 'tests' | 'rules' }
  | { kind: 'code'; placeholder: string }
  | { kind: 'number'; unit?: string }
  | { kind: 'choice' | 'choices'; options: readonly string[] }
);

type Specs = Partial<Record<FieldPath, FieldSpec>>;

const SCOPE = {
  name: { label: 'Name', kind: 'text' },
  'context.airport': { label: 'Airport', kind: 'code', placeholder: 'Any' },
  'context.airline': { label: 'Airline', kind: 'code', placeholder: 'Any' },
  'context.country': { label: 'Country', kind: 'code', placeholder: 'Any' },
  tiers: { label: 'Tiers', kind: 'choices', options: ENUMS.Tier },
} satisfies Specs;

const HOTELS = {
  'constraints.minStars': { label: 'Minimum stars', kind: 'number' },
  'constraints.maxDistanceKm': { label: 'Maximum distance', kind: 'number', unit: 'km' },
  'constraints.maxDriveMinutes': { label: 'Maximum drive', kind: 'number', unit: 'min' },
  'constraints.maxNightlyRate': { label: 'Maximum nightly rate', kind: 'number' },
  currency: { label: 'Currency', kind: 'code', placeholder: 'Local' },
  'constraints.requiredAmenities': {
    label: 'Required amenities',
    kind: 'choices',
    options: ENUMS.Amenity,
  },
  'constraints.excludedChains': {
    label: 'Excluded chains',
    kind: 'ids',
    hint: 'Chain ids, with commas between them.',
  },
  'constraints.approvedHotels': {
    label: 'Approved hotels',
    kind: 'ids',
    hint: 'Only these hotel ids are used.',
  },
  'constraints.excludedHotels': {
    label: 'Excluded hotels',
    kind: 'ids',
    hint: 'These hotel ids are never used.',
  },
  'constraints.acceptedPayments': {
    label: 'Accepted payments',
    kind: 'choices',
    options: ENUMS.Payment,
    hint: 'With none ticked, a guarantee is needed.',
  },
  'constraints.allowProviders': {
    label: 'Providers',
    kind: 'choices',
    options: ENUMS.Provider,
    hint: 'With none ticked, any will do.',
  },
} satisfies Specs;

const CUSTOM = { customRules: { label: 'Custom rules', kind: 'rules' } } satisfies Specs;

const STAYS = {
  mode: { label: 'Booking', kind: 'choice', options: ENUMS.Mode },
  'buffers.lateCheckoutMinutes': { label: 'Late checkout', kind: 'number', unit: 'min' },
  'buffers.earlyCheckInMinutes': { label: 'Early check-in', kind: 'number', unit: 'min' },
  maxAutomaticRoomsPerWave: { label: 'Automatic limit', kind: 'number', unit: 'rooms' },
  consolidationWeight: {
    label: 'Consolidation weight',
    kind: 'number',
    hint: 'From 0 to 1. Favours hotels that hold the whole group.',
  },
  autoApproveDemand: { label: 'Approve rooms automatically', kind: 'flag' },
  incrementalRequiresApproval: { label: 'Top-ups need a supervisor', kind: 'flag' },
} satisfies Specs;

const ADVANCED = {
  'airportLocation.latitude': {
    label: 'Airport latitude',
    kind: 'number',
    hint: 'In place of the known point.',
  },
  'airportLocation.longitude': { label: 'Airport longitude', kind: 'number' },
  tests: {
    label: 'Tests',
    kind: 'tests',
    hint: 'Examples that must hold before the policy can be activated, as JSON.',
  },
} satisfies Specs;

/** How each field of a policy is named, shown and edited. The type makes a new one impossible to forget. */
export const FIELDS: Record<FieldPath, FieldSpec> = {
  ...SCOPE,
  ...HOTELS,
  ...CUSTOM,
  ...STAYS,
  ...ADVANCED,
};

/** The parts of the form, by their titles. */
export const SECTIONS = {
  'Where and for whom': SCOPE,
  'Which hotels': HOTELS,
  'Custom rules': CUSTOM,
  'Stays and approval': STAYS,
  'Airport position and tests': ADVANCED,
};

export const FIELD_PATHS = Object.keys(FIELDS) as FieldPath[];

export function isFieldPath(path: string): path is FieldPath {
  return Object.hasOwn(FIELDS, path);
}

export function valueAt(policy: object, path: string): unknown {
  return path
    .split('.')
    .reduce<unknown>((parent, step) => (isRecord(parent) ? parent[step] : undefined), policy);
}
