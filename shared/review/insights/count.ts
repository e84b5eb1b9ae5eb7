/** The background work that keeps the counters up to date. */
import { decisions } from '../../cases/decisions/collections.js';
import { deltas } from '../../cases/tallies/stored.js';
import { forEachTenant } from '../../platform/runtime/each-tenant.js';
import type { Runtime } from '../../platform/runtime/runtime.js';
import { catchUp } from './catch-up.js';
import { foldDeltas } from './fold.js';

/** A run is over before the next minute's begins. */
const RUN_FOR_MS = 50_000;
const BUSY_AFTER_MS = 50;
const BUSY_REST_MS = 2000;

interface Run {
  /** How long it may go on for. */
  forMs?: number;
  /** Passes over tenants without a new step. It is for a host which knows that all have caught up. */
  onlyNewSteps?: boolean;
}

/** Brings every tenant's counters up to date. Gives false where time ran out first. */
export async function countInsights(runtime: Runtime, run: Run = {}): Promise<boolean> {
  const { forMs = RUN_FOR_MS, onlyNewSteps = false } = run;
  const endsAt = performance.now() + forMs;
  const isLate = (): boolean => performance.now() > endsAt;
  const done = await forEachTenant(runtime, onlyNewSteps ? deltas : decisions, async (scope) => {
    if (await foldDeltas(scope, isLate)) return catchUp(scope, isLate);
    scope.log.warn({ tenant: scope.tenant }, 'Counting ran out of time, so the insights trail.');
    return false;
  });
  return done.every(Boolean);
}

/**
 * Gives a turn of counting, for a host that answers requests too and takes one every `everyMs`. Under
 * load it lets turns pass, since a larger batch costs little more.
 */
export function countingInTurns(runtime: Runtime, everyMs: number): () => Promise<void> {
  let isUpToDate = false;
  let restsUntil = 0;
  return async () => {
    const startedAt = performance.now();
    if (startedAt < restsUntil) return;
    try {
      isUpToDate = await countInsights(runtime, { forMs: everyMs, onlyNewSteps: isUpToDate });
    } catch (error) {
      isUpToDate = false;
      runtime.log.error(
        { err: error },
        'Counting for the insights failed, and will be tried again.',
      );
    }
    const wasBusy = isUpToDate && performance.now() - startedAt > BUSY_AFTER_MS;
    restsUntil = wasBusy ? performance.now() + BUSY_REST_MS : 0;
  };
}
