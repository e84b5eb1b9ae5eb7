import { requireAirport } from '../../platform/identity/permissions.js';
import type { Change } from '../../platform/changes/change.js';
import { runChange } from '../../platform/changes/run-change.js';
import type {
  Activation,
  ActivationRequest,
  ActivationWindow,
  PolicyContext,
  Superseded,
  Tier,
  WindowRequest,
} from '../../base/generated/types.js';
import { takeSlots, tiersHeld } from '../../rules/hotels/slots.js';
import { withSuccessor } from '../../rules/hotels/succession.js';
import {
  policiesIn,
  timetableOf,
  type SlotWindow,
  type Timetable,
} from '../../rules/hotels/timetable.js';
import type { Context } from '../../platform/runtime/context.js';
import { invalid, Problem } from '../../base/support/problem.js';
import { placementOf } from './amended.js';
import { catchUp } from './catch-up.js';
import { policies, type ContextSlots, type Placement, type PolicyRecord } from './collections.js';
import { passActivationGates } from './gates.js';
import { toPolicy } from './present.js';
import { readRecord, readSlots, stageSlots } from './staging.js';
import { standingEvents, standingOf } from './standing.js';
import { readWindow, timetableAfter } from './window.js';

/** Activates a version. `ifMatch` has the hashes of which it must have one, where the caller sent If-Match. */
export function activatePolicy(
  context: Context,
  urn: string,
  request: ActivationRequest,
  ifMatch?: string[],
): Promise<Activation> {
  return runChange(context, async (change) => {
    const record = await readRecord(change, urn);
    const { expectedHash } = request;
    if (expectedHash !== undefined && expectedHash !== record.hash) {
      throw new Problem(
        'HASH_MISMATCH',
        `The policy is not the one that was reviewed; its hash is ${record.hash}. Review it again.`,
      );
    }
    if (ifMatch && !ifMatch.includes(record.hash)) {
      throw new Problem(
        'CONFLICT',
        'The draft has changed since it was read. Review it again and send its new ETag as If-Match.',
      );
    }
    const times = timesOf(request, record, change);
    const placement = await placementOf(change, record);
    // Other times than the draft's own make it an activation like any other.
    const isAsProposed =
      times.until === (record.proposedWindow?.until ?? undefined) &&
      !request.permanent &&
      (request.from === undefined || request.from === record.proposedWindow?.from);
    return stageActivation(
      change,
      record,
      record.content.tiers,
      times,
      isAsProposed ? placement : {},
    );
  });
}

/** The request's own times, or else those that the draft was made for. */
function timesOf(
  { from, until, permanent }: ActivationRequest,
  { proposedWindow }: PolicyRecord,
  { at }: Change,
): WindowRequest {
  const refuse = (message: string): Problem => invalid([{ pointer: '/until', message }]);
  if (permanent && until !== undefined) throw refuse('Give until or permanent, not both.');
  if (permanent || until !== undefined || !proposedWindow) return { from, until };
  if (proposedWindow.until !== null && proposedWindow.until <= at) {
    throw refuse(
      `The draft was made for a window that ended at ${proposedWindow.until}. Give a new until, or permanent: true.`,
    );
  }
  return { from: from ?? proposedWindow.from, until: proposedWindow.until ?? undefined };
}

/** Adds an activation to a change. Only an import asks for fewer than all the policy's tiers. */
export async function stageActivation(
  change: Change,
  record: PolicyRecord,
  tiers: readonly Tier[] = record.content.tiers,
  times: WindowRequest = {},
  { replaces, ...layer }: Placement = {},
): Promise<Activation> {
  const { policyUrn, content } = record;
  requireAirport(change.caller, 'policies:activate', content.context.airport);
  // Even where nothing changes, the twin request that made the change may not have returned yet.
  change.awaitsReaders = true;

  const current = await readSlots(change, content.context);
  const wanted = slotWindow(change, policyUrn, tiers, readWindow(times, change.at));
  const timetable =
    replaces === undefined
      ? timetableAfter(current, { ...wanted, ...layer }, times.from)
      : withSuccessor(timetableOf(current), { before: replaces, after: policyUrn }, tiers);
  if (!timetable) return { ...toPolicy(record, current), superseded: [] };

  const after = await stageTimetable(change, content.context, [record], timetable);
  if (standingOf(record, current).status === 'ARCHIVED') change.requireReason('A rollback');
  return {
    ...toPolicy(asActivated(change, record), after),
    superseded: supersededBy(record, current, after),
  };
}

export function slotWindow(
  { at, caller, context }: Change,
  policyUrn: string,
  tiers: readonly Tier[],
  window: ActivationWindow,
): SlotWindow {
  const origin = { by: caller.urn, reason: context.reason ?? null };
  return { policyUrn, tiers: [...tiers], ...window, hasBegun: window.from <= at, ...origin };
}

/** Puts versions of one context through the gates, and stages the timetable in which they have their places. */
export async function stageTimetable(
  change: Change,
  context: PolicyContext,
  records: readonly PolicyRecord[],
  timetable: Timetable,
): Promise<ContextSlots> {
  for (const record of records) await passActivationGates(change, record);
  const before = await catchUp(change, context);
  const activated = records.map((record) => asActivated(change, record));
  for (const record of activated) change.put(policies.key(record.policyUrn), record);
  const after = stageSlots(change, before, timetable, { activated });
  for (const event of standingEvents(before, after, records)) change.record(event);
  return after;
}

function asActivated({ at, caller }: Change, record: PolicyRecord): PolicyRecord {
  const { proposedWindow, placement, ...rest } = record;
  return { ...rest, status: 'ACTIVE', activatedAt: at, activatedBy: caller.urn };
}

/** Those who lose slots now, and those who were in line for some and are no longer. */
function supersededBy(
  { policyUrn, content }: PolicyRecord,
  before: ContextSlots,
  after: ContextSlots,
): Superseded[] {
  const remaining = policiesIn(after);
  const { superseded } = takeSlots(before.holders, policyUrn, tiersHeld(after.holders, policyUrn));
  const losers = superseded.map((loser): Superseded => {
    const willReturn = loser.status === 'ARCHIVED' && remaining.has(loser.policyUrn);
    return willReturn ? { ...loser, status: 'SCHEDULED' } : loser;
  });
  const listed = new Set([...remaining, ...losers.map((loser) => loser.policyUrn)]);
  const calledOff = before.policies
    .filter((other) => !listed.has(other.policyUrn))
    .map((other): Superseded => ({
      policyUrn: other.policyUrn,
      tiers: other.content.tiers.filter((tier) => content.tiers.includes(tier)),
      status: 'ARCHIVED',
    }));
  return [...losers, ...calledOff];
}
