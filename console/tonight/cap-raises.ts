import type { Money, NeededCap, QueueItem, Tier } from '../../shared/client/index.js';
import { groupBy } from '../../shared/base/support/group-by.js';
import { ENUMS } from '../../shared/base/generated/constants.js';

export const RATE_CAP = 'constraints.maxNightlyRate';

/** A cap that alone stands between some waiting cases and their rooms. */
export interface CapRaise {
  policyUrn: string;
  airport: string;
  cap: Money;
  /** Those of the cases. */
  tiers: Tier[];
  /** Each cap that admits more of the cases, lowest first, with how many in all, and their hotels. */
  steps: { amount: number; cases: number; hotels: string[] }[];
}

/** One for each policy, since a group can hold cabins whose caps are far apart. */
export function capRaisesOf(items: readonly QueueItem[]): CapRaise[] {
  const capped = items.filter(({ neededCap, policyChanged }) => neededCap && !policyChanged);
  return [...groupBy(capped, ({ policy }) => policy?.policyUrn)].flatMap(([policyUrn, cases]) => {
    const [first] = cases;
    if (policyUrn === undefined || !first?.cap) return [];
    return {
      policyUrn,
      airport: first.case.airport,
      cap: first.cap,
      tiers: ENUMS.Tier.filter((tier) => cases.some((item) => item.case.tier === tier)),
      steps: stepsOf(cases.flatMap(({ neededCap }) => neededCap ?? [])),
    };
  });
}

function stepsOf(needs: NeededCap[]): CapRaise['steps'] {
  const rising = needs.toSorted((a, b) => a.amount - b.amount);
  return [...groupBy(rising, ({ amount }) => Math.ceil(amount))].map(([amount, same]) => ({
    amount,
    cases: needs.filter((need) => need.amount <= amount).length,
    hotels: [...new Set(same.flatMap(({ hotels }) => hotels))],
  }));
}
