import { airportsInReach, requireAirport } from '../platform/identity/permissions.js';
import { ENUMS } from '../base/generated/constants.js';
import type { Coverage, CoverageItem, CoverageQuery } from '../base/generated/types.js';
import { policies } from '../policies/lifecycle/collections.js';
import { matchCandidatesFor } from '../rules/hotels/match.js';
import { contextKey } from '../rules/hotels/slots.js';
import type { Context, TenantScope } from '../platform/runtime/context.js';
import { READ_BUDGET, readCursor, writeCursor } from '../platform/store/paging.js';
import { parse } from '../base/validation/validate.js';
import { readAllSlots, readSlotsOf, ROWS_PER_READ } from './read-slots.js';
import { winnerIn, type SlotMap } from './slot-map.js';

const LIST = 'coverage';

interface Survey {
  airports: string[];
  map: SlotMap;
  olderDraftsLeftOut?: true;
}

/** Which policy governs each airport and tier. */
export async function getCoverage(context: Context, query: CoverageQuery): Promise<Coverage> {
  const { airline, gapsOnly, limit = Infinity, cursor } = query;
  const resumeAfter = cursor === undefined ? '' : readCursor(LIST, cursor);
  const chosen = chosenAirports(context, query);
  const { airports, map, olderDraftsLeftOut } = await (chosen
    ? survey(context, chosen, airline)
    : surveyAll(context));

  const rows = airports
    .toSorted()
    .map((airport) => ({ airport, items: coverageAt(map, airport, airline) }))
    .filter(({ items }) => !gapsOnly || items.some(isGap));
  const remaining = rows.filter(({ airport }) => airport > resumeAfter);
  const page = remaining.slice(0, limit);
  const last = page.at(-1);
  return {
    items: page.flatMap(({ items }) => items),
    nextCursor: last && page.length < remaining.length ? writeCursor(LIST, last.airport) : null,
    airports: rows.length,
    gaps: rows.flatMap(({ items }) => items.filter(isGap)).length,
    olderDraftsLeftOut,
  };
}

/** Those of the query or else, for a caller who is bound to airports, their own. */
function chosenAirports({ caller }: Context, query: CoverageQuery): string[] | undefined {
  if (query.airports === undefined) return airportsInReach(caller, 'policies:read');
  const codes = query.airports.split(/[\s,;|]+/).filter(Boolean);
  const { airports } = parse('AirportList', { airports: codes });
  for (const airport of airports) requireAirport(caller, 'policies:read', airport);
  return airports;
}

async function survey(scope: TenantScope, airports: string[], airline?: string): Promise<Survey> {
  const candidates = airports.flatMap((airport) => matchCandidatesFor({ airport, airline }));
  const keys = candidates.map(({ context }) => contextKey(context));
  return { airports, map: await readSlotsOf(scope, keys) };
}

/** A draft's airport counts, since a draft that nobody activated is the likeliest gap. */
async function surveyAll(scope: TenantScope): Promise<Survey> {
  const [map, drafted] = await Promise.all([readAllSlots(scope), airportsOfDrafts(scope)]);
  const governed = [...map.values()].flatMap(({ context }) => context.airport ?? []);
  return { ...drafted, airports: [...new Set([...governed, ...drafted.airports])], map };
}

/** Newest first. Only the drafts that name no further airport count against the budget. */
async function airportsOfDrafts({ store }: TenantScope): Promise<Omit<Survey, 'map'>> {
  const airports = new Set<string>();
  let reads = 0;
  const query = { where: { status: 'DRAFT' }, limit: ROWS_PER_READ };
  for await (const rows of store.scan(policies, query)) {
    for (const { value } of rows) {
      const { airport } = value.content.context;
      if (airport !== undefined) airports.add(airport);
    }
    reads += rows.length;
    const mayGoOn = rows.length === ROWS_PER_READ;
    if (mayGoOn && reads - airports.size > READ_BUDGET) {
      return { airports: [...airports], olderDraftsLeftOut: true };
    }
  }
  return { airports: [...airports] };
}

function coverageAt(map: SlotMap, airport: string, airline?: string): CoverageItem[] {
  const candidates = matchCandidatesFor({ airport, airline });
  return ENUMS.Tier.map((tier) => {
    const winner = winnerIn(map, candidates, tier);
    if (!winner) return { airport, tier, level: null, policyUrn: null, policyName: null };
    const { level, policy } = winner;
    return { airport, tier, level, policyUrn: policy.policyUrn, policyName: policy.name };
  });
}

function isGap({ policyUrn }: CoverageItem): boolean {
  return policyUrn === null;
}
