import type { Change } from '../../../platform/changes/change.js';
import { idsWith } from '../../../rules/hotels/conclude.js';
import type { DecisionRow } from '../../decisions/collections.js';
import { readDecided } from '../describe.js';
import { findWayOut } from './find.js';

/** Of some approved rooms, those that are neither booked already nor placed by the decision's plan. */
export function unplacedOf(row: DecisionRow, approved = row.roomsRequested): number {
  const placed = (row.roomsRequested ?? 0) - (row.plan?.unplacedRooms ?? 0);
  return Math.max(0, Math.min(approved ?? 0, row.roomsUnbooked ?? Infinity) - placed);
}

/**
 * The rooms that the approval of an escalation leaves without a hotel, where it takes just the allowed
 * hotels and an exception could place more. Otherwise undefined, and the approval is final.
 */
export async function roomsLeftShort(
  change: Change,
  row: DecisionRow,
  hotelIds: string[],
  roomsApproved: number | null,
): Promise<number | undefined> {
  if (row.decision !== 'ESCALATE' || row.category !== 'PARTIAL_ALLOCATION') return undefined;
  const short = unplacedOf(row, roomsApproved);
  if (short === 0) return undefined;

  const decided = await readDecided(change, row);
  const allowed = new Set(idsWith('ALLOW', decided.result.hotels));
  const isPlain =
    new Set(hotelIds).size === allowed.size && hotelIds.every((id) => allowed.has(id));
  return isPlain && findWayOut(decided).wayOut.action === 'OVERRIDE' ? short : undefined;
}
