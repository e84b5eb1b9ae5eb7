import type {
  BulkRequest,
  BulkResult,
  EvaluateRequest,
  EvaluateResult,
  PolicyContent,
} from '../../base/generated/types.js';
import { localCurrency } from '../../base/reference/currencies.js';
import { notFound } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import { actorOf } from '../../platform/identity/caller.js';
import { requireAirport } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { detailsIn, type DecisionDetails } from '../decisions/details.js';
import { confirmGoverning } from '../decisions/judge.js';
import { stageDecision } from '../decisions/record.js';
import { stageOutcome } from '../events/outcomes.js';
import { needsPerson } from '../ledger/wait.js';
import { forEachDecision, type Done } from './bulk.js';
import { readDecided } from './describe.js';
import { requireFreeInQueue } from './in-queue.js';

/** Decides waiting cases again, with their logged requests and today's policies. */
export function reevaluateMany(context: Context, request: BulkRequest): Promise<BulkResult> {
  return forEachDecision(context, 'A re-evaluation', request, async (change, urn) => {
    const row = await change.read(decisions.key(urn));
    if (!row) throw notFound('decision', urn);
    requireAirport(context.caller, 'policies:match', row.case.airport);

    const newer = row.supersededBy && (await change.read(decisions.key(row.supersededBy)));
    if (newer && newer.supersedes === urn && newer.caller === context.caller.urn) {
      return { ...toDone(newer, (await detailsIn(change, newer)).result), repeated: true };
    }
    await requireFreeInQueue(change, row, request);
    return stageReevaluation(change, row);
  });
}

/**
 * A logged request, fit to be decided by another policy. The tenant's exchange rates of the time
 * make way for today's, and the request's own hold only for the currency that they were given in.
 */
export function requestToReevaluate(
  { request, result }: DecisionDetails,
  policies: Record<'earlier' | 'today', Pick<PolicyContent, 'currency'> | undefined>,
): EvaluateRequest {
  const { fxRates = {}, ...rest } = request;
  const local = localCurrency(request.case);
  if ((policies.earlier?.currency ?? local) !== (policies.today?.currency ?? local)) return rest;
  const own = Object.entries(fxRates).filter(
    ([code]) =>
      !result.exchangeRates?.some(({ from, source }) => from === code && source === 'SETTINGS'),
  );
  return own.length > 0 ? { ...rest, fxRates: Object.fromEntries(own) } : rest;
}

async function stageReevaluation(change: Change, old: DecisionRow): Promise<Done> {
  const { airport } = old.case;
  const decided = await readDecided(change, old);
  const governing = await confirmGoverning(change.context, old.case);
  const request = requestToReevaluate(decided, {
    earlier: decided.policy,
    today: governing.winner?.policy,
  });
  const origin = { eventId: old.eventId, replaces: old };
  const { row, result } = await stageDecision(change, governing, { request, warnings: [] }, origin);

  const stateOf = ({ decision, policy }: DecisionRow): Record<string, unknown> => ({
    decision,
    policyUrn: policy?.policyUrn ?? null,
  });
  change.record({
    entity: 'decision',
    entityUrn: old.decisionUrn,
    airport,
    action: 'reevaluate',
    actor: actorOf(change.caller, airport, 'policies:match'),
    before: stateOf(old),
    after: { ...stateOf(row), supersededBy: row.decisionUrn },
  });
  stageOutcome(change, old, { type: 'decision.reevaluated', decisionUrn: row.decisionUrn });
  return toDone(row, result);
}

function toDone(row: DecisionRow, { verdict }: EvaluateResult): Done {
  return {
    newDecisionUrn: row.decisionUrn,
    decision: row.decision,
    waits: needsPerson(row),
    plan: row.plan,
    verdict,
  };
}
