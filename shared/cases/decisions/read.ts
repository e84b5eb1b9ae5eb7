import { airportsInReach, requireAirport } from '../../platform/identity/permissions.js';
import type {
  DecisionPage,
  DecisionQuery,
  DecisionRecord,
  DecisionSummary,
  EvaluateResult,
} from '../../base/generated/types.js';
import type { Context, TenantScope } from '../../platform/runtime/context.js';
import { timeRange, type DefinedCollection } from '../../platform/store/collection.js';
import { listPage } from '../../platform/store/paging.js';
import { notFound } from '../../base/support/problem.js';
import { allocationNotes, decisions, redemptions, type DecisionRow } from './collections.js';
import { readDetails, type DecisionDetails } from './details.js';

/** As many as a decision can have hotels, so that no redemption is left out. */
const MOST_FOLLOW_UPS = 1000;

export function listDecisions(context: Context, query: DecisionQuery): Promise<DecisionPage> {
  const { caseUrn, policyUrn, decision, caller, pending, from, to } = query;
  if (query.airport !== undefined) requireAirport(context.caller, 'policies:read', query.airport);
  const airport = query.airport ?? airportsInReach(context.caller, 'policies:read');
  return listPage(context.store, decisions, {
    page: query,
    where: { caseUrn, policyUrn, decision, caller, airport, pending: pending?.toString() },
    ...timeRange(from, to),
    present: (rows) => rows.map(toSummary),
  });
}

export async function getDecision(context: Context, urn: string): Promise<DecisionRecord> {
  const row = await requireRow(context, urn);
  const { airport } = row.case;
  requireAirport(context.caller, 'policies:read', airport);

  const { activity } = row;
  const [{ request, result }, redeemed, noted] = await Promise.all([
    requireDetails(context, row),
    activity.redemptions > 0 ? followUps(context, redemptions, urn) : [],
    activity.completions + activity.overrides > 0 ? followUps(context, allocationNotes, urn) : [],
  ]);
  const mayRedeem = airportsInReach(context.caller, 'policies:match')?.includes(airport) ?? true;
  return {
    ...toSummary(row),
    ...result,
    plan: result.plan,
    settlement: row.settlement,
    verdict: mayRedeem ? (row.verdict ?? result.verdict) : undefined,
    request,
    redemptions: redeemed.map(({ redemption }) => redemption),
    allocations: noted.map(({ note }) => note),
  };
}

/** Reads the answer that evaluate gave, for a request or an event that comes again. */
export async function readFirstAnswer(scope: TenantScope, urn: string): Promise<EvaluateResult> {
  return (await requireDetails(scope, await requireRow(scope, urn))).result;
}

export async function requireDetails(
  scope: TenantScope,
  row: DecisionRow,
): Promise<DecisionDetails> {
  const [details] = await readDetails(scope, [row]);
  if (!details) throw notFound('decision', row.decisionUrn);
  return details;
}

export function toSummary(row: DecisionRow): DecisionSummary {
  const { detailParts, redeemedBefore, roomsRedeemedEarlier, waitingSince, ...rest } = row;
  const { roomsUnbooked, roomsShort, airportsOutOfReach, ...shown } = rest;
  const { tally, verdict, settlement, ...summary } = shown;
  if (!settlement) return summary;
  const { hotelIds, ...brief } = settlement;
  return { ...summary, settlement: brief };
}

export async function requireRow({ store }: TenantScope, urn: string): Promise<DecisionRow> {
  const row = await store.read(decisions.key(urn));
  if (!row) throw notFound('decision', urn);
  return row;
}

async function followUps<Value>(
  { store }: TenantScope,
  collection: DefinedCollection<Value, 'decisionUrn'>,
  decisionUrn: string,
): Promise<Value[]> {
  const rows = await store.page(collection, { where: { decisionUrn }, limit: MOST_FOLLOW_UPS });
  return rows.map(({ value }) => value).toReversed();
}
