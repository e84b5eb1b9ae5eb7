import type { Settlement } from '../../base/generated/types.js';
import type { Change } from '../../platform/changes/change.js';
import type { DecisionRow } from '../decisions/collections.js';
import { withWaitEnded, type Ledger } from './ledger.js';
import { ledgerIn, ledgerKey } from './stored.js';
import { isUnsettled, ownWait, waitFor, type Wait } from './wait.js';

export type SettledRow = DecisionRow & { settlement: Settlement };

/** Ends a decision's wait in its case's ledger, and enters the rooms that it grants. Gives the wait that is left. */
export async function enterSettlement(change: Change, row: SettledRow): Promise<Wait | null> {
  const { urn, tier } = row.case;
  if (urn === undefined) return ownWait(row);
  const ledger = await ledgerIn(change, urn, tier);
  const wait = waitAfter(ledger, row);
  change.put(ledgerKey(urn, tier), { ...withRoomsGranted(ledger, row), wait });
  return wait;
}

function withRoomsGranted(ledger: Ledger, row: SettledRow): Ledger {
  const { decision, roomsApproved } = row.settlement;
  // An ALLOW's rooms were entered when it was decided, and an ESCALATE goes on waiting.
  if (row.decision === 'ALLOW' || decision === 'ESCALATE') return ledger;
  const approved = decision === 'ALLOW' ? (roomsApproved ?? undefined) : undefined;
  const isInForce = ledger.isInForce || approved !== undefined;
  const before = approved === undefined ? ledger : withDemandLast(ledger, row.decisionUrn);
  return { ...withWaitEnded(before, [row.decisionUrn], approved), isInForce };
}

/** An INITIAL demand may have waited on while one at another airport was approved. It takes over from that. */
function withDemandLast(ledger: Ledger, decisionUrn: string): Ledger {
  const isIt = (other: { decisionUrn: string }): boolean => other.decisionUrn === decisionUrn;
  const demand = ledger.wait?.decisions.find(isIt)?.demand;
  const { id, approved = null } = ledger.demands.find(isIt) ?? {};
  if (demand?.type !== 'INITIAL' || approved !== null) return ledger;
  const others = ledger.demands.filter((other) => !isIt(other));
  return { ...ledger, demands: [...others, { ...demand, id, decisionUrn, approved, waits: true }] };
}

function waitAfter({ wait, demands }: Ledger, row: SettledRow): Wait | null {
  const { decision } = row.settlement;
  if (!wait || decision === 'ESCALATE') return wait ?? null;
  // Without a demand nothing is superseded, so an earlier decision of this wait can house the case too.
  const housesAll = demands.length === 0 && decision === 'ALLOW' && row.at >= wait.since;
  const left = wait.decisions.flatMap((waiting) => {
    if (waiting.decisionUrn !== row.decisionUrn)
      return housesAll && waiting.airport === row.case.airport ? [] : waiting;
    return isUnsettled(row) ? { ...waiting, decision } : [];
  });
  return waitFor(left, wait.since);
}
