import type {
  BulkApproveRequest,
  BulkRequest,
  BulkResult,
  Settlement,
} from '../../base/generated/types.js';
import { invalid, Problem } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import type { Context } from '../../platform/runtime/context.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { confirmGoverning, hasPolicyChanged } from '../decisions/judge.js';
import { stageApproval, stageRejection } from '../decisions/settle.js';
import { readToSettle } from '../decisions/settlement.js';
import { isUnsettled } from '../ledger/wait.js';
import { forEachDecision, type Done } from './bulk.js';
import { readDecided } from './describe.js';
import { requireFreeInQueue } from './in-queue.js';
import { findWayOut } from './way-out/find.js';
import { unplacedOf } from './way-out/shortfall.js';

type Unplaced = Pick<Done, 'unplacedRooms'>;

export function approveMany(context: Context, request: BulkApproveRequest): Promise<BulkResult> {
  return settleMany(context, request, 'APPROVED', async (change, row) => {
    const { supersededBy } = row;
    if (supersededBy !== undefined) {
      throw new Problem(
        'CONFLICT',
        `This decision is superseded by ${supersededBy}, which does not ask for its rooms. Re-evaluate it, and approve the new decision.`,
        { extensions: { refusal: 'SUPERSEDED', supersededBy } },
      );
    }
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
  return settleMany(context, request, 'REJECTED', async (change, row) => {
    await stageRejection(change, row);
    return {};
  });
}

/** A decision that the caller has settled in the same way is a retry, and reads as a success. */
function settleMany(
  context: Context,
  request: BulkApproveRequest,
  outcome: Settlement['outcome'],
  settle: (change: Change, row: DecisionRow) => Promise<Unplaced>,
): Promise<BulkResult> {
  const act = outcome === 'APPROVED' ? 'An approval' : 'A rejection';
  return forEachDecision(context, act, request, async (change, urn) => {
    const row = await readToSettle(change, urn);
    const { settlement, roomsShort } = row;
    const goesFurther = roomsShort !== undefined && request.acceptWayOut === true;
    if (settlement?.outcome === outcome && settlement.by === context.caller.urn && !goesFurther) {
      return { ...(await toDone(change, urn)), repeated: true };
    }
    await requireFreeInQueue(change, row, request);
    const { unplacedRooms } = await settle(change, row);
    return { ...(await toDone(change, urn)), ...(unplacedRooms && { unplacedRooms }) };
  });
}

/** As the single route does without hotelIds. */
async function approvePlainly(change: Change, row: DecisionRow): Promise<Unplaced> {
  if ((row.settlement ?? row).decision !== 'ESCALATE') {
    const message = `Only an exception can house ${row.decision === 'DENY' ? 'this denied case' : 'the rest of this case'}. To make the one that the queue shows, send acceptWayOut: true.`;
    throw invalid([{ pointer: '/acceptWayOut', message }]);
  }
  await stageApproval(change, row, {});
  return row.category === 'PARTIAL_ALLOCATION' ? { unplacedRooms: unplacedOf(row) } : {};
}

/** The way out follows from the decision alone, so this is the one that the queue showed for it. */
async function approveWayOut(change: Change, row: DecisionRow): Promise<Unplaced> {
  const { wayOut, hotelIds } = findWayOut(await readDecided(change, row));
  if (wayOut.action === 'NONE') throw new Problem('CONFLICT', wayOut.summary);
  await stageApproval(change, row, { hotelIds }, wayOut);
  return wayOut;
}

/** Goes by the row as the change leaves it. */
async function toDone(change: Change, urn: string): Promise<Done> {
  const row = await change.read(decisions.key(urn));
  if (!row?.settlement) throw new Error(`${urn} has no settlement.`);
  const { settlement, roomsShort } = row;
  return {
    decision: settlement.decision,
    waits: isUnsettled(row),
    settlement,
    verdict: settlement.outcome === 'APPROVED' ? row.verdict : undefined,
    unplacedRooms: roomsShort,
  };
}
