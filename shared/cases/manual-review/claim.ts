/** A claim is a field of its case's entry, so the entry's precondition lets one of racing callers win. */
import type { ClaimRequest, ClaimResult } from '../../base/generated/types.js';
import { requireAirport } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import type { DecisionRow } from '../decisions/collections.js';
import { requireRow } from '../decisions/read.js';
import { scopeToSettle } from '../decisions/rights.js';
import { runUnaudited } from '../decisions/unaudited.js';
import { isUnknownToQueue, requeueAll } from './catch-up.js';
import { entryKey, isShownBy } from './entries.js';
import { claimInForce, requireNoOtherHolder } from './holder.js';
import { notInQueue } from './in-queue.js';

const CLAIM_LASTS_MS = 10 * 60 * 1000;

/** Takes a waiting case for the caller, or renews their claim on it. */
export async function claimCase(
  context: Context,
  urn: string,
  request: ClaimRequest,
): Promise<ClaimResult> {
  const row = await readInReach(context, urn);
  if (isUnknownToQueue(row)) await requeueAll(context, [row]);
  const key = entryKey(row);
  return runUnaudited(context, async (change) => {
    const entry = await change.read(key);
    const shown = entry?.item.decisionUrn;
    if (!isShownBy(entry, row)) throw notInQueue(row, shown);
    requireNoOtherHolder(change, entry, request);
    const held = claimInForce(context, entry);
    const by = context.caller.urn;
    const expiresAt = new Date(Date.parse(change.at) + CLAIM_LASTS_MS).toISOString();
    const claim = { by, at: held?.by === by ? held.at : change.at, expiresAt };
    change.put(key, { ...entry, claim });
    return { decisionUrn: urn, claim };
  });
}

/** Gives up the claim on a decision's case, also where the case was sent again since. It is safe to repeat. */
export async function releaseCase(
  context: Context,
  urn: string,
  request: ClaimRequest,
): Promise<ClaimResult> {
  const key = entryKey(await readInReach(context, urn));
  await runUnaudited(context, async (change) => {
    const entry = await change.read(key);
    requireNoOtherHolder(change, entry, request);
    if (entry && claimInForce(context, entry)) change.put(key, { ...entry, claim: undefined });
  });
  return { decisionUrn: urn, claim: null };
}

async function readInReach(context: Context, urn: string): Promise<DecisionRow> {
  const row = await requireRow(context, urn);
  requireAirport(context.caller, scopeToSettle(context.caller), row.case.airport);
  return row;
}
