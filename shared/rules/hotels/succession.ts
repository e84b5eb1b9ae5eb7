/** How an amended version takes over from the one that it was made from. */
import type { Tier } from '../../base/generated/types.js';
import { withoutTiers, type Timetable } from './timetable.js';

/** Puts one version in every place that another has for these tiers, and beneath what lay over that one. */
export function withSuccessor(
  { lasting, windows }: Timetable,
  { before, after }: Record<'before' | 'after', string>,
  tiers: readonly Tier[],
): Timetable {
  const taken = tiers.filter((tier) => lasting[tier] === before);
  return {
    lasting: { ...lasting, ...Object.fromEntries(taken.map((tier) => [tier, after])) },
    windows: windows.flatMap((window) => {
      const shared = window.tiers.filter((tier) => tiers.includes(tier));
      if (shared.length === 0 || ![window.policyUrn, window.over].includes(before)) return window;
      const renamed = window.policyUrn === before ? { policyUrn: after } : { over: after };
      return [...withoutTiers(window, shared), { ...window, ...renamed, tiers: shared }];
    }),
  };
}
