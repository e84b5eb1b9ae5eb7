import { decisions } from '../../../shared/cases/decisions/collections.js';
import { ledgerKey } from '../../../shared/cases/ledger/stored.js';
import { entryKey } from '../../../shared/cases/manual-review/entries.js';
import type { TenantScope } from '../../../shared/platform/runtime/context.js';
import { put, remove } from '../../../shared/platform/store/encoding.js';
import type { Decided } from './steps.js';

/** Takes away what the queue added. Release 0.1.0 also kept no ledger, and superseded nothing. */
export async function storeAsEarlier(
  { store }: TenantScope,
  decided: Decided[],
  hadLedgers = true,
) {
  for (const { decisionUrn } of decided) {
    const { waitingSince, ...row } = (await store.read(decisions.key(decisionUrn)))!;
    const pending = row.decision === 'ESCALATE' && !row.settlement;
    const stored = hadLedgers ? row : { ...row, pending, supersededBy: undefined };
    await store.commit([put(decisions.key(decisionUrn), stored), remove(entryKey(row))]);
    if (row.case.urn === undefined) continue;
    const key = ledgerKey(row.case.urn, row.case.tier);
    const ledger = await store.read(key);
    await store.commit([
      ledger && hadLedgers ? put(key, { ...ledger, wait: undefined }) : remove(key),
    ]);
  }
}
