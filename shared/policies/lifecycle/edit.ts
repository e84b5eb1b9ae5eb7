import { requireAirport } from '../../platform/identity/permissions.js';
import type { Change } from '../../platform/changes/change.js';
import { changedFields } from '../../platform/changes/changed-fields.js';
import { runChange } from '../../platform/changes/run-change.js';
import type { Policy, PolicyContent } from '../../base/generated/types.js';
import { acceptPolicy } from '../../rules/hotels/normalise.js';
import type { Context } from '../../platform/runtime/context.js';
import { hashOf } from '../../base/support/hash.js';
import { mergePatch } from '../../base/support/objects.js';
import { Problem } from '../../base/support/problem.js';
import { policies, versionCounterKey, type PolicyRecord } from './collections.js';
import { toPolicy } from './present.js';
import { aboutPolicy, auditedFields, nextVersion, readRecord } from './staging.js';

export interface DraftReference {
  urn: string;
  /** The hashes of which the draft must have one, where the caller sent If-Match. */
  ifMatch?: string[];
}

export function replaceDraft(
  context: Context,
  draft: DraftReference,
  input: unknown,
): Promise<Policy> {
  return editDraft(context, draft, () => input);
}

export function patchDraft(
  context: Context,
  draft: DraftReference,
  patch: unknown,
): Promise<Policy> {
  return editDraft(context, draft, (content) => mergePatch(content, patch));
}

export async function discardDraft(context: Context, draft: DraftReference): Promise<undefined> {
  await runChange(context, async (change) => {
    const record = await readDraft(change, draft);
    change.remove(policies.key(record.policyUrn));
    change.record({
      ...aboutPolicy(record.policyUrn, record.content.context),
      action: 'discard',
      before: auditedFields(record),
      after: null,
    });
  });
}

function editDraft(
  context: Context,
  draft: DraftReference,
  revise: (content: PolicyContent) => unknown,
): Promise<Policy> {
  return runChange(context, async (change) => {
    const before = await readDraft(change, draft);
    const content = await acceptPolicy(revise(before.content), change.settings);
    requireAirport(change.caller, 'policies:write', content.context.airport);
    if (hashOf(content) === before.hash) return toPolicy(before);

    const after = await withContent(change, before, content);
    change.put(policies.key(after.policyUrn), after);
    change.record({
      ...aboutPolicy(after.policyUrn, content.context),
      action: 'update',
      ...changedFields(auditedFields(before), auditedFields(after)),
    });
    return toPolicy(after);
  });
}

async function withContent(
  change: Change,
  record: PolicyRecord,
  content: PolicyContent,
): Promise<PolicyRecord> {
  const { provenance, authors, version } = record;
  const staysInSeries = versionCounterKey(content).id === versionCounterKey(record.content).id;
  const hash = hashOf(content);
  return {
    ...record,
    content,
    hash,
    version: staysInSeries ? version : await nextVersion(change, content),
    provenance: provenance.draftUrn
      ? { ...provenance, edited: hash !== provenance.draftHash }
      : provenance,
    authors: [...new Set([...authors, change.caller.urn])],
    updatedAt: change.at,
    updatedBy: change.caller.urn,
  };
}

async function readDraft(change: Change, { urn, ifMatch }: DraftReference): Promise<PolicyRecord> {
  const record = await readRecord(change, urn);
  requireAirport(change.caller, 'policies:write', record.content.context.airport);
  if (record.status !== 'DRAFT') {
    throw new Problem(
      'NOT_A_DRAFT',
      'This version has been activated, so it never changes. Create a new version instead.',
    );
  }
  if (ifMatch && !ifMatch.includes(record.hash)) {
    throw new Problem(
      'CONFLICT',
      'The draft has changed since it was read. Read it again and send its new ETag as If-Match.',
    );
  }
  return record;
}
