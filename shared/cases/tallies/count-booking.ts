/** Counts a booking, at the time of its redemption. Nothing here reads the store. */
import Big from 'big.js';
import type { PolicyContent, Redemption } from '../../base/generated/types.js';
import { localCurrency } from '../../base/reference/currencies.js';
import { costOf, shareOf } from '../../rules/hotels/price.js';
import type { DecisionRow, StoredRedemption } from '../decisions/collections.js';
import type { DecisionDetails } from '../decisions/details.js';
import { deltaOf, placeOfStep } from './deltas.js';
import type { Figures } from './figures.js';
import type { BookingTally, Delta, Line } from './stored.js';

/** Works out what a booking's figures need from its decision, so that its release need not. */
export function tallyBooking(
  { hotelId, rooms, cost }: Pick<Redemption, 'hotelId' | 'rooms' | 'cost'>,
  { request, result }: DecisionDetails,
  policy: PolicyContent | undefined,
): BookingTally {
  const judged = result.hotels.find(({ id }) => id === hotelId);
  const name = judged?.read?.name ?? request.hotels?.find(({ id }) => id === hotelId)?.name;
  const hotelName = typeof name === 'string' ? name : undefined;
  if (judged?.decision !== 'DENY') return { hotelName };

  const cap = policy?.constraints.maxNightlyRate;
  const currency = policy?.currency ?? localCurrency(request.case);
  if (typeof cap !== 'number' || !cost || cost.currency !== currency) {
    return { hotelName, overrides: true };
  }
  const roomNights = (rooms ?? 0) * (result.plan?.nights ?? judged.read?.nights ?? 1);
  const atCap = costOf({ total: cap, roomNights: 1, currency, fxRate: 1 }, roomNights, 1, currency);
  const aboveCap = Math.max(0, new Big(cost.amount).minus(atCap).toNumber());
  return { hotelName, overrides: true, aboveCap };
}

/** Counts a redemption, or with `before` its release. A booking without a tally is left to the catch-up. */
export function countBooking(
  row: DecisionRow,
  booking: StoredRedemption,
  before?: StoredRedemption,
): Delta | undefined {
  const sorting = { subject: booking.attemptId, order: before ? 'release' : 'redeem' };
  return deltaOf(row, sorting, before ? linesOf(row, before) : [], linesOf(row, booking));
}

function linesOf(row: DecisionRow, { redemption, countedAs, tally }: StoredRedemption): Line[] {
  if (!tally) return [];
  const hotel = { id: countedAs ?? redemption.hotelId, name: tally.hotelName };
  return [{ ...placeOfStep(row, redemption.at), hotel, figures: figuresOf(redemption, tally) }];
}

function figuresOf({ rooms, cost, release }: Redemption, tally: BookingTally): Figures {
  if (rooms === null) return { bookingsWithoutRooms: release ? 0 : 1 };
  const released = release?.rooms ?? 0;
  const held = rooms - released;
  const counts = { roomsRedeemed: held, overriddenRooms: tally.overrides ? held : 0 };
  if (!cost) return { ...counts, unpricedRooms: held };

  const { currency } = cost;
  // The refund is rounded as the ledger rounds it, so that the two agree to the cent.
  const lessRefund = (amount: number): string =>
    new Big(amount).minus(shareOf({ amount, currency }, released, rooms)).toFixed();
  return {
    ...counts,
    [`spend ${currency}`]: lessRefund(cost.amount),
    [`aboveCap ${currency}`]: lessRefund(tally.aboveCap ?? 0),
  };
}
