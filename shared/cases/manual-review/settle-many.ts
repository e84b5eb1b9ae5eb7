import type {
  BulkApproveRequest,
  BulkRequest,
  BulkResult,
  Settlement,
  SettleResult,
} from '../../base/generated/types.js';
import { invalid, Problem } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import type { Context } from '../../platform/runtime/context.js';
import type { DecisionRow } from '../decisions/collections.js';
import { confirmGoverning, hasPolicyChanged } from '../decisions/judge.js';
import { requireFreeToSettle, stageApproval, stageRejection } from '../decisions/settle.js';
import { readToSettle } from '../decisions/settlement.js';
import { needsPerson } from '../ledger/wait.js';
import { forEachDecision, type Done } from './bulk.js';
import { readDecided } from './describe.js';
import { findWayOut } from './way-out/find.js';

export function approveMany(context: Context, request: BulkApproveRequest): Promise<BulkResult> {
  return settleMany(context, request, 'APPROVED', async (change, row) => {
    if (!needsPerson(row)) return toDone(await stageApproval(change, row, {}));
    if (hasPolicyChanged(await confirmGoverning(context, row.case), row)) {
      throw new Problem(
        'CONFLICT',
        'Another policy governs the case now, so an approval could not be redeemed. Re-evaluate it.',
        { extensions: { refusal: 'POLICY_CHANGED' } },
      );
    }
    return request.acceptWayOut ? approveWayOut(change, row) : approvePlainly(change, row);
  });
}

export function rejectMany(context: Context, request: BulkRequest): Promise<BulkResult> {
  return settleMany(context, request, 'REJECTED', async (change, row) =>
    toDone(await stageRejection(change, row)),
  );
}

/** A decision that the caller has settled in the same way is a retry, and reads as a success. */
function settleMany(
  context: Context,
  request: BulkRequest,
  outcome: Settlement['outcome'],
  settle: (change: Change, row: DecisionRow) => Promise<Done>,
): Promise<BulkResult> {
  const act = outcome === 'APPROVED' ? 'An approval' : 'A rejection';
  return forEachDecision(context, act, request.decisionUrns, async (change, urn) => {
    const row = await readToSettle(change, urn);
    const { settlement, verdict } = row;
    if (settlement?.outcome === outcome && settlement.by === context.caller.urn) {
      return { ...toDone({ settlement, verdict }), repeated: true };
    }
    await requireFreeToSettle(change, row, request);
    return settle(change, row);
  });
}

/** As the single route does without hotelIds. */
async function approvePlainly(change: Change, row: DecisionRow): Promise<Done> {
  if (row.decision !== 'ESCALATE') {
    const message = `Only an exception can house ${row.decision === 'DENY' ? 'this denied case' : 'the rest of this case'}. To make the one that the queue shows, send acceptWayOut: true.`;
    throw invalid([{ pointer: '/acceptWayOut', message }]);
  }
  const unplacedRooms = row.category === 'PARTIAL_ALLOCATION' ? row.plan?.unplacedRooms : undefined;
  return { ...toDone(await stageApproval(change, row, {})), unplacedRooms };
}

/** The way out follows from the decision alone, so this is the one that the queue showed for it. */
async function approveWayOut(change: Change, row: DecisionRow): Promise<Done> {
  const { wayOut, hotelIds } = findWayOut(await readDecided(change, row));
  if (wayOut.action === 'NONE') throw new Problem('CONFLICT', wayOut.summary);
  const approval = await stageApproval(change, row, { hotelIds }, wayOut);
  return {
    ...toDone(approval),
    ...(wayOut.unplacedRooms > 0 && { unplacedRooms: wayOut.unplacedRooms }),
  };
}

function toDone({ settlement, verdict }: Pick<SettleResult, 'settlement' | 'verdict'>): Done {
  const { decision } = settlement;
  return { decision, waits: decision === 'ESCALATE', settlement, verdict };
}
