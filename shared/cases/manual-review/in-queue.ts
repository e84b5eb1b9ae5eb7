/** The queue's routes work only on a decision under which its case waits. */
import type { ClaimRequest } from '../../base/generated/types.js';
import { Problem } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import type { DecisionRow } from '../decisions/collections.js';
import { requireOpen, superseded } from '../decisions/settlement.js';
import { ledgerIn } from '../ledger/stored.js';
import { isPartOf, ownWait } from '../ledger/wait.js';
import { entryKey } from './entries.js';
import { requireNoOtherHolder } from './holder.js';

/** Refuses a decision that does not wait, so that an older request cannot undo a newer one, or that somebody else has. */
export async function requireFreeInQueue(
  change: Change,
  row: DecisionRow,
  request: ClaimRequest,
): Promise<void> {
  const { urn, tier } = row.case;
  const ledger = urn === undefined ? undefined : await ledgerIn(change, urn, tier);
  if (!isPartOf(ledger ? ledger.wait : ownWait(row), row.decisionUrn)) {
    throw notInQueue(row, ledger?.wait?.decisions[0].decisionUrn ?? ledger?.latest);
  }
  requireNoOtherHolder(change, await change.read(entryKey(row)), request);
}

/** `current` is the decision under which the case waits, or else its latest. */
export function notInQueue(row: DecisionRow, current: string | undefined): Problem {
  requireOpen(row);
  const didWait = row.waitingSince !== undefined || row.pending;
  if (didWait && current !== undefined && current !== row.decisionUrn) return superseded(current);
  return new Problem('CONFLICT', 'This decision does not wait for a person. Read the queue again.');
}
