/** The filled slots of many contexts, with as much of each policy as a comparison needs. */
import type { Constraints, PolicyContent, PolicyContext, Tier } from '../base/generated/types.js';
import type { ContextSlots } from '../policies/lifecycle/collections.js';
import { firstMatch, type MatchOutcome, type MatchCandidate } from '../rules/hotels/match.js';
import { contextKey, tiersHeld } from '../rules/hotels/slots.js';
import { nextBoundary } from '../rules/hotels/timetable.js';

/** What a passenger gets under a policy. It leaves out the id lists, which can be long. */
export interface HotelStandard
  extends
    Pick<PolicyContent, 'name' | 'currency'>,
    Pick<
      Constraints,
      'minStars' | 'maxNightlyRate' | 'maxDistanceKm' | 'maxDriveMinutes' | 'requiredAmenities'
    > {
  policyUrn: string;
}

export interface OccupiedSlots {
  context: PolicyContext;
  holders: Partial<Record<Tier, HotelStandard>>;
  /** When one of its windows next begins or ends. */
  changesAt?: string;
}

/** By context key. */
export type SlotMap = ReadonlyMap<string, OccupiedSlots>;

export function standardOf(policyUrn: string, content: PolicyContent): HotelStandard {
  const { name, currency, constraints } = content;
  const { minStars, maxNightlyRate, maxDistanceKm, maxDriveMinutes, requiredAmenities } =
    constraints;
  const limits = { minStars, maxNightlyRate, maxDistanceKm, maxDriveMinutes, requiredAmenities };
  return { policyUrn, name, currency, ...limits };
}

export function toSlotEntry(slots: ContextSlots): [string, OccupiedSlots] {
  const { context, holders, policies } = slots;
  const occupied: OccupiedSlots = { context, holders: {}, changesAt: nextBoundary(slots) };
  for (const { policyUrn, content } of policies) {
    const standard = standardOf(policyUrn, content);
    for (const tier of tiersHeld(holders, policyUrn)) occupied.holders[tier] = standard;
  }
  return [contextKey(context), occupied];
}

export function winnerIn(
  map: SlotMap,
  candidates: MatchCandidate[],
  tier: Tier,
): MatchOutcome<HotelStandard>['winner'] {
  return firstMatch(candidates, ({ context }) => map.get(contextKey(context))?.holders[tier])
    .winner;
}

/** The slots as they would be once the policy has taken its own. */
export function withActivated(
  map: SlotMap,
  content: PolicyContent,
  standard: HotelStandard,
): SlotMap {
  const { context, tiers } = content;
  const holders = { ...map.get(contextKey(context))?.holders };
  for (const tier of tiers) holders[tier] = standard;
  return new Map(map).set(contextKey(context), { context, holders });
}
