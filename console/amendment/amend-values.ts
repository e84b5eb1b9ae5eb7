import type { Adjustments, AmendRequest, Tier } from '../../shared/client/index.js';
import { splitList } from '../format/lists.js';
import { readTypedNumber, type NumberReading } from '../format/typed-numbers.js';
import { UTC, zoneOf, zonesOfCountry } from '../format/zones.js';
import type { FieldPath } from '../policies/fields.js';
import { given } from '../ui/binding.js';
import { NO_WINDOW, type TypedWindow } from '../windows/typed-window.js';

export type Limit = keyof Adjustments;

/** Where each limit that can be amended is in a policy. */
export const LIMITS: Record<Limit, FieldPath> = {
  maxNightlyRate: 'constraints.maxNightlyRate',
  maxDistanceKm: 'constraints.maxDistanceKm',
  maxDriveMinutes: 'constraints.maxDriveMinutes',
  minStars: 'constraints.minStars',
  maxAutomaticRoomsPerWave: 'maxAutomaticRoomsPerWave',
};

export const WAYS = {
  percent: 'Change by percent',
  by: 'Change by',
  atLeast: 'Raise to at least',
  set: 'Set to',
};

export interface TypedChange {
  way: keyof typeof WAYS;
  amount: string;
}

export interface AmendValues extends TypedWindow {
  country: string;
  airports: string;
  airline: string;
  tiers: Tier[];
  inherited: boolean;
  changes: Record<Limit, TypedChange>;
  zone: string;
  reason: string;
}

export const NOTHING_TYPED: AmendValues = {
  ...NO_WINDOW,
  country: '',
  airports: '',
  airline: '',
  tiers: [],
  inherited: true,
  changes: {
    maxNightlyRate: { way: 'percent', amount: '' },
    maxDistanceKm: { way: 'set', amount: '' },
    maxDriveMinutes: { way: 'set', amount: '' },
    minStars: { way: 'set', amount: '' },
    maxAutomaticRoomsPerWave: { way: 'set', amount: '' },
  },
  zone: '',
  reason: '',
};

export function airportsOf({ airports }: AmendValues): string[] {
  return [...new Set(splitList(airports.toUpperCase().replaceAll(' ', ',')))];
}

/** The zones in which the times may be typed, with those of the selected places first. */
export function zonesOf(values: AmendValues): string[] {
  return [
    ...new Set([
      ...airportsOf(values).map(zoneOf),
      ...zonesOfCountry(values.country.trim().toUpperCase()),
      UTC,
      Intl.DateTimeFormat().resolvedOptions().timeZone,
    ]),
  ];
}

export function readAmount({ way, amount }: TypedChange): NumberReading {
  return readTypedNumber(way === 'percent' ? amount.replace(/%\s*$/, '') : amount);
}

export function hasRefusedAmount({ changes }: AmendValues): boolean {
  return Object.values(changes).some((change) => readAmount(change).error !== undefined);
}

/** Undefined until a limit has an amount, and while any amount is refused. */
export function amendmentOf(
  values: AmendValues,
): Pick<AmendRequest, 'where' | 'patch' | 'adjust'> | undefined {
  const changes = (Object.entries(values.changes) as [Limit, TypedChange][])
    .map(([limit, change]) => ({ limit, way: change.way, amount: readAmount(change).value }))
    .filter(({ amount }) => amount !== undefined);
  if (changes.length === 0 || hasRefusedAmount(values)) return undefined;

  const set = changes.filter(({ way }) => way === 'set');
  const adjusted = changes.filter(({ way }) => way !== 'set');
  const { maxAutomaticRoomsPerWave, ...constraints } = Object.fromEntries(
    set.map(({ limit, amount }) => [limit, amount]),
  );
  const airports = airportsOf(values);
  return {
    where: {
      country: given(values.country),
      airline: given(values.airline),
      ...(airports.length > 0 && { airports, inherited: values.inherited }),
      ...(values.tiers.length > 0 && { tiers: values.tiers }),
    },
    ...(set.length > 0 && { patch: { constraints, maxAutomaticRoomsPerWave } }),
    ...(adjusted.length > 0 && {
      adjust: Object.fromEntries(
        adjusted.map(({ limit, way, amount }) => [limit, { [way]: amount }]),
      ),
    }),
  };
}
