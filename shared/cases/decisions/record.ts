import type {
  Demand,
  EvaluateRequest,
  EvaluateResult,
  Outcome,
  Plan,
  PlanTotals,
} from '../../base/generated/types.js';
import { sha256 } from '../../base/support/hash.js';
import { daysAfter } from '../../base/support/time.js';
import { newUrn } from '../../base/support/urn.js';
import type { Change } from '../../platform/changes/change.js';
import type { Context } from '../../platform/runtime/context.js';
import type { Write } from '../../platform/store/encoding.js';
import { WriteConflict } from '../../platform/store/port.js';
import type { GoverningPolicy } from '../../policies/matching/governing.js';
import { countHotels, idsWith } from '../../rules/hotels/conclude.js';
import { canonicalRequest } from '../../rules/hotels/request.js';
import { enterDecision } from '../ledger/enter.js';
import { isPartOf } from '../ledger/wait.js';
import { stageWait } from '../manual-review/stage-wait.js';
import { stageCount } from '../tallies/stage-count.js';
import { decisions, type DecisionRow } from './collections.js';
import { stageDetails } from './details.js';
import { applyPolicy, confirmGoverning } from './judge.js';
import type { ReadCase } from './read-case.js';
import { unauditedChange } from './unaudited.js';
import { signVerdict } from './verdict.js';

/** Where a decision comes from, beside its caller. */
interface Origin {
  /** Of the event that asked. */
  eventId?: string;
  /** The waiting decision that it re-evaluates. */
  replaces?: DecisionRow;
}

/**
 * Decides a case, and commits the decision together with the writes of `alongside`. Rejects with
 * `WriteConflict` where it must be tried again.
 */
export async function recordDecision(
  context: Context,
  read: ReadCase,
  alongside: (decisionUrn: string) => Write[],
  eventId?: string,
): Promise<EvaluateResult> {
  const change = unauditedChange(context);
  const governing = await confirmGoverning(context, read.request.case);
  const { row, result } = await stageDecision(change, governing, read, { eventId });
  await commitOnce(context, row.decisionUrn, [
    ...change.writes().map(onlyIfNew),
    ...alongside(row.decisionUrn),
  ]);
  return result;
}

/** Decides a case, signs the verdict, and stages the decision with its case's ledger and its place in the queue. */
export async function stageDecision(
  change: Change,
  governing: GoverningPolicy,
  read: ReadCase,
  { eventId, replaces }: Origin,
): Promise<{ row: DecisionRow; result: EvaluateResult }> {
  const { context } = change;
  const now = new Date(change.at);
  const judged = await applyPolicy(governing, read, now);
  const { hotels, demand, relaxations, plan, exchangeRates, warnings = [], ...conclusion } = judged;
  const request = withTenantRates(read.request, judged);
  const requestJson = canonicalRequest(request);
  const decisionUrn = newUrn('decision');
  const decided: DecisionRow = {
    decisionUrn,
    at: change.at,
    expiresAt: daysAfter(now, governing.settings.decisionRetentionDays),
    caller: context.caller.urn,
    eventId,
    case: request.case,
    requestHash: sha256(requestJson),
    ...conclusion,
    hotelCounts: countHotels(hotels),
    roomsRequested: request.demand?.roomsRequested ?? null,
    plan: plan && totalsOf(plan),
    pending: judged.decision === 'ESCALATE',
    supersedes: replaces?.decisionUrn,
    activity: { redemptions: 0, roomsRedeemed: 0, completions: 0, overrides: 0 },
    detailParts: 0,
  };

  const verdict = await signVerdict(context, decided, {
    decision: judged.decision,
    allowed: idsWith('ALLOW', hotels),
    roomsApproved: roomsApproved(request.demand, demand?.decision),
  });
  const entry = await enterDecision(change, decided, request.demand, replaces);
  const result = { decisionUrn, ...judged, warnings: [...warnings, ...entry.warnings], verdict };
  const row = {
    ...decided,
    ...entry.forRow,
    waitingSince: isPartOf(entry.wait, decisionUrn) ? entry.wait.since : undefined,
    detailParts: stageDetails(change, decided, requestJson, result),
  };
  change.put(decisions.key(decisionUrn), row);
  if (entry.wait || entry.didWait) {
    const known = { row, request, result, policy: governing.winner?.policy };
    await stageWait(change, row, entry.wait, { known, follows: replaces });
  }
  await stageCount(change, row, { hotels, replaces });
  return { row, result };
}

export function roomsApproved(demand: Demand | undefined, outcome?: Outcome): number | null {
  if (!demand) return null;
  return outcome === 'ALLOW' ? demand.roomsRequested : 0;
}

/** The logged request holds every rate that was used, so that it replays alike when the settings have moved on. */
function withTenantRates(
  request: EvaluateRequest,
  { exchangeRates }: EvaluateResult,
): EvaluateRequest {
  if (!exchangeRates) return request;
  const used = Object.fromEntries(exchangeRates.map(({ from, rate }) => [from, rate]));
  return { ...request, fxRates: { ...used, ...request.fxRates } };
}

function totalsOf({ hotels, assumptions, ...totals }: Plan): PlanTotals {
  return totals;
}

/** A case without a URN has no other precondition, and would be counted again if its commit were resent. */
function onlyIfNew(write: Write): Write {
  const isNewRow = write.layout === decisions.layout && write.ifVersion === undefined;
  return isNewRow ? { ...write, ifVersion: null } : write;
}

/** The store's client resends a commit whose answer was lost, and then conflicts with its own first try. */
async function commitOnce({ store }: Context, decisionUrn: string, writes: Write[]): Promise<void> {
  try {
    await store.commit(writes);
  } catch (error) {
    if (!(error instanceof WriteConflict) || !(await store.read(decisions.key(decisionUrn))))
      throw error;
  }
}
