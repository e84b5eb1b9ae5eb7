/** Reads what waits, within the caller's airports. */
import { airportsInReach, requireScope } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import { READ_BUDGET } from '../../platform/store/paging.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { catchUp, requeueAll } from './catch-up.js';
import { entryKey, isShownBy, queueEntries, type OfCase, type QueueEntry } from './entries.js';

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
  const waiting = await confirmWaiting(
    context,
    batch.rows.map(({ value }) => value),
  );
  return {
    rows: waiting.map(({ row }) => row),
    stoppedEarly: !isCaughtUp || batch.endsAt !== undefined,
  };
}

interface Waiting {
  entry: QueueEntry;
  row: DecisionRow;
}

/**
 * Reads the decisions of some entries. Where one waits no longer, its case is looked at again: it
 * may just have been sent again, or a release without a queue may have left the entry behind.
 */
export async function confirmWaiting(context: Context, entries: QueueEntry[]): Promise<Waiting[]> {
  const confirmed = await withRows(context, entries);
  const outdated = entries
    .map(({ item }) => item)
    .filter((item) => !confirmed.has(entryKey(item).path));
  if (outdated.length > 0) {
    const stored = new Set(
      (await entriesOf(context, outdated)).map(({ item }) => item.decisionUrn),
    );
    await requeueAll(
      context,
      outdated.filter(({ decisionUrn }) => stored.has(decisionUrn)),
    );
    const current = await withRows(context, await entriesOf(context, outdated));
    for (const [path, waiting] of current) confirmed.set(path, waiting);
  }
  return entries.flatMap(({ item }) => {
    const waiting = confirmed.get(entryKey(item).path);
    // A case that has moved to another airport may be out of the caller's reach.
    return waiting?.row.case.airport === item.case.airport ? waiting : [];
  });
}

async function entriesOf({ store }: Context, cases: OfCase[]): Promise<QueueEntry[]> {
  return (await store.get(cases.map(entryKey))).flatMap(({ value }) => value ?? []);
}

/** The entries whose decision waits, by their path. */
async function withRows({ store }: Context, entries: QueueEntry[]): Promise<Map<string, Waiting>> {
  const found = await store.get(entries.map(({ item }) => decisions.key(item.decisionUrn)));
  return new Map(
    entries.flatMap((entry, index) => {
      const row = found[index]?.value;
      return row && isShownBy(entry, row) ? [[entryKey(row).path, { entry, row }] as const] : [];
    }),
  );
}
