import { randomUUID } from 'node:crypto';
import type {
  Policy,
  RedeemRequest,
  Redemption,
  VerdictClaims,
} from '../../base/generated/types.js';
import { Problem } from '../../base/support/problem.js';
import { plural, quote } from '../../base/support/words.js';
import { lookUpIdempotencyKey } from '../../platform/changes/idempotency.js';
import type { Context } from '../../platform/runtime/context.js';
import { put } from '../../platform/store/encoding.js';
import { countRooms, withBooking } from '../ledger/ledger.js';
import { countBooking } from '../tallies/count-booking.js';
import { deltaWrites } from '../tallies/deltas.js';
import {
  changeBooking,
  requireOwnVerdict,
  roomsLeft,
  type BookingState,
  type BookingStep,
} from './booking.js';
import { redemptionKey, releasedRedemptionKey } from './collections.js';
import { roomsHeld, takeHotelRooms } from './hotel-rooms.js';
import { confirmGoverning } from './judge.js';
import { redeemRefused, verifyVerdict } from './verdict.js';

/** Uses a verdict for one hotel, within the rooms of the verdict, of its case and of that hotel. */
export async function redeemVerdict(context: Context, request: RedeemRequest): Promise<Redemption> {
  // A repeat gets its first answer even where the verdict has since expired.
  const { replay } = await lookUpIdempotencyKey<Redemption>(context);
  if (replay) return replay.result;

  const claims = await verifyVerdict(context, request.verdict);
  requireOwnVerdict(context, claims);
  requireAllowed(claims, request.hotelId);
  const attemptId = randomUUID();
  return changeBooking(context, claims, request.hotelId, (state) =>
    redeem(context, claims, request, attemptId, state),
  );
}

async function redeem(
  context: Context,
  claims: VerdictClaims,
  { hotelId, rooms }: RedeemRequest,
  attemptId: string,
  state: BookingState,
): Promise<BookingStep<Redemption>> {
  const { row, booking: earlier, ledger } = state;
  // The store's client resends a commit whose answer was lost, and then conflicts with itself.
  if (earlier?.attemptId === attemptId) return { result: earlier.redemption };
  if (earlier && !(earlier.redemption.release && roomsHeld(earlier) === 0)) {
    throw new Problem(
      'ALREADY_REDEEMED',
      `The verdict was redeemed for ${quote(hotelId)} at ${earlier.redemption.at}. For more rooms there, evaluate an incremental demand.`,
    );
  }
  const policy = await requireSamePolicy(context, claims);
  if (row.supersededBy !== undefined) {
    throw redeemRefused(
      'SUPERSEDED',
      `The decision was re-evaluated. Redeem the verdict of ${row.supersededBy}.`,
    );
  }
  const roomsRemaining = takeRooms(claims, state, rooms);
  const { cost, countedAs, tally } = await takeHotelRooms(context, state, policy, {
    hotelId,
    rooms,
  });

  const { decisionUrn, activity, expiresAt } = row;
  const redemption: Redemption = {
    decisionUrn,
    hotelId,
    rooms: rooms ?? null,
    roomsRemaining,
    cost,
    by: context.caller.urn,
    at: context.now().toISOString(),
  };
  const counted = {
    ...activity,
    redemptions: activity.redemptions + 1,
    roomsRedeemed: activity.roomsRedeemed + (rooms ?? 0),
  };
  const booking = { redemption, attemptId, countedAs, tally, expiresAt };
  return {
    result: redemption,
    next: {
      row: { ...row, activity: counted },
      ledger: ledger && withBooking(ledger, countedAs, rooms ?? 0, cost),
      writes: [
        put(redemptionKey(decisionUrn, hotelId), booking),
        ...deltaWrites(countBooking(row, booking)),
        ...(earlier ? [put(releasedRedemptionKey(earlier), earlier)] : []),
      ],
    },
  };
}

function requireAllowed({ decision, allowed }: VerdictClaims, hotelId: string): void {
  if (decision !== 'ALLOW') {
    throw redeemRefused(
      'NOT_ALLOWED',
      `The verdict says ${decision}. Have the decision approved, and redeem the approval's verdict.`,
    );
  }
  if (!allowed.includes(hotelId)) {
    throw redeemRefused(
      'HOTEL_NOT_NAMED',
      `The verdict does not allow the hotel ${quote(hotelId)}. Choose one of its allowed hotels.`,
    );
  }
}

async function requireSamePolicy(
  context: Context,
  claims: VerdictClaims,
): Promise<Policy | undefined> {
  const { winner } = await confirmGoverning(context, claims.case);
  if ((winner?.policy.policyUrn ?? null) === claims.policyUrn) return winner?.policy;
  throw redeemRefused(
    'POLICY_CHANGED',
    'The policy for this case has changed since the verdict. Evaluate the case again.',
  );
}

/** Gives what remains. A redemption that names no number takes none, but one must be left for it. */
function takeRooms(claims: VerdictClaims, state: BookingState, rooms?: number): number | null {
  const { ofVerdict, inAll } = roomsLeft(claims, state);
  if (inAll === null) return null;
  if ((rooms ?? 1) <= inAll) return inAll - (rooms ?? 0);
  const [holder, approved] =
    inAll === ofVerdict
      ? ['verdict', claims.roomsApproved]
      : ['case', state.ledger && countRooms(state.ledger).roomsApproved];
  throw redeemRefused(
    'ROOMS_EXCEEDED',
    `The ${holder} has ${inAll} of its ${plural(approved ?? 0, 'room')} left. For more, evaluate an incremental demand.`,
  );
}
