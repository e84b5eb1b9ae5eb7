import type { Demand, DisruptionCase, Tier } from '../../base/generated/types.js';
import type { Change } from '../../platform/changes/change.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { compoundId, defineCollection, type Key } from '../../platform/store/collection.js';
import { put, type Write } from '../../platform/store/encoding.js';
import type { Snapshot } from '../../platform/store/store.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { readDetails } from '../decisions/details.js';
import { emptyLedger, withDemand, type Ledger } from './ledger.js';
import { waitAfter } from './next-wait.js';

const MOST_EARLIER_DECISIONS = 200;
/** Without a demand nothing is superseded, so the decisions that wait could pile up. */
const MOST_WAITING = 100;

/** One document for each case and tier, so that no two cases wait for each other. */
const ledgers = defineCollection<Ledger>({
  name: 'caseLedgers',
  expiresAt: (ledger) => ledger.expiresAt,
});

export function ledgerKey(caseUrn: string, tier: Tier): Key<Ledger> {
  return ledgers.key(compoundId(caseUrn, tier));
}

/** A ledger as it was read. */
export interface OpenLedger {
  ledger: Ledger;
  /** The write that stores its next state, on condition that nobody else has. */
  write: (next: Ledger) => Write;
}

/** Reads a case's ledger. A case without a URN has none. */
export async function openLedger(
  scope: TenantScope,
  { urn, tier }: DisruptionCase,
): Promise<OpenLedger | undefined> {
  if (urn === undefined) return undefined;
  const key = ledgerKey(urn, tier);
  const [{ value, version }]: [Snapshot<Ledger>] = await scope.store.get([key]);
  return {
    ledger: value ?? (await ledgerFromLog(scope, urn, tier)),
    write: (next) => put(key, next, { ifVersion: version }),
  };
}

/** Reads a ledger within a change, and works out the wait of one that was stored without it. */
export async function ledgerIn(change: Change, caseUrn: string, tier: Tier): Promise<Ledger> {
  const stored = await change.read(ledgerKey(caseUrn, tier));
  if (stored && (stored.wait !== undefined || stored.waiting.length === 0)) return stored;
  const fromLog = await ledgerFromLog(change.context, caseUrn, tier);
  return stored ? { ...stored, wait: fromLog.wait } : fromLog;
}

/** Runs the steps of one case one after another on this instance, so that they waste no commit. */
export function inTurnOfCase<Result>(
  { writeQueue }: TenantScope,
  { urn, tier }: DisruptionCase,
  work: () => Promise<Result>,
): Promise<Result> {
  return urn === undefined ? work() : writeQueue.run(ledgerKey(urn, tier).path, work);
}

/** Works a ledger out from the decision log, for a case that began under a release which kept none. */
export async function ledgerFromLog(
  scope: TenantScope,
  caseUrn: string,
  tier: Tier,
): Promise<Ledger> {
  const found = await scope.store.page(decisions, {
    where: { caseUrn },
    limit: MOST_EARLIER_DECISIONS,
  });
  const rows = found.map(({ value }) => value).filter((row) => row.case.tier === tier);
  let ledger = emptyLedger(caseUrn, tier);
  for (const row of rows.toReversed()) {
    const [details] = row.roomsRequested === null ? [] : await readDetails(scope, [row]);
    const { roomsRedeemed } = row.activity;
    ledger = {
      ...withDecision(ledger, row, details?.request.demand),
      roomsRedeemed: ledger.roomsRedeemed + roomsRedeemed,
      unpricedRooms: ledger.unpricedRooms + roomsRedeemed,
    };
  }
  return ledger;
}

/** Enters a decision. Its demand is approved only once the decision as a whole is ALLOW. */
export function withDecision(ledger: Ledger, row: DecisionRow, demand: Demand | undefined): Ledger {
  const { decisionUrn, settlement, expiresAt, supersedes } = row;
  const waits = row.pending || (row.decision === 'DENY' && !settlement);
  const entered = {
    ...ledger,
    airports: [...new Set([...ledger.airports, row.case.airport])],
    expiresAt: expiresAt > ledger.expiresAt ? expiresAt : ledger.expiresAt,
    waiting: waits ? [...ledger.waiting, decisionUrn].slice(-MOST_WAITING) : ledger.waiting,
    wait: waitAfter(ledger, row, demand),
    latest: decisionUrn,
  };
  if (!demand) return entered;
  const { id, type = 'INITIAL', roomsRequested: requested } = demand;
  const isAllowed = (settlement ?? row).decision === 'ALLOW';
  const approved = isAllowed ? (settlement?.roomsApproved ?? requested) : null;
  return withDemand(entered, { id, type, decisionUrn, requested, approved, waits, supersedes });
}
