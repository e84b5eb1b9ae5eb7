/** The approvals that an amendment would void, because a verdict is good only while its policy governs. */
import { decisions, type DecisionRow } from '../../cases/decisions/collections.js';
import { LIFETIME_SECONDS } from '../../cases/decisions/verdict.js';
import { auditEntries } from '../../platform/changes/audit-entries.js';
import type { Change } from '../../platform/changes/change.js';
import { positionAfter } from '../../platform/changes/eras.js';
import type { AmendmentPlan } from './plan.js';

const MOST_READ = 500;

/** The decisions of the amended slots whose approval's verdict is still good at `from`, and has rooms left. */
export async function approvalsNotRedeemed(
  { context: { store }, era }: Change,
  { contexts }: AmendmentPlan,
  from: string,
): Promise<DecisionRow[]> {
  if (contexts.length === 0) return [];
  const earliest = new Date(Date.parse(from) - LIFETIME_SECONDS * 1000).toISOString();
  const approvals = await store.page(auditEntries, {
    where: { action: 'approve' },
    after: positionAfter(earliest, era),
    limit: MOST_READ,
  });
  const urns = [...new Set(approvals.map(({ value }) => value.entityUrn))];
  const rows = (await store.get(urns.map((urn) => decisions.key(urn)))).map(({ value }) => value);
  const versions = contexts.flatMap((context) => context.versions);
  const isAmended = ({ policy, case: { airport, tier } }: DecisionRow): boolean =>
    versions.some(
      ({ basedOn, content }) =>
        basedOn.policyUrn === policy?.policyUrn &&
        content.tiers.includes(tier) &&
        (content.context.airport ?? airport) === airport,
    );
  return rows
    .filter((row) => row !== undefined)
    .filter((row) => hasRoomsLeft(row) && isAmended(row));
}

function hasRoomsLeft({ settlement, activity }: DecisionRow): boolean {
  if (settlement?.decision !== 'ALLOW') return false;
  const { roomsApproved } = settlement;
  return roomsApproved === null
    ? activity.redemptions === 0
    : activity.roomsRedeemed < roomsApproved;
}
