import type { Change } from '../../platform/changes/change.js';
import { runChange } from '../../platform/changes/run-change.js';
import { allocationNotes, decisions, type DecisionRow } from '../decisions/collections.js';
import { requireDetails } from '../decisions/read.js';
import { runUnaudited } from '../decisions/unaudited.js';
import type { AllocationNote, AllocationReport } from '../../base/generated/types.js';
import { idsWith } from '../../rules/hotels/conclude.js';
import type { Context } from '../../platform/runtime/context.js';
import { invalid, notFound } from '../../base/support/problem.js';
import { quote } from '../../base/support/words.js';
import { handledEvents, handledNow } from './handled.js';

export interface ReportedAllocation extends AllocationReport {
  eventId: string;
}

/**
 * Notes a completed allocation on its decision. Completions come as often as decisions, so they
 * stay off the audit chain and the tenant's head.
 */
export function noteCompletion(context: Context, report: ReportedAllocation): Promise<void> {
  return context.writeQueue.run(decisions.key(report.decisionUrn).path, () =>
    runUnaudited(context, async (change) => {
      await stageNote(change, 'allocation.completed', report);
    }),
  );
}

export function noteOverride(context: Context, report: ReportedAllocation): Promise<void> {
  const plan = async (change: Change): Promise<void> => {
    const noted = await stageNote(change, 'allocation.overridden', report);
    if (!noted) return;
    const { eventId, hotelId, allowed } = noted.note;
    change.record({
      entity: 'decision',
      entityUrn: report.decisionUrn,
      airport: noted.row.case.airport,
      action: 'override',
      before: null,
      after: { caseUrn: noted.row.case.urn ?? report.caseUrn ?? null, hotelId, allowed, eventId },
    });
  };
  // It has happened already, so it is recorded with or without a reason.
  return runChange({ ...context, reason: report.reason }, plan, { needsNoReason: true });
}

/** Gives nothing for an event that has had its effect. */
async function stageNote(
  change: Change,
  type: AllocationNote['type'],
  { eventId, decisionUrn, caseUrn, hotelId, rooms, reason }: ReportedAllocation,
): Promise<{ row: DecisionRow; note: AllocationNote } | undefined> {
  const [eventKey, rowKey] = [handledEvents.key(eventId), decisions.key(decisionUrn)];
  await change.prefetch([eventKey, rowKey]);
  if (await change.read(eventKey)) return undefined;
  // A decision is stored before anyone learns its URN, so one that is missing will not turn up.
  const row = await change.read(rowKey);
  if (!row) throw notFound('decision', decisionUrn);
  if (caseUrn !== undefined && row.case.urn !== undefined && caseUrn !== row.case.urn) {
    const message = `The decision is about the case ${quote(row.case.urn)}, not ${quote(caseUrn)}.`;
    throw invalid([{ pointer: '/caseUrn', message }]);
  }

  const allowed = await wasAllowed(change.context, row, hotelId);
  const note = { type, eventId, hotelId, allowed, rooms, reason, at: change.at };
  const counter = type === 'allocation.completed' ? 'completions' : 'overrides';
  const activity = { ...row.activity, [counter]: row.activity[counter] + 1 };
  const sequence = activity.completions + activity.overrides;
  const stored = { decisionUrn, sequence, note, expiresAt: row.expiresAt };
  change.put(rowKey, { ...row, activity });
  change.put(allocationNotes.key(`${decisionUrn}:${sequence}`), stored);
  change.put(eventKey, handledNow(change.context));
  return { row, note };
}

async function wasAllowed(context: Context, row: DecisionRow, hotelId: string): Promise<boolean> {
  const { settlement } = row;
  if (settlement?.decision === 'ALLOW' && settlement.hotelIds.includes(hotelId)) return true;
  if (row.decision !== 'ALLOW') return false;
  const { result } = await requireDetails(context, row);
  return idsWith('ALLOW', result.hotels).includes(hotelId);
}
