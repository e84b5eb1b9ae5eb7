/** Counts a case as its steps leave it. Nothing here reads the store. */
import type { HotelResult, Outcome } from '../../base/generated/types.js';
import { numberPosition } from '../../platform/store/collection.js';
import type { DecisionRow } from '../decisions/collections.js';
import { countRooms, type Ledger } from '../ledger/ledger.js';
import { lacksRooms } from '../ledger/wait.js';
import { deltaOf, placeOfStep } from './deltas.js';
import { denialLines, denialsIn } from './denials.js';
import { figure, WAIT_BUCKETS, type CaseOutcome, type Figures } from './figures.js';
import { roomsOf, withRestMoved, withTotal } from './portions.js';
import type { CaseTally, Delta, Line } from './stored.js';

/** More than a policy has. It bounds a case that outlives many policies. */
const MOST_RULES = 200;
const WAITING: Record<Outcome, CaseOutcome> = {
  ESCALATE: 'escalated',
  DENY: 'denied',
  ALLOW: 'short',
};

/** A decision, or its settlement. */
export interface CaseStep {
  /** As the step leaves it. */
  row: DecisionRow;
  /** As the step leaves it. A case without a URN has none. */
  ledger: Ledger | undefined;
  hotels: readonly HotelResult[];
}

export interface CountedCase {
  /** To be stored on the case's ledger, or on the decision's row where there is no ledger. */
  tally: CaseTally;
  delta: Delta | undefined;
}

/** Counts a step. Without an earlier tally, the case begins with this decision and all its rooms count. */
export function countCase(before: CaseTally | undefined, step: CaseStep): CountedCase {
  const { row } = step;
  const at = row.settlement?.at ?? row.at;
  const [decided, here] = [placeOfStep(row, row.at), placeOfStep(row, at)];
  const outcome = outcomeAfter(before, step);
  const waitedSince = before ? before.waitsSince : firstWait(step);
  const waits = Object.values(WAITING).includes(outcome);
  const rooms = roomsAfter(before, step);
  const rules = before?.rules ?? [];
  const denials = [...denialsIn(step.hotels)]
    .filter(([rule]) => !rules.includes(rule))
    .slice(0, MOST_RULES - rules.length);
  // Rooms that are still to be approved follow the case to the policy that now decides them.
  const requested = withRestMoved(before?.requested ?? [], roomsOf(before?.approved ?? []), here);

  const tally: CaseTally = {
    firstDecisionUrn: before?.firstDecisionUrn ?? row.decisionUrn,
    steps: (before?.steps ?? 0) + 1,
    place: { ...here, minute: (before?.place ?? decided).minute },
    outcome,
    waitsSince: waits ? (waitedSince ?? at) : undefined,
    requested: withTotal(requested, rooms.requested, decided),
    approved: withTotal(before?.approved ?? [], rooms.approved, here),
    rules: [...rules, ...denials.map(([rule]) => rule)],
  };
  const lines = [
    ...linesOf(tally),
    ...denialLines(decided, denials),
    ...(waitedSince && !waits ? [{ ...here, figures: endedWait(waitedSince, at) }] : []),
  ];
  const sorting = { subject: tally.firstDecisionUrn, order: numberPosition(tally.steps) };
  return { tally, delta: deltaOf(row, sorting, before ? linesOf(before) : [], lines) };
}

/** A case that waits counts as the queue shows it, which may be under another decision than this step's. */
function outcomeAfter(before: CaseTally | undefined, { row, ledger }: CaseStep): CaseOutcome {
  const { decision, settlement } = row;
  if (ledger?.wait) return WAITING[ledger.wait.decisions[0].decision];
  if (lacksRooms(row)) return WAITING[(settlement ?? row).decision];
  if (settlement) return settlement.outcome === 'APPROVED' ? 'approved' : 'rejected';
  // A demand that comes again when its rooms are booked changes nothing.
  if (row.roomsUnbooked === 0 && before && !before.waitsSince) return before.outcome;
  return decision === 'ALLOW' ? 'allowed' : 'approved';
}

/** A case may have waited, and even have been settled, before it is first counted. */
function firstWait({ row, ledger }: CaseStep): string | undefined {
  const own = lacksRooms({ ...row, settlement: undefined }) ? row.at : undefined;
  return ledger?.wait?.since ?? row.waitingSince ?? own;
}

function roomsAfter(
  before: CaseTally | undefined,
  { row, ledger }: CaseStep,
): { requested: number; approved: number } {
  if (ledger) {
    const { roomsRequested, roomsApproved } = countRooms(ledger);
    return { requested: roomsRequested ?? 0, approved: roomsApproved ?? 0 };
  }
  const requested = row.roomsRequested ?? 0;
  const isAllowed = row.decision === 'ALLOW' || row.settlement?.decision === 'ALLOW';
  const granted = row.settlement?.decision === 'ALLOW' ? row.settlement.roomsApproved : null;
  // As in a ledger, a re-evaluation that is not allowed takes no approved rooms away.
  return {
    requested,
    approved: isAllowed ? (granted ?? requested) : roomsOf(before?.approved ?? []),
  };
}

/** The part of a case's figures that a later step can change. */
function linesOf({ place, outcome, requested, approved }: CaseTally): Line[] {
  return [
    { ...place, figures: figure(`cases ${outcome}`, 1) },
    ...requested.map(({ rooms, ...where }) => ({ ...where, figures: { roomsRequested: rooms } })),
    ...approved.map(({ rooms, ...where }) => ({ ...where, figures: { roomsApproved: rooms } })),
  ];
}

function endedWait(since: string, until: string): Figures {
  // The two times may be from instances whose clocks differ.
  const waitedSeconds = Math.max(0, Math.round((Date.parse(until) - Date.parse(since)) / 1000));
  const bucket = WAIT_BUCKETS.find((longest) => longest === null || waitedSeconds <= longest);
  return { waitedSeconds, ...figure(`waits ${bucket ?? null}`, 1) };
}
