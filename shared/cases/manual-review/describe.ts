import type { Policy, QueueItem } from '../../base/generated/types.js';
import { findAirport } from '../../base/reference/airports.js';
import { plural } from '../../base/support/words.js';
import type { Change } from '../../platform/changes/change.js';
import type { DecisionRow } from '../decisions/collections.js';
import { detailsIn, type DecisionDetails } from '../decisions/details.js';
import { readDecidingPolicy } from '../decisions/judge.js';
import type { QueueEntry } from './entries.js';
import { findWayOut } from './way-out/find.js';

/** A decision with all that went into it. */
export interface Decided extends DecisionDetails {
  row: DecisionRow;
  policy: Policy | undefined;
}

export async function readDecided(change: Change, row: DecisionRow): Promise<Decided> {
  return { row, ...(await detailsIn(change, row)), policy: await readDecidingPolicy(change, row) };
}

/** What a person needs to know of a waiting decision. */
export function describeWaiting(decided: Decided): Omit<QueueEntry['item'], 'waitingSince'> {
  const { row, policy, result } = decided;
  const { decisionUrn, at, status, category, level, roomsRequested, roomsShort } = row;
  const decision = roomsShort === undefined ? row.decision : 'ALLOW';
  const { wayOut, relaxation, neededCap, reasonCodes } = findWayOut(decided);
  const demandReasons = decision === 'ALLOW' ? [] : (result.demand?.reasons ?? []);
  const cap = policy?.constraints.maxNightlyRate;
  return {
    decisionUrn,
    at,
    case: row.case,
    timeZone: findAirport(row.case.airport)?.timeZone ?? null,
    decision,
    status,
    category,
    supersededBy: row.supersededBy,
    ...nextStep(row),
    reasonCodes: [...new Set([...demandReasons.map(({ code }) => code), ...reasonCodes])],
    rooms: roomsThatWait(row),
    roomsRequested,
    level,
    policy: row.policy,
    cap:
      policy?.currency && typeof cap === 'number'
        ? { amount: cap, currency: policy.currency }
        : null,
    wayOut,
    relaxation,
    neededCap,
  };
}

/** Of a shortfall, the rooms that are not placed. Of any other demand, those that are not booked. */
export function roomsThatWait(row: DecisionRow): number | null {
  if (row.roomsShort !== undefined) return row.roomsShort;
  if (row.decision === 'ALLOW') return row.plan?.unplacedRooms ?? null;
  return row.roomsUnbooked ?? row.roomsRequested;
}

function nextStep(row: DecisionRow): Pick<QueueItem, 'cause' | 'summary' | 'approvers'> {
  const { category, summary, approvers, settlement, roomsShort } = row;
  if (!settlement) return { cause: category ?? 'DEMAND_APPROVAL', summary, approvers };
  if (roomsShort !== undefined) {
    const short = `The rooms are approved, but the allowed hotels are ${plural(roomsShort, 'room')} short.`;
    return { cause: 'PARTIAL_ALLOCATION', summary: short, approvers: ['role:OPS_SUPERVISOR'] };
  }
  return {
    cause: 'DEMAND_APPROVAL',
    summary: 'An operator has approved the hotels. A supervisor must approve the rooms.',
    approvers: ['role:OPS_SUPERVISOR'],
  };
}
