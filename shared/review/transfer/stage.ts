/** Adds a file's policies to a change, through the steps that the single routes take. */
import { requireAirport } from '../../platform/identity/permissions.js';
import type { Change } from '../../platform/changes/change.js';
import { faultIn } from '../../formats/files/entry.js';
import type { FilePolicy } from '../../formats/files/policy-file.js';
import type { FileFault, ImportItem, ImportQuery } from '../../base/generated/types.js';
import { stageActivation } from '../../policies/lifecycle/activate.js';
import { slotsKey, versionCounterKey } from '../../policies/lifecycle/collections.js';
import { stageDraft } from '../../policies/lifecycle/create.js';
import { toPolicy } from '../../policies/lifecycle/present.js';
import { readSlots } from '../../policies/lifecycle/staging.js';
import { takeSlots } from '../../rules/hotels/slots.js';
import { tiersPlaced } from '../../rules/hotels/timetable.js';
import { invalid, Problem } from '../../base/support/problem.js';
import { StoredVersions } from './stored-versions.js';

export async function stagePolicies(
  change: Change,
  policies: FilePolicy[],
  query: ImportQuery,
): Promise<ImportItem[]> {
  await change.prefetch(
    policies.flatMap(({ content }) => [slotsKey(content.context), versionCounterKey(content)]),
  );
  const stored = await StoredVersions.read(change, policies);

  const items: ImportItem[] = [];
  const rejected: RejectedPolicy[] = [];
  for (const policy of policies) {
    try {
      items.push(await stagePolicy(change, policy, stored, query));
    } catch (error) {
      if (!(error instanceof Problem) || error.status >= 500) throw error;
      rejected.push({ code: error.code, fault: faultIn(policy.place, error.message) });
    }
  }
  refuseAll(rejected);
  return items;
}

interface RejectedPolicy {
  code: Problem['code'];
  fault: FileFault;
}

/** With the code that the first would have got alone, and all of them as `errors`. */
function refuseAll(rejected: RejectedPolicy[]): void {
  const [first] = rejected;
  if (!first) return;
  const { message, options } = invalid(rejected.map(({ fault }) => fault));
  throw new Problem(first.code, message, options);
}

async function stagePolicy(
  change: Change,
  policy: FilePolicy,
  stored: StoredVersions,
  { activate = false, dryRun = false }: ImportQuery,
): Promise<ImportItem> {
  const { content, claimedTiers, place } = policy;
  requireAirport(change.caller, 'policies:write', content.context.airport);
  const current = await readSlots(change, content.context);
  const { holders } = current;
  const existing = stored.find(policy, current);
  const record = existing ?? (await stageDraft(change, content, { source: 'import' }));
  if (!existing) stored.add(record);

  const before = toPolicy(record, current);
  // A file knows no windows. It neither ends one nor makes one last, where it only repeats what is there.
  const placed = tiersPlaced(current, record.policyUrn);
  const wanted = claimedTiers.filter((tier) => !placed.includes(tier));
  const { superseded } = takeSlots(holders, record.policyUrn, wanted);
  const after = activate ? await stageActivation(change, record, wanted) : before;
  return {
    row: place.row,
    sheet: place.sheet,
    name: content.name,
    context: content.context,
    tiers: content.tiers,
    hash: record.hash,
    policyUrn: dryRun && record.createdAt === change.at ? null : record.policyUrn,
    version: record.version,
    created: !existing,
    activated: after.activeTiers.length > before.activeTiers.length,
    previousStatus: existing ? before.status : null,
    status: after.status,
    activeTiers: after.activeTiers,
    superseded: activate || dryRun ? superseded : [],
  };
}
