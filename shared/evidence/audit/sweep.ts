import { announce } from '../../platform/changes/announce.js';
import { outbox } from '../../platform/changes/collections.js';
import { CLOCK_TOLERANCE_MS } from '../../platform/changes/stamp.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { forEachTenant } from '../../platform/runtime/each-tenant.js';
import type { Runtime } from '../../platform/runtime/runtime.js';

/** Younger rows are most likely on their way. */
export const OVERDUE_AFTER_MS = 30_000;
const BACKED_UP_AFTER_MS = 5 * 60 * 1000;
const ROWS_PER_TENANT = 500;

/** Publishes overdue outbox rows again, so that a lost message loses nothing. Gives their number. */
export async function sweepOutboxes(runtime: Runtime, overdueAfterMs: number): Promise<number> {
  const counts = await forEachTenant(runtime, outbox, (scope) =>
    sweepTenant(scope, overdueAfterMs),
  );
  return counts.reduce((sum, count) => sum + count, 0);
}

async function sweepTenant(scope: TenantScope, overdueAfterMs: number): Promise<number> {
  const pending = await scope.store.page(outbox, { ascending: true, limit: ROWS_PER_TENANT });
  const [oldest] = pending;
  if (!oldest) return 0;
  const ageMs = scope.now().getTime() - Date.parse(oldest.value.record.at);
  // A stamp in the future does not say how long the row has waited.
  const isAgeKnown = ageMs >= -CLOCK_TOLERANCE_MS;
  if (isAgeKnown && Math.max(0, ageMs) < overdueAfterMs) return 0;

  if (ageMs > BACKED_UP_AFTER_MS) {
    scope.log.error(
      { alert: 'OUTBOX_BACKED_UP', tenant: scope.tenant, ageSeconds: Math.round(ageMs / 1000) },
      'Events have waited for their audit entries for more than five minutes.',
    );
  }
  await announce(
    scope,
    pending.map((row) => row.value),
  );
  return pending.length;
}
