/** Apart from the stated defaults, a fact that a rule needs and does not get never gives ALLOW. */
import { describe, expect, test } from 'vitest';
import { definitions } from '../../../shared/base/generated/definitions.js';
import { inShort, resultFor } from './rulings.js';

const STRICT = {
  constraints: {
    minStars: 3,
    maxDistanceKm: 15,
    maxDriveMinutes: 20,
    maxNightlyRate: 200,
    requiredAmenities: ['WIFI'],
    excludedChains: ['BUDGET'],
    allowProviders: ['CONTRACT'],
  },
};

const COMPLETE = {
  name: 'Hotel Alameda',
  stars: 4,
  latitude: 40.46,
  longitude: -3.58,
  driveMinutes: 9,
  nightlyRate: 150,
  currency: 'EUR',
  amenities: ['WIFI'],
  chain: 'ALAMEDA',
  provider: 'CONTRACT',
  payments: ['GUARANTEE'],
  roomsAvailable: 30,
};

const UNUSABLE = ['', '  ', 'n/a', '-', 'NaN', 'null', true, false, {}, [[]], { amount: 1 }];
const NOT_NUMBERS = ['four', '12 km', '0x10', '1e1', 'Infinity', [], [4], -500];
const NUMERIC = ['stars', 'latitude', 'longitude', 'distanceKm', 'driveMinutes', 'nightlyRate'];

const escalated = (field: string) => `ESCALATE MISSING_DATA:${field}`;

/** For each field, the outcome where it is absent or null, and where it is unusable. */
const OUTCOMES: Record<string, [absent: string, unusable: string]> = {
  stars: ['DENY UNRATED', escalated('stars')],
  latitude: [escalated('latitude'), escalated('latitude')],
  longitude: [escalated('longitude'), escalated('longitude')],
  distanceKm: [escalated('distanceKm'), escalated('distanceKm')],
  driveMinutes: [escalated('driveMinutes'), escalated('driveMinutes')],
  nightlyRate: [escalated('nightlyRate'), escalated('nightlyRate')],
  amenities: [escalated('amenities'), escalated('amenities')],
  provider: [escalated('provider'), escalated('provider')],
  currency: ['ALLOW', escalated('currency')],
  chain: ['ALLOW', escalated('chain')],
  payments: ['ALLOW', escalated('payments')],
  // No constraint needs these.
  attributes: ['ALLOW', 'ALLOW'],
  name: ['ALLOW', 'ALLOW'],
  roomsAvailable: ['ALLOW', 'ALLOW'],
};

const FIELDS = Object.keys(definitions.Hotel.properties!).filter((field) => field !== 'id');

describe.each(FIELDS)('%s', (field) => {
  const [absent, unusable] = OUTCOMES[field]!;
  const withoutPoint = field === 'distanceKm' && { latitude: null, longitude: null };
  const outcomes = (policy: object, values: unknown[]) =>
    values.map((value) => [
      value,
      inShort(resultFor(policy, { ...COMPLETE, ...withoutPoint, [field]: value })),
    ]);
  const always = (outcome: string, values: unknown[]) => values.map((value) => [value, outcome]);
  const badValues = NUMERIC.includes(field) ? [...UNUSABLE, ...NOT_NUMBERS] : UNUSABLE;

  test(`absent or null is ${absent}`, () => {
    expect(outcomes(STRICT, [undefined, null])).toEqual(always(absent, [undefined, null]));
  });

  test(`empty or unusable is ${unusable}`, () => {
    expect(outcomes(STRICT, badValues)).toEqual(always(unusable, badValues));
  });

  // Every policy has a rule about payments.
  if (field === 'payments') return;
  test('it does not matter without a rule about it', () => {
    expect(outcomes({}, badValues)).toEqual(always('ALLOW', badValues));
  });
});
