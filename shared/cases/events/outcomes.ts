/** Tells the allocation service what people have done with waiting decisions, through an outbox of its own. */
import type { EvaluateResult, OutcomeEvent, Settlement } from '../../base/generated/types.js';
import { chunk } from '../../base/support/objects.js';
import { jsonMessage, TOPICS } from '../../platform/bus/port.js';
import type { Change } from '../../platform/changes/change.js';
import { runChange } from '../../platform/changes/run-change.js';
import type { Context, TenantScope } from '../../platform/runtime/context.js';
import { forEachTenant } from '../../platform/runtime/each-tenant.js';
import type { Runtime } from '../../platform/runtime/runtime.js';
import { defineCollection, timePosition } from '../../platform/store/collection.js';
import { remove } from '../../platform/store/encoding.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { readDetails } from '../decisions/details.js';

const SWEPT_PER_TENANT = 500;
/** Few enough to hold in memory where each has 1,000 hotels. */
const MESSAGES_PER_PUBLISH = 25;

/** `decisionUrn` is the decision that holds from here on. */
type Outcome = Pick<OutcomeEvent, 'type' | 'decisionUrn' | 'settlement' | 'verdict' | 'wayOut'>;

/** Written in the commit that it tells of, and removed once the bus has it. The hotels stay in the log. */
interface UnpublishedOutcome extends Outcome, Pick<OutcomeEvent, 'eventId' | 'at'> {}

const unpublishedOutcomes = defineCollection<UnpublishedOutcome>({
  name: 'unpublishedOutcomes',
  position: ({ at, eventId }) => timePosition(at, eventId),
});

/** No two changes of a tenant have the same time. */
function eventIdOf({ at }: Change, decisionUrn: string): string {
  return `${decisionUrn}@${at}`;
}

/** Stages the message for an event that the change records about `subject`. */
export function stageOutcome(change: Change, subject: DecisionRow, outcome: Outcome): void {
  const eventId = eventIdOf(change, subject.decisionUrn);
  change.put(unpublishedOutcomes.key(eventId), { ...outcome, eventId, at: change.at });
}

/** Makes a change, and publishes the outcomes that it staged. A failure to publish does not fail it. */
export async function runChangeWithOutcomes<Result>(
  context: Context,
  plan: (change: Change) => Promise<Result>,
): Promise<Result> {
  let eventIds: string[] = [];
  const result = await runChange(context, async (change) => {
    const planned = await plan(change);
    eventIds = change.events.map(({ entityUrn }) => eventIdOf(change, entityUrn));
    return planned;
  });
  try {
    // Read back, since the last attempt was not committed if a twin with its Idempotency-Key won.
    const stored = await context.store.get(eventIds.map((id) => unpublishedOutcomes.key(id)));
    await publish(
      context,
      stored.flatMap(({ value }) => value ?? []),
    );
  } catch (error) {
    context.log.warn({ err: error }, 'An outcome was not published; the sweep will publish it.');
  }
  return result;
}

/** Publishes the outcomes that their requests could not. Gives their number. */
export async function sweepOutcomes(runtime: Runtime, overdueAfterMs: number): Promise<number> {
  const counts = await forEachTenant(runtime, unpublishedOutcomes, async (scope) => {
    const query = { ascending: true, limit: SWEPT_PER_TENANT };
    const overdue = (await scope.store.page(unpublishedOutcomes, query))
      .map(({ value }) => value)
      // A time far in the future does not say how long it has waited.
      .filter(({ at }) => Math.abs(scope.now().getTime() - Date.parse(at)) >= overdueAfterMs);
    await publish(scope, overdue);
    return overdue.length;
  });
  return counts.reduce((sum, count) => sum + count, 0);
}

async function publish(scope: TenantScope, all: UnpublishedOutcome[]): Promise<void> {
  const { bus, store, tenant } = scope;
  for (const outcomes of chunk(all, MESSAGES_PER_PUBLISH)) {
    const events = await toEvents(scope, outcomes);
    const messages = events.map((event) => jsonMessage(event, { tenant, type: event.type }));
    if (messages.length > 0) await bus.publish(TOPICS.policyDecisions, messages);
    await store.commit(outcomes.map(({ eventId }) => remove(unpublishedOutcomes.key(eventId))));
  }
}

/** Leaves out those whose decision has expired. */
async function toEvents(
  scope: TenantScope,
  outcomes: UnpublishedOutcome[],
): Promise<OutcomeEvent[]> {
  const found = await scope.store.get(
    outcomes.map(({ decisionUrn }) => decisions.key(decisionUrn)),
  );
  const known = outcomes.flatMap((outcome, index) => {
    const row = found[index]?.value;
    return row ? { outcome, row } : [];
  });
  const details = await readDetails(
    scope,
    known.map(({ row }) => row),
  );
  return known.flatMap(({ outcome, row }, index) => {
    const result = details[index]?.result;
    if (!result) return [];
    const { settlement } = outcome;
    return {
      ...(settlement ? asSettled(result, settlement) : { ...result, supersedes: row.supersedes }),
      ...outcome,
      tenant: scope.tenant,
      case: row.case,
      requestEventId: row.eventId,
    };
  });
}

/** A settlement in the shape of an answer, so that a subscriber who knows only answers reads it rightly. */
function asSettled(
  { level, policy, hotels }: EvaluateResult,
  settlement: Settlement,
): EvaluateResult {
  const { outcome, decision, by } = settlement;
  const allowed = new Set(settlement.hotelIds);
  return {
    level,
    policy,
    decision,
    summary: `The decision was ${outcome.toLowerCase()} by ${by}.`,
    approvers: decision === 'ESCALATE' ? ['role:OPS_SUPERVISOR'] : [],
    hotels: hotels
      .filter(({ id }) => allowed.has(id))
      .map((hotel) => ({ ...hotel, decision: 'ALLOW' })),
    warnings: [],
  };
}
