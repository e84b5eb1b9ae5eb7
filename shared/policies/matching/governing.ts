import type { MatchCase, Policy, Settings, Tier } from '../../base/generated/types.js';
import { policies, slotsKey, type ContextSlots } from '../lifecycle/collections.js';
import { toPolicy } from '../lifecycle/present.js';
import { slotsNow } from '../lifecycle/slots-now.js';
import { slotStatesAt } from '../lifecycle/states-at.js';
import { firstMatch, matchCandidatesFor, type MatchOutcome } from '../../rules/hotels/match.js';
import type { TimedSlots } from '../../rules/hotels/timetable.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { SETTINGS, withDefaultSettings } from '../../platform/settings/collections.js';
import { whenResolved, type MaybePromise } from '../../base/support/maybe-promise.js';

export interface PlacedMatch extends MatchOutcome<Policy> {
  /** Whether a policy for the case's airline, or for any, names its airport, whatever the tier. */
  airportHasPolicy: boolean;
}

export interface GoverningPolicy extends PlacedMatch {
  /** Read with the slots, so that deciding a case needs no second read. */
  settings: Settings;
  stale: boolean;
}

/**
 * Finds the policy that governs a case now. Match, evaluate and the event path all ask here. The same
 * policy object is given until the slots change, so work derived from it can be kept in a WeakMap.
 */
export function findGoverning(
  scope: TenantScope,
  subject: MatchCase,
): MaybePromise<GoverningPolicy> {
  const candidates = matchCandidatesFor(subject);
  const reading = scope.live.read([
    SETTINGS,
    ...candidates.map((candidate) => slotsKey(candidate.context)),
  ]);
  return whenResolved(reading, ({ values: [settings, ...stored], stale }) => {
    const contexts = stored.map((document) => slotsNow(scope, document));
    const { trace, winner, airportHasPolicy } = governingAmong(subject, contexts, candidates);
    return { trace, winner, airportHasPolicy, settings: withDefaultSettings(settings), stale };
  });
}

/** Finds the policy that governs a case among the slots of its candidates, in their order. */
export function governingAmong(
  subject: MatchCase,
  contexts: readonly (ContextSlots | undefined)[],
  candidates = matchCandidatesFor(subject),
): PlacedMatch {
  const { trace, winner } = firstMatch(candidates, (_candidate, index) =>
    holderOf(contexts[index], subject.tier),
  );
  const airportHasPolicy = contexts.some(
    (one) => one?.context.airport !== undefined && isFilled(one),
  );
  return { trace, winner, airportHasPolicy };
}

function isFilled(slots: TimedSlots | undefined): boolean {
  return Object.keys(slots?.holders ?? {}).length > 0;
}

const presented = new WeakMap<ContextSlots, Policy[]>();

export function holderOf(context: ContextSlots | undefined, tier: Tier): Policy | undefined {
  const urn = context?.holders[tier];
  if (!context || urn === undefined) return undefined;
  let holding = presented.get(context);
  if (!holding) {
    holding = context.policies.map((record) => toPolicy(record, context));
    presented.set(context, holding);
  }
  return holding.find((policy) => policy.policyUrn === urn);
}

/** Finds the policy that governed a case at an earlier time, as it stood then. */
export async function findGoverningAt(
  scope: TenantScope,
  subject: MatchCase,
  asOf: string,
): Promise<PlacedMatch> {
  const candidates = matchCandidatesFor(subject);
  const contexts = candidates.map(({ context }) => context);
  const states = await slotStatesAt(scope, contexts, asOf);
  const { trace, winner } = firstMatch(candidates, (_candidate, index) => {
    const state = states[index];
    const policyUrn = state?.holders[subject.tier];
    return state && policyUrn !== undefined ? { policyUrn, state } : undefined;
  });
  const airportHasPolicy = candidates.some(
    ({ context }, index) => context.airport !== undefined && isFilled(states[index]),
  );
  if (!winner) return { trace, airportHasPolicy };

  const { policyUrn, state } = winner.policy;
  const record = await scope.store.read(policies.key(policyUrn));
  if (!record) throw new Error(`${policyUrn} held a slot but is not stored.`);
  const policy = toPolicy({ ...record, ...state.activations[policyUrn] }, state);
  return { trace, airportHasPolicy, winner: { level: winner.level, policy } };
}
