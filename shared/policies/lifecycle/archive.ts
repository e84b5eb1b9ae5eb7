import { put } from '../../platform/store/encoding.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { chunk } from '../../base/support/objects.js';
import { policies } from './collections.js';
import { toPolicies } from './present.js';

/** Few enough that the largest policies fit into one commit. */
const POLICIES_PER_COMMIT = 50;

/**
 * Marks as ARCHIVED those of the policies that hold no slot, now or later. A rollback rewrites the policy, so
 * one that comes in between fails the precondition, and a late archive never undoes it.
 */
export async function archiveSuperseded(scope: TenantScope, policyUrns: string[]): Promise<void> {
  const { store } = scope;
  for (const urns of chunk([...new Set(policyUrns)], POLICIES_PER_COMMIT)) {
    const snapshots = await store.get(urns.map((urn) => policies.key(urn)));
    const candidates = snapshots.flatMap(({ value: record, version }) =>
      record?.status === 'ACTIVE' ? [{ record, version }] : [],
    );
    const standing = await toPolicies(
      scope,
      candidates.map(({ record }) => record),
    );
    await store.commit(
      candidates
        .filter((_candidate, index) => standing[index]?.status === 'ARCHIVED')
        .map(({ record, version }) =>
          put(
            policies.key(record.policyUrn),
            { ...record, status: 'ARCHIVED' },
            { ifVersion: version },
          ),
        ),
    );
  }
}
