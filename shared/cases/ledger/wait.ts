/** Whether, and since when, a case needs a person. */
import type { DecisionSummary } from '../../base/generated/types.js';

export interface Wait {
  /** The first decision that needed a person, of those that have followed each other since. */
  since: string;
  /** Oldest first. There is one, unless an approved demand came again while another waited. */
  decisionUrns: [string, ...string[]];
}

/** Whether it is an escalation, a denial or a shortfall to which nobody has given a final answer. */
export function isUnsettled({ decision, category, settlement }: DecisionSummary): boolean {
  if (settlement) return settlement.decision === 'ESCALATE';
  return decision !== 'ALLOW' || category !== undefined;
}

export function needsPerson(row: DecisionSummary): boolean {
  return row.supersededBy === undefined && isUnsettled(row);
}

/** Null where no decision is left to wait. */
export function waitFor([first, ...others]: readonly string[], since: string): Wait | null {
  return first === undefined ? null : { since, decisionUrns: [first, ...others] };
}

/** The wait of a case without a URN, which has no decision but this one. */
export function ownWait(row: DecisionSummary & { waitingSince?: string }): Wait | null {
  return waitFor(needsPerson(row) ? [row.decisionUrn] : [], row.waitingSince ?? row.at);
}
