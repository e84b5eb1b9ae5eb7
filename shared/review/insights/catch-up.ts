/** Counts the cases and bookings that were stored before there were counters. */
import { groupBy } from '../../base/support/group-by.js';
import { hoursAfter } from '../../base/support/time.js';
import { roomsHeld } from '../../cases/decisions/hotel-rooms.js';
import {
  decisions,
  redemptionKey,
  redemptions,
  type DecisionRow,
  type StoredRedemption,
} from '../../cases/decisions/collections.js';
import { readDetails } from '../../cases/decisions/details.js';
import { ledgerKey, openLedger } from '../../cases/ledger/stored.js';
import { countBooking, tallyBooking } from '../../cases/tallies/count-booking.js';
import { countCase } from '../../cases/tallies/count-case.js';
import { deltaWrites } from '../../cases/tallies/deltas.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { put } from '../../platform/store/encoding.js';
import { retryOnConflict } from '../../platform/store/retry.js';
import { policies } from '../../policies/lifecycle/collections.js';
import { toPolicy } from '../../policies/lifecycle/present.js';
import { catchUpKey, type CatchUp } from './collections.js';
import { foldDeltas } from './fold.js';

/** Few enough to hold in memory where each has 1,000 hotels. */
const DECISIONS_AT_ONCE = 25;
const REDEMPTIONS_PER_READ = 200;
const UPGRADE_HOURS = 1;

/**
 * Goes on through the log from its newest decision to its oldest, until `isLate` says to stop. Gives
 * whether it is done. What it counts gets a tally in the same commit, so it is safe to repeat.
 */
export async function catchUp(scope: TenantScope, isLate = () => false): Promise<boolean> {
  const { store } = scope;
  const stored = await store.read(catchUpKey);
  const { startedAt, after, before: reached } = dueSearch(stored, scope.now());
  let before = reached;
  while (before !== null) {
    if (isLate()) return false;
    const { rows, reads, endsAt } = await store.batch(decisions, {
      after,
      before,
      limit: DECISIONS_AT_ONCE,
    });
    if (!stored && before === undefined && reads === 0) return true;
    const newestFirst = rows.map(({ value }) => value);
    await Promise.all([
      ...latestOfEachCase(newestFirst).map((row) => retryOnConflict(() => addCase(scope, row))),
      ...newestFirst.map((row) => addBookings(scope, row)),
    ]);
    if (!(await foldDeltas(scope, isLate))) return false;
    before = endsAt ?? null;
    // Without a condition: at worst another run sets it back, and the same decisions are looked at again.
    await store.commit([put(catchUpKey, { startedAt, after, before })]);
  }
  return true;
}

/** While a region is upgraded, the earlier release still writes. So that time is searched again, once. */
function dueSearch(last: CatchUp | undefined, now: Date): CatchUp {
  if (!last) return { startedAt: now.toISOString() };
  const started = new Date(last.startedAt);
  const isDue = now.toISOString() >= hoursAfter(started, UPGRADE_HOURS);
  if (last.before !== null || last.after !== undefined || !isDue) return last;
  return { startedAt: last.startedAt, after: hoursAfter(started, -UPGRADE_HOURS) };
}

function latestOfEachCase(newestFirst: DecisionRow[]): DecisionRow[] {
  const cases = groupBy(newestFirst, ({ decisionUrn, case: { urn, tier } }) =>
    urn === undefined ? decisionUrn : ledgerKey(urn, tier).path,
  );
  return [...cases.values()].flatMap((rows) => rows.slice(0, 1));
}

/** Counts a case as it stands, at the time of this decision. */
async function addCase(scope: TenantScope, listed: DecisionRow): Promise<void> {
  if (listed.tally) return;
  const open = await openLedger(scope, listed.case);
  if (open?.ledger.tally) return;
  // Read after the ledger, whose precondition then holds for it too.
  const key = decisions.key(listed.decisionUrn);
  const [{ value: row, version }] = await scope.store.get([key]);
  if (!row || row.tally || (!open && row.supersededBy !== undefined)) return;

  const [details] = await readDetails(scope, [row]);
  const hotels = details?.result.hotels ?? [];
  const { tally, delta } = countCase(undefined, { row, ledger: open?.ledger, hotels });
  await scope.store.commit([
    open
      ? open.write({ ...open.ledger, tally })
      : put(key, { ...row, tally }, { ifVersion: version }),
    ...deltaWrites(delta),
  ]);
}

async function addBookings(scope: TenantScope, row: DecisionRow): Promise<void> {
  if (row.activity.redemptions === 0) return;
  const query = { where: { decisionUrn: row.decisionUrn }, limit: REDEMPTIONS_PER_READ };
  for await (const found of scope.store.scan(redemptions, query)) {
    for (const { value: booking } of found.filter(({ value }) => isUncounted(value))) {
      await retryOnConflict(() => addBooking(scope, row, booking.redemption.hotelId));
    }
  }
}

/** One that was given back whole has nothing to count. */
function isUncounted(booking: StoredRedemption): boolean {
  return !booking.tally && (!booking.redemption.release || roomsHeld(booking) > 0);
}

async function addBooking(scope: TenantScope, row: DecisionRow, hotelId: string): Promise<void> {
  const { store } = scope;
  const key = redemptionKey(row.decisionUrn, hotelId);
  const [[{ value: booking, version }], [details], record] = await Promise.all([
    store.get([key]),
    readDetails(scope, [row]),
    row.policy ? store.read(policies.key(row.policy.policyUrn)) : undefined,
  ]);
  if (!booking || !details || !isUncounted(booking)) return;
  const tally = tallyBooking(booking.redemption, details, record && toPolicy(record));
  const counted = { ...booking, tally };
  await store.commit([
    put(key, counted, { ifVersion: version }),
    ...deltaWrites(countBooking(row, counted)),
  ]);
}
