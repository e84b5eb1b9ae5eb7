/** Whether, and since when, a case needs a person. */
import type { DemandType, Outcome } from '../../base/generated/types.js';
import type { DecisionRow } from '../decisions/collections.js';

/** A decision whose people have no answer yet. */
export interface Waiting {
  decisionUrn: string;
  airport: string;
  /** ALLOW is a shortfall. */
  decision: Outcome;
  demand?: { id?: string; type: DemandType; requested: number };
  /** It cannot be approved any more, though no newer decision asks for its rooms. */
  isSuperseded?: boolean;
}

export interface Wait {
  /** The first decision that needed a person, of those that have followed each other since. */
  since: string;
  /** The queue shows the first: the oldest that can be approved, or else the oldest. */
  decisions: [Waiting, ...Waiting[]];
}

/** Whether it is an escalation, a denial or a shortfall to which nobody has given a final answer. */
export function isUnsettled({ decision, category, settlement, roomsShort }: DecisionRow): boolean {
  if (settlement) return settlement.decision === 'ESCALATE' || roomsShort !== undefined;
  return decision !== 'ALLOW' || category !== undefined;
}

/** Whether a final answer to it could still house somebody. */
export function lacksRooms(row: DecisionRow): boolean {
  return isUnsettled(row) && row.roomsUnbooked !== 0;
}

export function needsPerson(row: DecisionRow): boolean {
  return row.supersededBy === undefined && lacksRooms(row);
}

export function waitingOf(row: DecisionRow, demand?: Waiting['demand']): Waiting {
  return {
    decisionUrn: row.decisionUrn,
    airport: row.case.airport,
    decision: (row.settlement ?? row).decision,
    demand,
    isSuperseded: row.supersededBy !== undefined,
  };
}

/** Null where no decision is left to wait. */
export function waitFor(waiting: readonly Waiting[], since: string): Wait | null {
  const [first, ...others] = [
    ...waiting.filter(({ isSuperseded }) => !isSuperseded),
    ...waiting.filter(({ isSuperseded }) => isSuperseded),
  ];
  return first ? { since, decisions: [first, ...others] } : null;
}

export function isPartOf(wait: Wait | null | undefined, urn: string): wait is Wait {
  return wait?.decisions.some(({ decisionUrn }) => decisionUrn === urn) ?? false;
}

/** The wait of a case without a URN, which has no decision but this one. */
export function ownWait(row: DecisionRow): Wait | null {
  return waitFor(needsPerson(row) ? [waitingOf(row)] : [], row.waitingSince ?? row.at);
}
