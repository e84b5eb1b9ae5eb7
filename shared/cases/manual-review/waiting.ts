/** Reads what waits, within the caller's airports. */
import { airportsInReach, requireScope } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import { READ_BUDGET } from '../../platform/store/paging.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { needsPerson } from '../ledger/wait.js';
import { catchUp, requeueAll } from './catch-up.js';
import { queueEntries, type QueueEntry } from './entries.js';

/**
 * The decision that waits in each case, oldest first. With `stoppedEarly`, more may wait than these.
 * It may write, to bring in what an earlier release stored.
 */
export async function readWaiting(
  context: Context,
  { airports }: { airports?: readonly string[] } = {},
): Promise<{ rows: DecisionRow[]; stoppedEarly: boolean }> {
  requireScope(context.caller, 'policies:read');
  const reach = airportsInReach(context.caller, 'policies:read');
  const airport = airports?.filter((code) => reach?.includes(code) ?? true) ?? reach;
  const isCaughtUp = await catchUp(context);
  const batch = await context.store.batch(queueEntries, { where: { airport }, limit: READ_BUDGET });
  const rows = await waitingRows(
    context,
    batch.rows.map(({ value }) => value),
  );
  return {
    rows: rows.filter((row) => row !== undefined),
    stoppedEarly: !isCaughtUp || batch.endsAt !== undefined,
  };
}

/**
 * Reads the decisions of some entries. One that waits no longer is undefined. Its entry is mended,
 * since a release without a queue may have settled it.
 */
export async function waitingRows(
  context: Context,
  entries: QueueEntry[],
): Promise<(DecisionRow | undefined)[]> {
  const items = entries.map(({ item }) => item);
  const found = await context.store.get(items.map(({ decisionUrn }) => decisions.key(decisionUrn)));
  const rows = found.map(({ value }) => (value && needsPerson(value) ? value : undefined));
  await requeueAll(
    context,
    items.filter((_item, index) => !rows[index]),
  );
  return rows;
}
