import type { Money, QueueItem, Tier } from '../../shared/client/index.js';
import { ENUMS } from '../../shared/base/generated/constants.js';
import { groupBy } from './queue.js';

export const RATE_CAP = 'constraints.maxNightlyRate';

/** A cap that alone stands between some waiting cases and their rooms. */
export interface CapRaise {
  policyUrn: string;
  airport: string;
  cap: Money;
  /** Those of the cases. */
  tiers: Tier[];
  /** Each cap that admits more of the cases, lowest first, with how many in all, and a hotel that needs it. */
  steps: { amount: number; cases: number; hotel: string | undefined }[];
}

/** The cap that the case needs, where it needs no other change. */
function neededCap({ relaxation, policyChanged }: QueueItem): number | undefined {
  const [change, ...others] = relaxation?.changes ?? [];
  const isOnlyCap = change?.field === RATE_CAP && others.length === 0;
  if (!isOnlyCap || policyChanged || typeof change.value !== 'number') return undefined;
  return Math.ceil(change.value);
}

function dearestAdmitted(items: readonly QueueItem[]): string | undefined {
  const [dearest] = items
    .flatMap(({ wayOut, relaxation }) =>
      wayOut.hotels.filter(({ id }) => relaxation?.hotelIds.includes(id)),
    )
    .sort((a, b) => (b.nightlyRate?.amount ?? 0) - (a.nightlyRate?.amount ?? 0));
  return dearest?.name ?? dearest?.id;
}

/** One for each policy, since a group can hold cabins whose caps are far apart. */
export function capRaisesOf(items: readonly QueueItem[]): CapRaise[] {
  const capped = items.filter((item) => neededCap(item) !== undefined);
  return groupBy(capped, ({ policy }) => policy?.policyUrn).flatMap(([policyUrn, cases]) => {
    const [first] = cases;
    if (policyUrn === undefined || !first?.cap) return [];
    const needed = cases.flatMap((item) => neededCap(item) ?? []).sort((a, b) => a - b);
    return {
      policyUrn,
      airport: first.case.airport,
      cap: first.cap,
      tiers: ENUMS.Tier.filter((tier) => cases.some((item) => item.case.tier === tier)),
      steps: [...new Set(needed)].map((amount) => ({
        amount,
        cases: needed.lastIndexOf(amount) + 1,
        hotel: dearestAdmitted(cases.filter((item) => neededCap(item) === amount)),
      })),
    };
  });
}
