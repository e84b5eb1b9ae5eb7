import type { QueueItem, QueuePage, QueueQuery } from '../../base/generated/types.js';
import { Problem } from '../../base/support/problem.js';
import { airportsInReach, requireAirport } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import { listPage } from '../../platform/store/paging.js';
import type { Query } from '../../platform/store/store.js';
import { findGoverning } from '../../policies/matching/governing.js';
import { hasPolicyChanged } from '../decisions/judge.js';
import { requireRow } from '../decisions/read.js';
import { catchUp, isUnknownToQueue, requeueAll } from './catch-up.js';
import { entryKey, isShownBy, queueEntries, waitingBetween, type QueueEntry } from './entries.js';
import { claimInForce } from './holder.js';
import { confirmWaiting } from './waiting.js';

const MOST_COUNTED = 5000;
const COUNTED_PER_READ = 500;

type Selection = Omit<Query<'airport' | 'caseUrn'>, 'limit'>;

export async function listQueue(context: Context, query: QueueQuery): Promise<QueuePage> {
  const { caller, store } = context;
  if (query.airport !== undefined) requireAirport(caller, 'policies:read', query.airport);
  const airport = query.airport ?? airportsInReach(caller, 'policies:read');
  const selection = {
    where: { airport, caseUrn: query.caseUrn },
    ...waitingBetween(query.from, query.to),
  };
  const isWanted = (entry: QueueEntry): boolean => passes(context, entry, query);

  const isCaughtUp = await catchUp(context);
  const page = await listPage(store, queueEntries, {
    page: query,
    ...selection,
    present: (entries) => entries.map((entry) => (isWanted(entry) ? entry : undefined)),
  });
  const waiting = await confirmWaiting(context, page.items);
  const entries = waiting.map(({ entry }) => entry).filter(isWanted);
  const [items, { total, isWhole }] = await Promise.all([
    Promise.all(entries.map((entry) => toItem(context, entry))),
    count(context, selection, isWanted),
  ]);
  return { total, ...(!(isWhole && isCaughtUp) && { totalIsPartial: true }), ...page, items };
}

export async function getQueueItem(context: Context, urn: string): Promise<QueueItem> {
  const row = await requireRow(context, urn);
  requireAirport(context.caller, 'policies:read', row.case.airport);
  if (isUnknownToQueue(row)) await requeueAll(context, [row]);
  const entry = await context.store.read(entryKey(row));
  if (isShownBy(entry, row)) return toItem(context, entry);
  throw new Problem('NOT_FOUND', `The decision is not in the queue. Read it at /decisions/${urn}.`);
}

/** The filters that have no index. The count reads every entry anyway. */
function passes(context: Context, entry: QueueEntry, query: QueueQuery): boolean {
  const { item } = entry;
  const claim = claimInForce(context, entry);
  return [
    [query.airline, item.case.airline],
    [query.tier, item.case.tier],
    [query.cause, item.cause],
    [query.category, item.category],
    [query.decision, item.decision],
    [query.policyUrn, item.policy?.policyUrn],
    [query.claimed, claim !== null],
    [query.claimedBy, claim?.by],
  ].every(([wanted, actual]) => wanted === undefined || wanted === actual);
}

async function count(
  { store }: Context,
  selection: Selection,
  isWanted: (entry: QueueEntry) => boolean,
): Promise<{ total: number; isWhole: boolean }> {
  let { before } = selection;
  let total = 0;
  for (let reads = 0; reads < MOST_COUNTED; reads += COUNTED_PER_READ) {
    const batch = await store.batch(queueEntries, {
      ...selection,
      before,
      limit: COUNTED_PER_READ,
    });
    total += batch.rows.filter(({ value }) => isWanted(value)).length;
    before = batch.endsAt;
    if (before === undefined) return { total, isWhole: true };
  }
  return { total, isWhole: false };
}

async function toItem(context: Context, entry: QueueEntry): Promise<QueueItem> {
  const { item } = entry;
  const waitedMs = context.now().getTime() - Date.parse(item.waitingSince);
  return {
    ...item,
    waitedSeconds: Math.max(0, Math.floor(waitedMs / 1000)),
    policyChanged: hasPolicyChanged(await findGoverning(context, item.case), item),
    claim: claimInForce(context, entry),
  };
}
