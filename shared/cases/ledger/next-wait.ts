/** What a new decision does to the wait of its case. */
import type { Demand } from '../../base/generated/types.js';
import type { DecisionRow } from '../decisions/collections.js';
import { countRooms, earlierDemand, isRepeat, type Ledger } from './ledger.js';
import { lacksRooms, waitFor, waitingOf, type Wait, type Waiting } from './wait.js';

/** Far more unanswered demands than a case has, and few enough for its ledger's document. */
const MOST_WAITING_DEMANDS = 200;

/** A decision takes the place of those that it stands in for, and the case keeps the time that it has waited. */
export function waitAfter(ledger: Ledger, row: DecisionRow, sent: Demand | undefined): Wait | null {
  const demand = sent && asEntered(ledger, row, sent);
  const { supersedes, airportsOutOfReach = [] } = row;
  const comesAgain = supersedes !== undefined || (demand !== undefined && isRepeat(ledger, demand));
  const kept = (ledger.wait?.decisions ?? []).filter(
    (older) =>
      airportsOutOfReach.includes(older.airport) ||
      (older.decisionUrn !== supersedes && !standsIn(demand, older, comesAgain)),
  );
  const waiting = lacksRooms(row) ? [...kept, waitingOf(row, demand)] : kept;
  return waitFor(waiting.slice(-MOST_WAITING_DEMANDS), ledger.wait?.since ?? row.at);
}

/** A demand that comes again keeps the type that it had. */
function asEntered(
  ledger: Ledger,
  { supersedes }: DecisionRow,
  { id, type = 'INITIAL', roomsRequested }: Demand,
): NonNullable<Waiting['demand']> {
  const earlier = earlierDemand(ledger, { id, supersedes });
  return { id, type: earlier?.type ?? type, requested: roomsRequested };
}

/** Whether a new demand, or the lack of one, is about the people of a decision that waits. */
function standsIn(next: Waiting['demand'], older: Waiting, comesAgain: boolean): boolean {
  const { demand, decision } = older;
  if (!demand) return true;
  if (!next) return false;
  if (demand.id !== undefined && demand.id === next.id) return true;
  if (comesAgain || demand.type !== next.type) return false;
  if (next.type === 'INITIAL') return true;
  // Without ids, the same top-up is taken for a resend, unless the ledger counts both.
  const lackIds = demand.id === undefined && next.id === undefined;
  return lackIds && demand.requested === next.requested && decision !== 'ALLOW';
}

export function withSuperseded(wait: Wait | null | undefined, urns: string[]): Wait | null {
  if (!wait) return null;
  const marked = wait.decisions.map((waiting) =>
    urns.includes(waiting.decisionUrn) ? { ...waiting, isSuperseded: true } : waiting,
  );
  return waitFor(marked, wait.since);
}

/**
 * The rooms that a new verdict could still book, of a demand which asks for no more than one that was
 * approved before. Undefined for any other demand, and where that is all of them.
 */
export function roomsUnbooked(ledger: Ledger, row: DecisionRow, sent: Demand): number | undefined {
  const demand = { ...asEntered(ledger, row, sent), supersedes: row.supersedes };
  const { roomsApproved, roomsRedeemed, roomsRemaining } = countRooms(ledger);
  const repeats = isRepeat(ledger, demand);
  if (repeats && roomsRemaining === 0) return 0;

  const inForce = ledger.demands.findLast(
    ({ type, approved }) => type === 'INITIAL' && approved !== null,
  );
  const replaced = demand.type === 'INITIAL' ? inForce : undefined;
  const earlier = repeats ? earlierDemand(ledger, demand) : replaced;
  if (!earlier || demand.requested > earlier.requested) return undefined;
  const ofOthers = (roomsApproved ?? 0) - (earlier.approved ?? 0);
  const left = Math.max(0, demand.requested + ofOthers - roomsRedeemed);
  return left < demand.requested ? left : undefined;
}
