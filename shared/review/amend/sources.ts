/** The versions that an amendment starts from, each with the slots and the time in which it is followed. */
import type { ActivationWindow, Tier } from '../../base/generated/types.js';
import type { ContextSlots, PolicyRecord } from '../../policies/lifecycle/collections.js';
import { laterStates, slotsAt, timetableOf } from '../../rules/hotels/timetable.js';

/** A version in one slot for one stretch of time. */
export interface Source extends ActivationWindow {
  record: PolicyRecord;
  tier: Tier;
  /** Where its new version takes its very place in the timetable: for good, or in the window of that index. */
  place?: 'lasting' | number;
}

/**
 * Who governs a slot in each stretch of a window, by the first of `candidates` that is filled then.
 * Amending each for its own stretch keeps a temporary rule from outliving its window.
 */
export function sourcesDuring(
  candidates: readonly ContextSlots[],
  tier: Tier,
  { from, until }: ActivationWindow,
): Source[] {
  const boundaries = candidates
    .flatMap((slots) => laterStates(slots).map(({ at }) => at))
    .filter((at) => at > from && (until === null || at < until));
  const starts = [...new Set([from, ...boundaries])].sort();
  return starts.flatMap((start, index) => {
    const record = candidates
      .map((slots) => recordIn(slots, slotsAt(slots, start).holders[tier]))
      .find((holder) => holder !== undefined);
    return record ? { record, tier, from: start, until: starts[index + 1] ?? until } : [];
  });
}

/** A slot's lasting holder and the versions of all its windows, for an amendment that is for good. */
export function sourcesInTimetable(slots: ContextSlots, tier: Tier, now: string): Source[] {
  const { lasting, windows } = timetableOf(slots);
  const holder = recordIn(slots, lasting[tier]);
  const inWindows = windows.flatMap(({ policyUrn, tiers, from, until }, place) => {
    const record = tiers.includes(tier) ? recordIn(slots, policyUrn) : undefined;
    return record ? { record, tier, from, until, place } : [];
  });
  if (!holder) return inWindows;
  return [{ record: holder, tier, from: now, until: null, place: 'lasting' }, ...inWindows];
}

function recordIn({ policies }: ContextSlots, urn: string | undefined): PolicyRecord | undefined {
  return policies.find(({ policyUrn }) => policyUrn === urn);
}
