import type { Policy } from '../../base/generated/types.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { explainPolicy } from '../../rules/hotels/explain.js';
import { contextKey } from '../../rules/hotels/slots.js';
import type { TimedSlots } from '../../rules/hotels/timetable.js';
import { slots, type PolicyRecord } from './collections.js';
import { slotsNow } from './slots-now.js';
import { standingOf } from './standing.js';

/** A record as callers see it. The slots are the truth, so status and activeTiers come from them. */
export function toPolicy(record: PolicyRecord, timed: TimedSlots = { holders: {} }): Policy {
  const { policyUrn, version, content, status, authors, placement, ...details } = record;
  return {
    policyUrn,
    version,
    ...standingOf(record, timed),
    ...content,
    explanation: explainPolicy(content),
    ...details,
  };
}

/** Presents records with one batched read of the slots that they may hold. */
export async function toPolicies(scope: TenantScope, records: PolicyRecord[]): Promise<Policy[]> {
  const mayHoldSlots = records.filter(({ status }) => status === 'ACTIVE');
  const contexts = [...new Set(mayHoldSlots.map(({ content }) => contextKey(content.context)))];
  const snapshots = await scope.store.get(contexts.map((context) => slots.key(context)));
  const slotsByContext = new Map(
    contexts.map((context, index) => [context, slotsNow(scope, snapshots[index]?.value)]),
  );
  return records.map((record) =>
    toPolicy(record, slotsByContext.get(contextKey(record.content.context))),
  );
}
