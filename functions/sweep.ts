import { sweepOutcomes } from '../shared/cases/events/outcomes.js';
import { OVERDUE_AFTER_MS, sweepOutboxes } from '../shared/evidence/audit/sweep.js';
import { allDone, forEachTenant } from '../shared/platform/runtime/each-tenant.js';
import type { Runtime } from '../shared/platform/runtime/runtime.js';
import { catchUpWithWindows } from '../shared/policies/lifecycle/catch-up.js';
import { windowBoundaries } from '../shared/policies/lifecycle/collections.js';
import { countInsights } from '../shared/review/insights/count.js';
import { scheduledFunction } from './host/kinds.js';

export default scheduledFunction(async (runtime, host) => {
  await allDone<unknown>([
    publishOverdueEvents(runtime),
    sweepOutcomes(runtime, OVERDUE_AFTER_MS),
    forEachTenant(runtime, windowBoundaries, catchUpWithWindows),
    ...(host === 'deployed' ? [countInsights(runtime)] : []),
  ]);
});

async function publishOverdueEvents(runtime: Runtime): Promise<void> {
  const published = await sweepOutboxes(runtime, OVERDUE_AFTER_MS);
  if (published > 0) runtime.log.warn({ published }, 'Overdue events were published again.');
}
