import type {
  ClaimRequest,
  HotelResult,
  SettleRequest,
  SettleResult,
  WayOut,
} from '../../base/generated/types.js';
import { invalid, Problem } from '../../base/support/problem.js';
import { quote } from '../../base/support/words.js';
import type { Change } from '../../platform/changes/change.js';
import type { Context } from '../../platform/runtime/context.js';
import { idsWith } from '../../rules/hotels/conclude.js';
import { runChangeWithOutcomes } from '../events/outcomes.js';
import { requireUnclaimed } from '../manual-review/holder.js';
import { roomsLeftShort } from '../manual-review/way-out/shortfall.js';
import type { DecisionRow } from './collections.js';
import { detailsIn } from './details.js';
import { confirmGoverning, hasPolicyChanged } from './judge.js';
import { roomsApproved } from './record.js';
import { isSupervisor, needsSupervisor } from './rights.js';
import {
  readToSettle,
  requireOpen,
  settledAlready,
  stageSettlement,
  type Answer,
} from './settlement.js';
import { signVerdict } from './verdict.js';

/** Approves an escalation, or overrides the denial of named hotels. The reason is the context's. */
export function approveDecision(
  context: Context,
  urn: string,
  request: SettleRequest,
): Promise<SettleResult> {
  return runChangeWithOutcomes(context, async (change) => {
    const row = await readToSettle(change, urn);
    change.requireReason('An approval');
    await requireFreeToSettle(change, row, request);
    const approval = await stageApproval(change, row, request);
    const isOutdated = hasPolicyChanged(await confirmGoverning(context, row.case), row);
    return isOutdated ? { ...approval, policyChanged: true } : approval;
  });
}

/** Rejects an escalation, confirms a denial, or leaves a shortfall as it is. Each is final. */
export function rejectDecision(
  context: Context,
  urn: string,
  request: ClaimRequest,
): Promise<SettleResult> {
  return runChangeWithOutcomes(context, async (change) => {
    const row = await readToSettle(change, urn);
    change.requireReason('A rejection');
    await requireFreeToSettle(change, row, request);
    // Here it would read as taking the approval back. The queue's route refuses only further hotels.
    if (row.settlement?.decision === 'ALLOW') throw settledAlready(row.settlement);
    return stageRejection(change, row);
  });
}

/** Refuses a decision that is settled or superseded, or whose case somebody else has claimed. */
async function requireFreeToSettle(
  change: Change,
  row: DecisionRow,
  request: ClaimRequest,
): Promise<void> {
  requireOpen(row);
  await requireUnclaimed(change, row, request);
}

/** `wayOut` is what the approver was shown, for the allocation service. */
export async function stageApproval(
  change: Change,
  row: DecisionRow,
  { hotelIds: named, rooms: granted }: SettleRequest,
  wayOut?: WayOut,
): Promise<SettleResult> {
  const { context, caller } = change;
  const { request, result } = await detailsIn(change, row);
  const hotelIds = named ? requireOffered(named, result.hotels) : unnamed(row, result.hotels);
  const chosen = result.hotels.filter(({ id }) => hotelIds.includes(id));
  const overrides = chosen.some(({ decision }) => decision === 'DENY');
  if (row.decision === 'ALLOW' && chosen.every(({ decision }) => decision === 'ALLOW')) {
    throw alreadyAllowed('To use a hotel that it does not allow, name that hotel in hotelIds.');
  }
  const earlier = row.settlement?.decision === 'ALLOW' ? row.settlement : undefined;
  const addsHotel = hotelIds.some((id) => !earlier?.hotelIds.includes(id));
  if (earlier && (!addsHotel || granted !== undefined)) throw settledAlready(earlier);

  const supervises = isSupervisor(caller);
  if (overrides && !supervises) throw needsSupervisor('override the denial of a hotel');
  if (row.settlement && !supervises) throw settledAlready(row.settlement);
  // An operator vouches for hotels. Rooms that the policy reserves for a supervisor still wait.
  const decision = supervises ? 'ALLOW' : (result.demand?.decision ?? 'ALLOW');
  if (granted !== undefined) requireGrantable(granted, row, supervises);
  const rooms = granted ?? earlier?.roomsApproved ?? roomsApproved(request.demand, decision);
  const verdict = await signVerdict(context, row, {
    decision,
    allowed: hotelIds,
    roomsApproved: rooms,
    approvedBy: caller.urn,
  });
  const answer: Answer = { outcome: 'APPROVED', decision, hotelIds, roomsApproved: rooms };
  const roomsShort = await roomsLeftShort(change, row, hotelIds, rooms);
  return stageSettlement(change, row, answer, { verdict, wayOut, roomsShort });
}

export async function stageRejection(change: Change, row: DecisionRow): Promise<SettleResult> {
  const { category, settlement, roomsRequested } = row;
  if (settlement && !isSupervisor(change.caller)) throw settledAlready(settlement);
  if ((settlement ?? row).decision !== 'ALLOW') {
    return stageSettlement(change, row, {
      outcome: 'REJECTED',
      decision: 'DENY',
      hotelIds: [],
      roomsApproved: roomsRequested === null ? null : 0,
    });
  }
  if (category === undefined) throw alreadyAllowed('Its verdict lapses after 15 minutes.');
  // The rooms that were placed may be booked already, so only further hotels are refused.
  const { result } = await detailsIn(change, row);
  return stageSettlement(change, row, {
    outcome: 'REJECTED',
    decision: 'ALLOW',
    hotelIds: idsWith('ALLOW', result.hotels),
    roomsApproved: settlement?.roomsApproved ?? roomsRequested,
  });
}

function requireOffered(named: string[], hotels: HotelResult[]): string[] {
  const offered = new Set(hotels.map(({ id }) => id));
  const faults = [...named.entries()]
    .filter(([, id]) => !offered.has(id))
    .map(([index, id]) => ({
      pointer: `/hotelIds/${index}`,
      message: `The decision has no hotel ${quote(id)}. Check the id, or evaluate the case with that hotel.`,
    }));
  if (faults.length > 0) throw invalid(faults);
  return named;
}

/** The hotels of an approval that names none. A denied hotel is never among them. */
function unnamed({ decision, settlement }: DecisionRow, hotels: HotelResult[]): string[] {
  if (settlement) return settlement.hotelIds;
  if (decision === 'DENY') {
    const message =
      hotels.length > 0
        ? 'To override a denial, name the hotels in hotelIds.'
        : 'The decision has no hotel to approve. Evaluate the case with some.';
    throw invalid([{ pointer: '/hotelIds', message }]);
  }
  const allowed = idsWith('ALLOW', hotels);
  return allowed.length > 0 ? allowed : idsWith('ESCALATE', hotels);
}

/** `rooms` can only cut down a demand that waits. */
function requireGrantable(
  rooms: number,
  { roomsRequested, decision }: DecisionRow,
  supervises: boolean,
): void {
  if (!supervises) throw needsSupervisor('set the number of rooms');
  const refuse = (message: string): Problem => invalid([{ pointer: '/rooms', message }]);
  if (roomsRequested === null)
    throw refuse('The decision has no demand, so it has no rooms to grant.');
  if (rooms > roomsRequested)
    throw refuse(`rooms must be at most the ${roomsRequested} that were requested.`);
  if (decision === 'ALLOW' && rooms < roomsRequested) {
    throw refuse(
      'The rooms of this decision are approved already. To lower them, evaluate a smaller demand.',
    );
  }
}

function alreadyAllowed(wayOut: string): Problem {
  return new Problem('CONFLICT', `The decision is ALLOW, so nothing is to be settled. ${wayOut}`);
}
