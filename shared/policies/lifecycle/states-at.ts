import type { PolicyContext } from '../../base/generated/types.js';
import { EMPTY_HEAD, TENANT_HEAD } from '../../platform/changes/collections.js';
import { positionAsOf } from '../../platform/changes/eras.js';
import { LEASE_MS } from '../../platform/changes/live-reader.js';
import { isInFuture } from '../../platform/changes/stamp.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { contextKey } from '../../rules/hotels/slots.js';
import { slotsAt } from '../../rules/hotels/timetable.js';
import { slotStates, type SlotState } from './collections.js';

/** The slots of each context as they stood at a time, or undefined where none had been filled. */
export async function slotStatesAt(
  scope: TenantScope,
  contexts: readonly PolicyContext[],
  asOf: string,
): Promise<(SlotState | undefined)[]> {
  const before = await boundAt(scope, asOf);
  return Promise.all(
    contexts.map(async (context) => {
      const where = { context: contextKey(context) };
      const [row] = await scope.store.page(slotStates, { where, before, limit: 1 });
      return row && slotsAt(row.value, asOf);
    }),
  );
}

/** A change that is stamped in the future has been made by now, which is all that is known of it. */
async function boundAt(scope: TenantScope, asOf: string): Promise<string | undefined> {
  // A change answers one lease after its commit, so a time within the last lease counts as now.
  const reachesNow = Date.parse(asOf) >= scope.now().getTime() - LEASE_MS;
  const head = (await scope.store.read(TENANT_HEAD)) ?? EMPTY_HEAD;
  return reachesNow && isInFuture(scope, head.at) ? undefined : positionAsOf(head, asOf);
}
