import type { CaseWarning, Demand } from '../../base/generated/types.js';
import { plural, quote } from '../../base/support/words.js';
import type { Change } from '../../platform/changes/change.js';
import { airportsInReach } from '../../platform/identity/permissions.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { countRooms, earlierDemand, sparedBy, withWaitEnded, type Ledger } from './ledger.js';
import { roomsUnbooked, withSuperseded } from './next-wait.js';
import { ledgerIn, ledgerKey, withDecision } from './stored.js';
import { ownWait, type Wait } from './wait.js';

/** What a new decision means for its case. */
export interface LedgerEntry {
  warnings: CaseWarning[];
  /** For the decision's row. */
  forRow: Pick<
    DecisionRow,
    'redeemedBefore' | 'roomsRedeemedEarlier' | 'roomsUnbooked' | 'airportsOutOfReach'
  >;
  /** Whether the case needed a person before. */
  didWait: boolean;
  wait: Wait | null;
}

/** Enters a new decision in its case's ledger, and supersedes the decisions that still wait. */
export async function enterDecision(
  change: Change,
  row: DecisionRow,
  demand: Demand | undefined,
  replaces: DecisionRow | undefined,
): Promise<LedgerEntry> {
  if (replaces) await supersede(change, [replaces.decisionUrn], row);
  const { urn, tier } = row.case;
  if (urn === undefined) return withoutLedger(row, replaces);

  const before = await ledgerIn(change, urn, tier);
  const standing = {
    roomsUnbooked: demand && roomsToWaitFor(roomsUnbooked(before, row, demand), row, replaces),
    airportsOutOfReach: waitsOutOfReach(change, before),
  };
  const entered = { ...row, ...standing };
  const superseded = supersededBy(entered, demand, before);
  await supersede(change, superseded, row);
  const wait = withSuperseded(before.wait, superseded);
  const after = {
    ...withDecision({ ...withWaitEnded(before, superseded), wait }, entered, demand),
    isInForce: true,
  };
  change.put(ledgerKey(urn, tier), after);
  const dropped = superseded.filter((older) => older !== row.supersedes);
  return {
    warnings: [
      ...droppedDemands(before, dropped, demand),
      ...repeatedDemand(before, demand),
      ...fewerRoomsLeft(after, entered),
    ],
    // A re-evaluation has the old offers, whose counts still hold the rooms that were booked since.
    forRow: { ...standing, redeemedBefore: replaces?.redeemedBefore ?? before.redeemedAt },
    didWait: Boolean(before.wait),
    wait: after.wait ?? null,
  };
}

/** Short of none, a shortfall goes by its plan, and a re-evaluation by the time of its offers. */
function roomsToWaitFor(
  unbooked: number | undefined,
  { decision, category }: DecisionRow,
  replaces: DecisionRow | undefined,
): number | undefined {
  if (decision === 'ALLOW') return category && unbooked === 0 ? 0 : undefined;
  return replaces && unbooked !== 0 ? replaces.roomsUnbooked : unbooked;
}

function waitsOutOfReach({ caller }: Change, { wait }: Ledger): string[] | undefined {
  const reach = wait && airportsInReach(caller, 'policies:match');
  if (!wait || !reach) return undefined;
  const airports = new Set(wait.decisions.map(({ airport }) => airport));
  const others = [...airports].filter((airport) => !reach.includes(airport));
  return others.length > 0 ? others : undefined;
}

/** A case without a URN has only what a re-evaluation hands on from row to row. */
function withoutLedger(row: DecisionRow, replaces: DecisionRow | undefined): LedgerEntry {
  if (!replaces) return { warnings: [], forRow: {}, didWait: false, wait: ownWait(row) };
  const { activity, roomsRedeemedEarlier = 0, at, waitingSince = at } = replaces;
  return {
    warnings: [],
    forRow: { roomsRedeemedEarlier: roomsRedeemedEarlier + activity.roomsRedeemed },
    didWait: true,
    wait: ownWait({ ...row, waitingSince }),
  };
}

async function supersede(change: Change, urns: string[], newer: DecisionRow): Promise<void> {
  const keys = urns.map((urn) => decisions.key(urn));
  await change.prefetch(keys);
  for (const key of keys) {
    const older = await change.read(key);
    if (older) change.put(key, { ...older, pending: false, supersededBy: newer.decisionUrn });
  }
}

/** The waiting decisions that a new one ends. In a case that never had a demand, only a re-evaluation ends any. */
function supersededBy(row: DecisionRow, demand: Demand | undefined, ledger: Ledger): string[] {
  if (!demand && ledger.demands.length === 0 && row.supersedes === undefined) return [];
  const { supersedes, airportsOutOfReach = [] } = row;
  const sent = demand && { id: demand.id, requested: demand.roomsRequested, supersedes };
  const spared = [
    ...(sent ? sparedBy(ledger, sent) : []),
    ...(ledger.wait?.decisions ?? [])
      .filter(({ airport }) => airportsOutOfReach.includes(airport))
      .map(({ decisionUrn }) => decisionUrn),
  ];
  return ledger.waiting.filter((urn) => !spared.includes(urn));
}

/** Tells the sender of the waiting demands that the new one does not stand in for. */
function droppedDemands(
  { demands }: Ledger,
  superseded: string[],
  next: Demand | undefined,
): CaseWarning[] {
  return demands
    .filter(({ decisionUrn, approved }) => superseded.includes(decisionUrn) && approved === null)
    .filter(
      ({ id, type }) =>
        !(id !== undefined && id === next?.id) && !(type === 'INITIAL' && next?.type === type),
    )
    .map(({ decisionUrn, type, requested }) => ({
      code: 'DEMAND_SUPERSEDED',
      message: `This supersedes ${decisionUrn}, whose ${type} demand for ${plural(requested, 'room')} was not approved yet. If those are still needed and not asked for here, send that demand again.`,
    }));
}

function repeatedDemand(ledger: Ledger, demand: Demand | undefined): CaseWarning[] {
  const { id, requested, approved = null } = earlierDemand(ledger, { id: demand?.id }) ?? {};
  if (approved === null) return [];
  const effect =
    requested === demand?.roomsRequested
      ? 'It counts once.'
      : 'Once approved, this one takes its place.';
  const message = `The demand ${quote(id)} was approved before, for ${plural(approved, 'room')}. ${effect}`;
  return [{ code: 'DEMAND_REPEATED', message, pointer: '/demand/id' }];
}

/** A plan is for the whole demand, also where the case can no longer redeem all of it. */
function fewerRoomsLeft(ledger: Ledger, row: DecisionRow): CaseWarning[] {
  const { roomsRemaining, roomsApproved, roomsRedeemed } = countRooms(ledger);
  const matters = row.decision === 'ALLOW' || row.roomsUnbooked === 0;
  if (!matters || roomsRemaining === null || roomsRemaining >= (row.roomsRequested ?? 1)) return [];
  const message = `The case has ${plural(roomsApproved ?? 0, 'room')} approved and ${roomsRedeemed} redeemed, so only ${roomsRemaining} more can be redeemed.`;
  return [{ code: 'FEWER_ROOMS_LEFT', message }];
}
