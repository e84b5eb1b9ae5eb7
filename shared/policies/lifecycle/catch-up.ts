/** Writes down the beginnings and ends of windows after they have happened. No read waits for this. */
import type { PolicyContext } from '../../base/generated/types.js';
import type { Change } from '../../platform/changes/change.js';
import { runChange } from '../../platform/changes/run-change.js';
import { actorOf, type Caller } from '../../platform/identity/caller.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { timeRange } from '../../platform/store/collection.js';
import { boundaryOf, laterStates, timetableOf } from '../../rules/hotels/timetable.js';
import { slotsKey, windowBoundaries, type ContextSlots } from './collections.js';
import { readStoredSlots, stageSlots } from './staging.js';
import { standingEvents } from './standing.js';

const CONTEXTS_PER_COMMIT = 200;
/** Of slot documents. With their states and events, they stay well inside one commit. */
const CHARACTERS_PER_COMMIT = 1_000_000;
const MOST_COMMITS_PER_RUN = 20;

/** The actor in the audit entries of what a window did by itself. */
function windowKeeper(tenant: string): Caller {
  const urn = 'urn:nexa:service:windows';
  return { urn, tenant, kind: 'machine', roles: [], grants: [], tokenId: null };
}

/**
 * Stages what has happened to a context since its slots were stored, and gives them as they are now.
 * Every change of slots begins with this, so that the audit trail keeps the order of events.
 */
export async function catchUp(change: Change, context: PolicyContext): Promise<ContextSlots> {
  let current = await readStoredSlots(change, context);
  for (const next of laterStates(current, change.at)) {
    const due = timetableOf(current).windows.filter((window) => boundaryOf(window) === next.at);
    const windowOf = (urn?: string) => due.findLast(({ policyUrn }) => policyUrn === urn);
    const subjects = current.policies.filter(({ policyUrn }) => windowOf(policyUrn));
    for (const event of standingEvents(current, next, subjects)) {
      change.record({
        ...event,
        effectiveAt: next.at,
        actor: actorOf(windowKeeper(change.caller.tenant)),
        ip: null,
        reason: windowOf(event.causedBy ?? event.entityUrn)?.reason ?? null,
      });
    }
    current = stageSlots(change, current, timetableOf(next), { at: next.at });
  }
  return current;
}

/** Catches up with every context of a tenant in which a window has begun or ended. */
export async function catchUpWithWindows(scope: TenantScope): Promise<void> {
  const context = { ...scope, caller: windowKeeper(scope.tenant) };
  for (let commits = 0; commits < MOST_COMMITS_PER_RUN; commits += 1) {
    const due = await dueContexts(scope, CONTEXTS_PER_COMMIT);
    if (due.length === 0) return;
    const wroteAny = await runChange(context, (change) => catchUpWithSome(change, due), {
      needsNoReason: true,
    });
    if (!wroteAny) return;
  }
}

/** The contexts whose stored slots are behind the time, the longest first. */
export async function dueContexts(
  { store, now }: TenantScope,
  limit: number,
): Promise<PolicyContext[]> {
  const range = timeRange(undefined, now().toISOString());
  const rows = await store.page(windowBoundaries, { ...range, ascending: true, limit });
  return rows.map(({ value }) => value.context);
}

async function catchUpWithSome(change: Change, contexts: PolicyContext[]): Promise<boolean> {
  await change.prefetch(contexts.map(slotsKey));
  let characters = 0;
  for (const context of contexts) {
    if (characters > CHARACTERS_PER_COMMIT) break;
    characters += JSON.stringify(await catchUp(change, context)).length;
  }
  return change.events.length > 0;
}
