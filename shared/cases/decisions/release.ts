import { randomUUID } from 'node:crypto';
import type {
  Money,
  Redemption,
  Release,
  ReleaseRequest,
  VerdictClaims,
} from '../../base/generated/types.js';
import { invalid } from '../../base/support/problem.js';
import { plural, quote } from '../../base/support/words.js';
import type { Context } from '../../platform/runtime/context.js';
import { put } from '../../platform/store/encoding.js';
import { shareOf } from '../../rules/hotels/price.js';
import { withBooking } from '../ledger/ledger.js';
import { countBooking } from '../tallies/count-booking.js';
import { deltaWrites } from '../tallies/deltas.js';
import {
  changeBooking,
  requireOwnVerdict,
  roomsLeft,
  type BookingState,
  type BookingStep,
} from './booking.js';
import { redemptionKey } from './collections.js';
import { redeemRefused, verifyVerdict } from './verdict.js';

/** Gives back the rooms of a booking that failed. A hotel may answer late, so the verdict may have expired. */
export async function releaseVerdict(context: Context, request: ReleaseRequest): Promise<Release> {
  const claims = await verifyVerdict(context, request.verdict, { mayBeExpired: true });
  requireOwnVerdict(context, claims);
  const attemptId = randomUUID();
  return changeBooking(context, claims, request.hotelId, (state) =>
    release(context, claims, request, attemptId, state),
  );
}

function release(
  context: Context,
  claims: VerdictClaims,
  request: ReleaseRequest,
  attemptId: string,
  { row, booking, bookingVersion, ledger }: BookingState,
): BookingStep<Release> {
  const { hotelId } = request;
  if (!booking) {
    throw redeemRefused(
      'NOT_REDEEMED',
      `The verdict was not redeemed for ${quote(hotelId)}, so there is nothing to give back.`,
    );
  }
  const { redemption } = booking;
  if (redemption.release) {
    if (booking.releaseAttemptId === attemptId) return { result: redemption.release };
    throw redeemRefused(
      'ALREADY_RELEASED',
      `The booking at ${quote(hotelId)} was given back at ${redemption.release.at}.`,
    );
  }
  const booked = redemption.rooms ?? 0;
  const { rooms = booked } = request;
  if (rooms > booked) {
    throw invalid([
      {
        pointer: '/rooms',
        message: `rooms is ${rooms}, and the booking has ${plural(booked, 'room')}.`,
      },
    ]);
  }

  const after = {
    row: {
      ...row,
      activity: { ...row.activity, roomsRedeemed: row.activity.roomsRedeemed - rooms },
    },
    ledger:
      ledger &&
      withBooking(ledger, booking.countedAs ?? hotelId, -rooms, refundOf(redemption, rooms)),
  };
  const result: Release = {
    decisionUrn: row.decisionUrn,
    hotelId,
    rooms: redemption.rooms === null ? null : rooms,
    roomsRemaining: roomsLeft(claims, after).inAll,
    by: context.caller.urn,
    at: context.now().toISOString(),
  };
  const released = {
    ...booking,
    redemption: { ...redemption, release: result },
    releaseAttemptId: attemptId,
  };
  const writes = [
    put(redemptionKey(row.decisionUrn, hotelId), released, { ifVersion: bookingVersion }),
    ...deltaWrites(countBooking(row, released, booking)),
  ];
  return { result, next: { ...after, writes } };
}

/** The released rooms' share of the cost, as a negative amount. */
function refundOf({ cost, rooms: booked }: Redemption, rooms: number): Money | undefined {
  return cost && { ...cost, amount: -shareOf(cost, rooms, booked ?? rooms) };
}
