/** What approving and rejecting share: who may, and what is written. */
import type { Settlement, SettleResult, WayOut } from '../../base/generated/types.js';
import { notFound, Problem } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import { requireAirport } from '../../platform/identity/permissions.js';
import { stageOutcome } from '../events/outcomes.js';
import { enterSettlement } from '../ledger/enter-settlement.js';
import { isUnsettled } from '../ledger/wait.js';
import { stageWait } from '../manual-review/stage-wait.js';
import { stageCount } from '../tallies/stage-count.js';
import { decisions, type DecisionRow } from './collections.js';
import { isSupervisor, needsSupervisor, scopeToSettle } from './rights.js';

export type Answer = Omit<Settlement, 'by' | 'at' | 'reason'>;

/** Reads a decision that the caller's role and airports let them settle. */
export async function readToSettle(change: Change, urn: string): Promise<DecisionRow> {
  const { caller } = change;
  const row = await change.read(decisions.key(urn));
  if (!row) throw notFound('decision', urn);
  requireAirport(caller, scopeToSettle(caller), row.case.airport);
  if (!isSupervisor(caller) && row.category !== 'DATA_INCOMPLETE') {
    throw needsSupervisor('settle anything but a DATA_INCOMPLETE escalation');
  }
  return row;
}

/** Refuses a decision that is superseded, or settled for good. */
export function requireOpen(row: DecisionRow): void {
  if (row.supersededBy !== undefined) throw superseded(row.supersededBy);
  if (row.settlement && !row.pending && row.roomsShort === undefined)
    throw settledAlready(row.settlement);
}

export async function stageSettlement(
  change: Change,
  row: DecisionRow,
  answer: Answer,
  {
    verdict,
    wayOut,
    roomsShort,
  }: Pick<DecisionRow, 'verdict' | 'roomsShort'> & { wayOut?: WayOut } = {},
): Promise<SettleResult> {
  const { decisionUrn } = row;
  const { outcome, ...after } = answer;
  const { decision } = answer;
  const { caller, at, context } = change;
  const settlement = { ...answer, by: caller.urn, at, reason: context.reason ?? '' };

  const settled = {
    ...row,
    pending: decision === 'ESCALATE',
    settlement,
    // To refuse further hotels leaves the verdict for the approved ones.
    verdict: verdict ?? (decision === 'ALLOW' ? row.verdict : undefined),
    roomsShort,
  };
  change.put(decisions.key(decisionUrn), settled);
  if (isUnsettled(row)) {
    await stageWait(change, row, await enterSettlement(change, settled), { endsClaim: true });
  }
  await stageCount(change, settled);
  const isApproval = outcome === 'APPROVED';
  change.record({
    entity: 'decision',
    entityUrn: decisionUrn,
    airport: row.case.airport,
    action: isApproval ? 'approve' : 'reject',
    before: { decision: row.settlement?.decision ?? row.decision },
    after,
  });
  const type = isApproval ? 'decision.approved' : 'decision.rejected';
  stageOutcome(change, row, { type, decisionUrn, settlement, verdict, wayOut });
  return { decisionUrn, decision, settlement, verdict };
}

export function superseded(supersededBy: string): Problem {
  return new Problem(
    'CONFLICT',
    `The case was evaluated again, and this decision is superseded by ${supersededBy}. Settle the case's latest decision.`,
    { extensions: { supersededBy } },
  );
}

export function settledAlready({ outcome, by, at, decision }: Settlement): Problem {
  const next =
    decision === 'ESCALATE'
      ? 'Its rooms wait for a supervisor.'
      : 'For another outcome, evaluate the case again.';
  return new Problem(
    'CONFLICT',
    `The decision was ${outcome.toLowerCase()} by ${by} at ${at}. ${next}`,
  );
}
