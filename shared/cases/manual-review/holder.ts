/** What a claim means for everybody but its holder. */
import type { Claim, ClaimRequest } from '../../base/generated/types.js';
import { Problem } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import type { DecisionRow } from '../decisions/collections.js';
import { isSupervisor } from '../decisions/rights.js';
import { needsPerson } from '../ledger/wait.js';
import { entryKey, type QueueEntry } from './entries.js';

/** Null where there is none, or it has lapsed. */
export function claimInForce({ now }: TenantScope, entry: QueueEntry | undefined): Claim | null {
  const claim = entry?.claim;
  return claim && Date.parse(claim.expiresAt) > now().getTime() ? claim : null;
}

/** Refuses to go on with a case that somebody else has, unless a supervisor asks to take it over. */
export async function requireUnclaimed(
  change: Change,
  row: DecisionRow,
  request: ClaimRequest,
): Promise<void> {
  if (needsPerson(row)) requireNoOtherHolder(change, await change.read(entryKey(row)), request);
}

export function requireNoOtherHolder(
  { context, caller }: Change,
  entry: QueueEntry | undefined,
  { takeOver = false }: ClaimRequest,
): void {
  const claim = claimInForce(context, entry);
  if (!claim || claim.by === caller.urn) return;
  const supervises = isSupervisor(caller);
  if (takeOver && supervises) return;
  if (takeOver) throw new Problem('FORBIDDEN', 'Only a supervisor can take a case over.');
  const wayOut = supervises
    ? 'To take it over, send takeOver: true.'
    : 'Ask them to release it, or a supervisor to take it over.';
  throw new Problem('CONFLICT', `${claim.by} has this case until ${claim.expiresAt}. ${wayOut}`, {
    extensions: { holder: claim.by, claim },
  });
}
