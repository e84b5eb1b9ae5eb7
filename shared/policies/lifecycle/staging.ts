/** Steps that the lifecycle's changes share. */
import type { Change, ChangeEvent } from '../../platform/changes/change.js';
import type { PolicyContent, PolicyContext } from '../../base/generated/types.js';
import { contextKey } from '../../rules/hotels/slots.js';
import {
  nextBoundary,
  policiesIn,
  slotsAt,
  toTimedSlots,
  type Timetable,
} from '../../rules/hotels/timetable.js';
import { notFound } from '../../base/support/problem.js';
import {
  policies,
  slotsKey,
  slotStateKey,
  versionCounterKey,
  windowBoundaryKey,
  type ContextSlots,
  type PolicyRecord,
} from './collections.js';

export async function readRecord(change: Change, urn: string): Promise<PolicyRecord> {
  const record = await change.read(policies.key(urn));
  if (!record) throw notFound('policy', urn);
  return record;
}

/** A context's slots at the time of the change. */
export async function readSlots(change: Change, context: PolicyContext): Promise<ContextSlots> {
  return slotsAt(await readStoredSlots(change, context), change.at);
}

export async function readStoredSlots(
  change: Change,
  context: PolicyContext,
): Promise<ContextSlots> {
  return (await change.read(slotsKey(context))) ?? { context, holders: {}, policies: [] };
}

interface SlotUpdate {
  /** The versions that are new to the timetable, or were activated again. */
  activated?: readonly PolicyRecord[];
  /** When it took effect, where that was before the change. */
  at?: string;
}

/** Writes a context's new timetable over its `stored` slots, with the state that `asOf` reads. */
export function stageSlots(
  change: Change,
  stored: ContextSlots,
  timetable: Timetable,
  { activated = [], at = change.at }: SlotUpdate = {},
): ContextSlots {
  const { context } = stored;
  const timed = toTimedSlots(timetable);
  const needed = policiesIn(timed);
  const records = new Map([...stored.policies, ...activated].map((one) => [one.policyUrn, one]));
  const kept = [...records.values()].filter(({ policyUrn }) => needed.has(policyUrn));
  const next = { context, ...timed, policies: kept };
  if (kept.length > 0) change.put(slotsKey(context), next);
  else change.remove(slotsKey(context));

  const [wasDue, isDue] = [nextBoundary(stored), nextBoundary(next)];
  if (wasDue !== undefined) change.remove(windowBoundaryKey({ context, at: wasDue }));
  if (isDue !== undefined) {
    const boundary = { context, at: isDue };
    change.put(windowBoundaryKey(boundary), boundary);
  }

  const activations = Object.fromEntries(
    kept.map(({ policyUrn, activatedAt, activatedBy }) => [
      policyUrn,
      { activatedAt, activatedBy },
    ]),
  );
  const writtenAt = at === change.at ? undefined : change.at;
  const state = { context: contextKey(context), at, writtenAt, ...timed, activations };
  change.put(slotStateKey(state, change.era), state);
  return next;
}

export async function nextVersion(change: Change, content: PolicyContent): Promise<number> {
  const key = versionCounterKey(content);
  const latest = ((await change.read(key))?.latest ?? 0) + 1;
  change.put(key, { latest });
  return latest;
}

export function aboutPolicy(
  policyUrn: string,
  { airport }: PolicyContext,
): Pick<ChangeEvent, 'entity' | 'entityUrn' | 'airport'> {
  return { entity: 'policy', entityUrn: policyUrn, airport };
}

/** A draft's fields as its audit entries show them. */
export function auditedFields({
  content,
  status,
  version,
  hash,
  proposedWindow,
}: PolicyRecord): Record<string, unknown> {
  return { ...content, status, version, hash, ...(proposedWindow && { proposedWindow }) };
}
