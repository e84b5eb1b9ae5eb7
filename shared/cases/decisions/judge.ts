import type {
  DecisionBasis,
  EvaluateRequest,
  EvaluateResult,
  MatchCase,
  Policy,
} from '../../base/generated/types.js';
import { notFound, unavailable } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import type { Context, TenantScope } from '../../platform/runtime/context.js';
import { placeOf, policies } from '../../policies/lifecycle/collections.js';
import { toPolicy } from '../../policies/lifecycle/present.js';
import { requireReadable } from '../../policies/lifecycle/visibility.js';
import { findGoverning, type GoverningPolicy } from '../../policies/matching/governing.js';
import type { StepAllowance } from '../../rules/hotels/custom/allowance.js';
import { loadCustomRules } from '../../rules/hotels/custom/load.js';
import { decide } from '../../rules/hotels/decide.js';
import { levelOf, matchCandidatesFor } from '../../rules/hotels/match.js';
import type { ReadCase } from './read-case.js';

type Winner = GoverningPolicy['winner'];

/** Finds the governing policy, and refuses to go by a stale one, since it may be gone. */
export async function confirmGoverning(
  scope: TenantScope,
  subject: MatchCase,
): Promise<GoverningPolicy> {
  const governing = await findGoverning(scope, subject);
  if (governing.stale) throw unavailable('The store cannot be reached to confirm the policy.');
  return governing;
}

/** Whether another policy governs a decision's case now. No verdict of it can then be redeemed. */
export function hasPolicyChanged({ winner }: GoverningPolicy, { policy }: DecisionBasis): boolean {
  return winner?.policy.policyUrn !== policy?.policyUrn;
}

/** Reads the policy that made a decision, which may govern no longer, ready to judge hotels. */
export async function readDecidingPolicy(
  change: Change,
  { policy }: DecisionBasis,
): Promise<Policy | undefined> {
  if (!policy) return undefined;
  const record = await change.read(policies.key(policy.policyUrn));
  if (!record) throw new Error(`${policy.policyUrn} made a decision but is not stored.`);
  await loadCustomRules(record.content);
  return toPolicy(record);
}

/** Decides a case by a policy and the tenant's settings, without recording it. */
export async function applyPolicy(
  { winner, settings, airportHasPolicy }: GoverningPolicy,
  { request, warnings }: ReadCase,
  now: Date,
  allowance?: StepAllowance,
): Promise<EvaluateResult> {
  await loadCustomRules(winner?.policy);
  const exchangeRates = {
    rates: settings.exchangeRates ?? [],
    today: now.toISOString().slice(0, 10),
  };
  const ruling = decide(winner?.policy, request, { exchangeRates, airportHasPolicy }, allowance);
  return { ...basisOf(winner), ...ruling, warnings: [...warnings, ...(ruling.warnings ?? [])] };
}

export function isDryRun({ dryRun, policyUrn }: EvaluateRequest): boolean {
  return dryRun === true || policyUrn !== undefined;
}

export async function evaluateDryRun(context: Context, read: ReadCase): Promise<EvaluateResult> {
  const { case: subject, policyUrn } = read.request;
  const governing = await confirmGoverning(context, subject);
  const winner =
    policyUrn === undefined ? governing.winner : await namedPolicy(context, policyUrn, subject);
  return { dryRun: true, ...(await applyPolicy({ ...governing, winner }, read, context.now())) };
}

async function namedPolicy(
  context: Context,
  policyUrn: string,
  { airport }: MatchCase,
): Promise<Winner> {
  const record = await context.store.read(policies.key(policyUrn));
  if (!record) throw notFound('policy', policyUrn);
  const policy = toPolicy(record);
  // The reasons give its limits away, so a policy for another place takes the right to read it.
  const places = matchCandidatesFor({ airport }).map((candidate) => placeOf(candidate.context));
  if (!places.includes(placeOf(policy.context))) requireReadable(context.caller, policy.context);
  return { policy, level: levelOf(policy.context) };
}

function basisOf(winner: Winner): DecisionBasis {
  if (!winner) return { level: null, policy: null };
  const { policyUrn, name, version, hash } = winner.policy;
  return { level: winner.level, policy: { policyUrn, name, version, hash } };
}
