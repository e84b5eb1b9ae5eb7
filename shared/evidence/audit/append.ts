import { publishEvents, type Announcement } from '../../platform/changes/announce.js';
import { outbox, type OutboxRow } from '../../platform/changes/collections.js';
import { inEra } from '../../platform/changes/eras.js';
import type { AuditEntry } from '../../base/generated/types.js';
import { archiveSuperseded } from '../../policies/lifecycle/archive.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import {
  MAX_COMMIT_BYTES,
  put,
  remove,
  sizeOf,
  type Write,
} from '../../platform/store/encoding.js';
import { retryOnConflict } from '../../platform/store/retry.js';
import { hashOf } from '../../base/support/hash.js';
import { auditEntryKey } from '../../platform/changes/audit-entries.js';
import { CHAIN_HEAD, EMPTY_CHAIN, type ChainHead } from './collections.js';

const ROWS_PER_COMMIT = 250;

/**
 * Turns all of a tenant's pending events into audit entries, in order, and archives what they
 * superseded. The outbox alone says what is due, so running twice, late or out of order is harmless.
 */
export function appendPendingEvents(scope: TenantScope, announced: Announcement): Promise<void> {
  return scope.writeQueue.run(CHAIN_HEAD.path, async () => {
    let moreAreDue = true;
    while (moreAreDue) moreAreDue = await retryOnConflict(() => appendBatch(scope, announced));
  });
}

async function appendBatch(scope: TenantScope, announced: Announcement): Promise<boolean> {
  const [chain] = await scope.store.get([CHAIN_HEAD]);
  const pending = await scope.store.page(outbox, { ascending: true, limit: ROWS_PER_COMMIT });
  if (pending.length === 0) return false;

  const { rows, writes, head } = extendChain(
    chain.value ?? EMPTY_CHAIN,
    pending.map((row) => row.value),
  );
  // Both come before the commit, because the rows are the only reminder that they are due.
  await archiveSuperseded(
    scope,
    rows.flatMap(({ record }) => (record.action === 'archive' ? [record.entityUrn] : [])),
  );
  await publishEvents(
    scope,
    rows.filter(({ revision }) => revision < announced.from || revision > announced.to),
  );
  await scope.store.commit([put(CHAIN_HEAD, head, { ifVersion: chain.version }), ...writes]);
  return rows.length < pending.length || pending.length === ROWS_PER_COMMIT;
}

/** Takes as many rows as fit easily into one commit. */
function extendChain(
  start: ChainHead,
  pending: OutboxRow[],
): { rows: OutboxRow[]; writes: Write[]; head: ChainHead } {
  const extended = { rows: [] as OutboxRow[], writes: [] as Write[], head: start };
  let bytes = 0;
  for (const row of pending) {
    if (bytes > MAX_COMMIT_BYTES / 2) break;
    const key = auditEntryKey(row.eventId);
    const unsealed = {
      urn: key.id,
      ...row.record,
      sequence: row.revision,
      previousHash: extended.head.hash,
    };
    const entry: AuditEntry = { ...unsealed, hash: hashOf(unsealed) };
    const write = put(inEra(key, row.era ?? 0), entry);
    bytes += sizeOf(write);
    extended.rows.push(row);
    extended.writes.push(write, remove(outbox.key(row.eventId)));
    extended.head = { sequence: entry.sequence, hash: entry.hash };
  }
  return extended;
}
