/** What redeeming a verdict and releasing a booking share. */
import type { VerdictClaims } from '../../base/generated/types.js';
import { notFound } from '../../base/support/problem.js';
import { lookUpIdempotencyKey } from '../../platform/changes/idempotency.js';
import { requireAirport } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import { put, type Write } from '../../platform/store/encoding.js';
import { retryOnConflict } from '../../platform/store/retry.js';
import { countRooms, type Ledger } from '../ledger/ledger.js';
import { inTurnOfCase, openLedger } from '../ledger/stored.js';
import {
  decisions,
  redemptionKey,
  type DecisionRow,
  type StoredRedemption,
} from './collections.js';

/** A decision, its booking at one hotel and its case's ledger, as they are stored now. */
export interface BookingState {
  row: DecisionRow;
  booking: StoredRedemption | undefined;
  /** For a write that must not undo the catch-up of the insights, which leaves the row alone. */
  bookingVersion: string | null;
  ledger: Ledger | undefined;
}

/** What a step answers, and the state that it leaves. Without `next`, it was committed already. */
export interface BookingStep<Result> {
  result: Result;
  next?: { row: DecisionRow; ledger: Ledger | undefined; writes: Write[] };
}

export function requireOwnVerdict(context: Context, claims: VerdictClaims): void {
  if (claims.tenant !== context.tenant) throw notFound('decision', claims.jti);
  requireAirport(context.caller, 'policies:match', claims.case.airport);
}

/**
 * Takes one step on a booking, again until nobody else has written in between. The preconditions on
 * the decision's row and on the ledger put all steps of a case in one order, across instances.
 */
export function changeBooking<Result>(
  context: Context,
  claims: VerdictClaims,
  hotelId: string,
  step: (state: BookingState) => Promise<BookingStep<Result>> | BookingStep<Result>,
): Promise<Result> {
  const rowKey = decisions.key(claims.jti);
  const attempt = async (): Promise<Result> => {
    const open = await openLedger(context, claims.case);
    const [{ value: row, version }, booking] = await context.store.get([
      rowKey,
      redemptionKey(claims.jti, hotelId),
    ]);
    // Looked up after those reads, so that a twin whose step they saw is found here too.
    const { replay, remember } = await lookUpIdempotencyKey<Result>(context);
    if (replay) return replay.result;
    if (!row) throw notFound('decision', claims.jti);

    const { result, next } = await step({
      row,
      booking: booking.value,
      bookingVersion: booking.version,
      ledger: open?.ledger,
    });
    if (!next) return result;
    await context.store.commit([
      put(rowKey, next.row, { ifVersion: version }),
      ...(open && next.ledger ? [open.write(next.ledger)] : []),
      ...next.writes,
      ...remember(result),
    ]);
    return result;
  };
  return inTurnOfCase(context, claims.case, () =>
    context.writeQueue.run(rowKey.path, () => retryOnConflict(attempt)),
  );
}

/** The rooms that a verdict has left of its own, and those that its case leaves it. Null is no limit. */
export function roomsLeft(
  { roomsApproved }: VerdictClaims,
  { row, ledger }: Pick<BookingState, 'row' | 'ledger'>,
): { ofVerdict: number | null; inAll: number | null } {
  const redeemed = row.activity.roomsRedeemed + (row.roomsRedeemedEarlier ?? 0);
  const ofVerdict = roomsApproved === null ? null : Math.max(0, roomsApproved - redeemed);
  const ofCase = ledger?.isInForce ? countRooms(ledger).roomsRemaining : null;
  const limits = [ofVerdict, ofCase].filter((left) => left !== null);
  return { ofVerdict, inAll: limits.length === 0 ? null : Math.min(...limits) };
}
