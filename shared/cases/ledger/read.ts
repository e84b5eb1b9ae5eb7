import { ENUMS } from '../../base/generated/constants.js';
import type { CaseRecord, CaseTier, RoomCount } from '../../base/generated/types.js';
import { notFound } from '../../base/support/problem.js';
import { airportsInReach, outOfReach } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import { listDecisions } from '../decisions/read.js';
import { countRooms, netCost } from './ledger.js';
import { ledgerFromLog, ledgerKey } from './stored.js';

const MOST_DECISIONS = 200;

/** Reads a case's rooms, cost and decisions. An airport operator sees the tiers at their airports. */
export async function getCase(context: Context, caseUrn: string): Promise<CaseRecord> {
  const [snapshots, page] = await Promise.all([
    context.store.get(ENUMS.Tier.map((tier) => ledgerKey(caseUrn, tier))),
    listDecisions(context, { caseUrn, limit: MOST_DECISIONS }),
  ]);
  const ledgers = await Promise.all(
    ENUMS.Tier.flatMap((tier, index) => {
      const stored = snapshots[index]?.value;
      if (stored) return Promise.resolve(stored);
      return page.items.some((row) => row.case.tier === tier)
        ? ledgerFromLog(context, caseUrn, tier)
        : [];
    }),
  );
  const [first] = ledgers;
  if (!first) throw notFound('case', caseUrn);
  const reach = airportsInReach(context.caller, 'policies:read');
  const tiers = ledgers
    .filter(({ airports }) => !reach || airports.some((airport) => reach.includes(airport)))
    .map((ledger): CaseTier => ({ tier: ledger.tier, ...countRooms(ledger) }));
  if (tiers.length === 0)
    throw outOfReach(context.caller, 'policies:read', first.airports.join(', '));
  return {
    caseUrn,
    ...totalOf(tiers),
    tiers,
    decisions: page.items,
    moreDecisions: page.nextCursor !== null,
  };
}

function totalOf(tiers: RoomCount[]): RoomCount {
  const sum = (field: Exclude<keyof RoomCount, 'cost'>): number | null => {
    const counts = tiers.flatMap((tier) => tier[field] ?? []);
    return counts.length === 0 ? null : counts.reduce((total, count) => total + count);
  };
  return {
    roomsRequested: sum('roomsRequested'),
    roomsApproved: sum('roomsApproved'),
    roomsRedeemed: sum('roomsRedeemed') ?? 0,
    roomsRemaining: sum('roomsRemaining'),
    cost: netCost(tiers.flatMap(({ cost }) => cost)),
    unpricedRooms: sum('unpricedRooms') ?? 0,
  };
}
