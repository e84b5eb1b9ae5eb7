/** The rooms of one case and tier. Every step gives a new ledger, and none reads the store. */
import type { DemandType, Money, RoomCount, Tier } from '../../base/generated/types.js';
import { Problem } from '../../base/support/problem.js';
import { sumByCurrency } from '../../base/support/sum-by-currency.js';
import type { CaseTally } from '../tallies/stored.js';
import type { Wait } from './wait.js';

/** More than any disruption has, and few enough for one document. */
const MOST_DEMANDS = 2000;

/** A demand as the ledger knows it. Decisions with one demand id share one entry. */
export interface LedgerDemand {
  id?: string;
  type: DemandType;
  /** Of the latest decision that made it. */
  decisionUrn: string;
  requested: number;
  /** Null until some rooms are approved. */
  approved: number | null;
  /** Whether that decision still waits for a person. */
  waits: boolean;
}

/** What tells whether a demand was made before. */
export interface SentDemand extends Pick<LedgerDemand, 'id' | 'requested'> {
  /** The decision whose demand it is, where that is re-evaluated. */
  supersedes?: string;
}

export interface Ledger {
  caseUrn: string;
  tier: Tier;
  /** Of its decisions, for who may read it. */
  airports: string[];
  /** When the last of its decisions expires. */
  expiresAt: string;
  /** Oldest first. Those that no longer count are dropped. */
  demands: LedgerDemand[];
  /** The decisions that wait for a person, and that a newer one supersedes. */
  waiting: string[];
  /** What the queue shows. Null where nobody is needed, and left out by a release that had no queue. */
  wait?: Wait | null;
  /** Its newest decision. */
  latest?: string;
  /** False while all its verdicts are from a release that kept no ledger. */
  isInForce: boolean;
  roomsRedeemed: number;
  /** The same rooms, by hotel. A vendor's hotel has its provider in front, whatever a decision calls it. */
  redeemedAt: [hotelId: string, rooms: number][];
  cost: Money[];
  unpricedRooms: number;
  /** How the insights have counted it. */
  tally?: CaseTally;
}

export function emptyLedger(caseUrn: string, tier: Tier): Ledger {
  return {
    caseUrn,
    tier,
    airports: [],
    expiresAt: '',
    demands: [],
    waiting: [],
    wait: null,
    isInForce: false,
    roomsRedeemed: 0,
    redeemedAt: [],
    cost: [],
    unpricedRooms: 0,
  };
}

/** Counts a ledger's rooms. A case that never had a demand has no limit, which shows as null. */
export function countRooms({ demands, roomsRedeemed, cost, unpricedRooms }: Ledger): RoomCount {
  const redeemed = { roomsRedeemed, cost, unpricedRooms };
  if (demands.length === 0)
    return { roomsRequested: null, roomsApproved: null, roomsRemaining: null, ...redeemed };

  const initial = demands.filter(({ type }) => type === 'INITIAL');
  const topUps = demands.filter((demand) => demand.type === 'INCREMENTAL' && isOpen(demand));
  const roomsApproved = topUps.reduce(
    (sum, { approved }) => sum + (approved ?? 0),
    initial.findLast(({ approved }) => approved !== null)?.approved ?? 0,
  );
  return {
    roomsRequested: topUps.reduce(
      (sum, { requested }) => sum + requested,
      initial.at(-1)?.requested ?? 0,
    ),
    roomsApproved,
    roomsRemaining: Math.max(0, roomsApproved - roomsRedeemed),
    ...redeemed,
  };
}

function isOpen({ approved, waits }: LedgerDemand): boolean {
  return approved !== null || waits;
}

/** The entry that a demand has already, under its id or the decision that is re-evaluated. */
export function earlierDemand(
  { demands }: Ledger,
  { id, supersedes }: Omit<SentDemand, 'requested'>,
): LedgerDemand | undefined {
  return demands.find((demand) =>
    id === undefined ? demand.decisionUrn === supersedes : demand.id === id,
  );
}

/** Whether this demand, with these rooms, was approved before. */
export function isRepeat(ledger: Ledger, sent: SentDemand): boolean {
  const earlier = earlierDemand(ledger, sent);
  return earlier?.requested === sent.requested && earlier.approved !== null;
}

/** The decisions whose wait a demand does not end. One that only comes again ends no other demand's. */
export function sparedBy(ledger: Ledger, sent: SentDemand): string[] {
  if (sent.supersedes === undefined && !isRepeat(ledger, sent)) return [];
  const earlier = earlierDemand(ledger, sent);
  return ledger.demands.filter((other) => other !== earlier).map((other) => other.decisionUrn);
}

/** Adds a demand. One that comes again keeps its type, and what was approved of it. */
export function withDemand(ledger: Ledger, sent: LedgerDemand & SentDemand): Ledger {
  const { supersedes, ...demand } = sent;
  const earlier = earlierDemand(ledger, sent);
  if (!earlier) return withDemands(ledger, [...ledger.demands, demand]);

  const { type } = earlier;
  const replacing = (next: LedgerDemand): LedgerDemand[] =>
    ledger.demands.map((other) => (other === earlier ? next : other));
  // A repeat keeps its place and its rooms, so that an old message which comes again changes nothing.
  if (isRepeat(ledger, sent)) {
    return withDemands(ledger, replacing({ ...demand, type, approved: earlier.approved }));
  }
  if (type === 'INCREMENTAL') {
    return withDemands(
      ledger,
      replacing({ ...demand, type, approved: demand.approved ?? earlier.approved }),
    );
  }
  return withDemands(ledger, [...replacing({ ...earlier, id: undefined }), { ...demand, type }]);
}

/** Ends the wait of some decisions. With `approved`, their demand is granted that many rooms. */
export function withWaitEnded(
  ledger: Ledger,
  decisionUrns: readonly string[],
  approved?: number,
): Ledger {
  const demands = ledger.demands.map((demand) =>
    decisionUrns.includes(demand.decisionUrn)
      ? { ...demand, waits: false, approved: approved ?? demand.approved }
      : demand,
  );
  return withDemands(
    { ...ledger, waiting: ledger.waiting.filter((urn) => !decisionUrns.includes(urn)) },
    demands,
  );
}

/** Drops the demands that can no longer count. The newest stays, to show that there was one. */
function withDemands(ledger: Ledger, all: LedgerDemand[]): Ledger {
  const inForce = all.findLastIndex(
    ({ type, approved }) => type === 'INITIAL' && approved !== null,
  );
  const latestInitial = all.findLastIndex(({ type }) => type === 'INITIAL');
  const demands = all.filter((demand, index) => {
    if (demand.id !== undefined || index === all.length - 1 || index === latestInitial) return true;
    return isOpen(demand) && (demand.type === 'INCREMENTAL' || index >= inForce);
  });
  if (demands.length > MOST_DEMANDS) {
    throw new Problem(
      'TOO_LARGE',
      `The case is over the limit of ${MOST_DEMANDS.toLocaleString('en')} demands. Give each disruption a case.urn of its own.`,
    );
  }
  return { ...ledger, demands };
}

/** Counts a booking. Negative rooms and a negative cost give one back. */
export function withBooking(
  ledger: Ledger,
  hotelId: string,
  rooms: number,
  cost: Money | undefined,
): Ledger {
  const redeemedAt = new Map(ledger.redeemedAt);
  redeemedAt.set(hotelId, (redeemedAt.get(hotelId) ?? 0) + rooms);
  return {
    ...ledger,
    roomsRedeemed: ledger.roomsRedeemed + rooms,
    redeemedAt: [...redeemedAt].filter(([, count]) => count !== 0),
    cost: cost ? netCost([...ledger.cost, cost]) : ledger.cost,
    unpricedRooms: ledger.unpricedRooms + (cost ? 0 : rooms),
  };
}

/** The sum in each currency, without those that come to nothing. */
export function netCost(amounts: readonly Money[]): Money[] {
  return sumByCurrency(amounts).filter(({ amount }) => amount !== 0);
}
