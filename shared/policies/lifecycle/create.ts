import { requireAirport } from '../../platform/identity/permissions.js';
import type { Change } from '../../platform/changes/change.js';
import { runChange } from '../../platform/changes/run-change.js';
import type { Policy, PolicyContent, Provenance } from '../../base/generated/types.js';
import { acceptPolicy } from '../../rules/hotels/normalise.js';
import type { Context } from '../../platform/runtime/context.js';
import { hashOf } from '../../base/support/hash.js';
import { newUrn } from '../../base/support/urn.js';
import { policies, type PolicyRecord, type Proposal } from './collections.js';
import { toPolicy } from './present.js';
import { aboutPolicy, auditedFields, nextVersion } from './staging.js';

export function createPolicy(context: Context, input: unknown): Promise<Policy> {
  return runChange(context, async (change) => {
    const content = await acceptPolicy(input, change.settings);
    return toPolicy(await stageDraft(change, content, { source: 'manual' }));
  });
}

/** Adds a new draft to a change. */
export async function stageDraft(
  change: Change,
  content: PolicyContent,
  provenance: Provenance,
  proposal: Proposal = {},
): Promise<PolicyRecord> {
  const { caller, at } = change;
  requireAirport(caller, 'policies:write', content.context.airport);
  const record: PolicyRecord = {
    policyUrn: newUrn('policy'),
    version: await nextVersion(change, content),
    content,
    hash: hashOf(content),
    status: 'DRAFT',
    provenance,
    ...proposal,
    authors: [caller.urn],
    createdAt: at,
    createdBy: caller.urn,
    updatedAt: at,
    updatedBy: caller.urn,
    activatedAt: null,
    activatedBy: null,
  };
  change.put(policies.key(record.policyUrn), record);
  change.record({
    ...aboutPolicy(record.policyUrn, content.context),
    action: 'create',
    before: null,
    after: auditedFields(record),
  });
  return record;
}
