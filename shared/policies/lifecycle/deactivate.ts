import { requireAirport } from '../../platform/identity/permissions.js';
import { runChange } from '../../platform/changes/run-change.js';
import type { Policy } from '../../base/generated/types.js';
import { timetableOf, withoutPolicy } from '../../rules/hotels/timetable.js';
import type { Context } from '../../platform/runtime/context.js';
import { Problem } from '../../base/support/problem.js';
import { catchUp } from './catch-up.js';
import { policies, type PolicyRecord } from './collections.js';
import { toPolicy } from './present.js';
import { readRecord, stageSlots } from './staging.js';
import { standingEvents, standingOf } from './standing.js';

/** Takes a version out of its slots and its windows. Slots that it held by a window go back. */
export function deactivatePolicy(context: Context, urn: string): Promise<Policy> {
  return runChange(context, async (change) => {
    const record = await readRecord(change, urn);
    const place = record.content.context;
    requireAirport(change.caller, 'policies:activate', place.airport);
    const before = await catchUp(change, place);
    const { status } = standingOf(record, before);
    if (status === 'DRAFT' || status === 'ARCHIVED') {
      throw new Problem(
        'NOT_ACTIVE',
        `The policy is ${status}, so there is nothing to deactivate.`,
      );
    }
    change.requireReason('A deactivation');

    const archived: PolicyRecord = { ...record, status: 'ARCHIVED' };
    change.put(policies.key(urn), archived);
    const after = stageSlots(change, before, withoutPolicy(timetableOf(before), urn));
    for (const event of standingEvents(before, after, [record])) {
      change.record(event.entityUrn === urn ? { ...event, action: 'deactivate' } : event);
    }
    return toPolicy(archived);
  });
}
