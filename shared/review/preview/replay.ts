import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { airportsInReach } from '../../platform/identity/permissions.js';
import { scanDecisions, type RecordedDecision } from '../../cases/decisions/scan.js';
import type {
  DecisionSummary,
  HotelChange,
  HotelResult,
  Impact,
  ImpactExample,
  PolicyContent,
} from '../../base/generated/types.js';
import { StepAllowance } from '../../rules/hotels/custom/allowance.js';
import { decide } from '../../rules/hotels/decide.js';
import type { Context } from '../../platform/runtime/context.js';
import { plural } from '../../base/support/words.js';

const MOST_REPLAYED = 1000;
/** Bounds the search for a policy that governs few of a busy tenant's cases. */
const MOST_SEARCHED = 10_000;
const MOST_EXAMPLES = 10;
const MOST_HOTELS_IN_EXAMPLE = 10;

/** Decides again the latest recorded cases that the policy would govern and the caller may see. */
export async function replay(
  context: Context,
  policy: PolicyContent,
  wouldGovern: (subject: DecisionSummary['case']) => boolean,
): Promise<Impact> {
  let searched = 0;
  const recorded = scanDecisions(context, {
    where: { airport: policy.context.airport ?? airportsInReach(context.caller, 'policies:read') },
    keep: (summary) => {
      searched += 1;
      return wouldGovern(summary.case);
    },
    // One more tells whether the log goes on.
    limit: MOST_REPLAYED + 1,
    lookAtMost: MOST_SEARCHED,
  });

  let replayed = 0;
  let isCutShort = false;
  const allowance = new StepAllowance();
  const changes: ImpactExample[] = [];
  for await (const decision of recorded) {
    isCutShort = replayed === MOST_REPLAYED || allowance.isUsedUp();
    if (isCutShort) break;
    replayed += 1;
    const change = decideAgain(policy, decision, allowance);
    if (change) changes.push(change);
    // A thousand cases of a thousand hotels take seconds, which other requests must not wait out.
    await yieldToOthers();
  }

  const unplaced = changes.filter((change) => change.newlyUnplaced);
  const others = changes.filter((change) => !change.newlyUnplaced);
  const counts = {
    replayed,
    changed: changes.length,
    newlyUnplaced: unplaced.length,
  };
  return {
    ...counts,
    summary: inWords(counts),
    truncated: isCutShort || searched >= MOST_SEARCHED,
    examples: [...unplaced, ...others].slice(0, MOST_EXAMPLES),
  };
}

/** Undefined where every outcome stays as it was. */
function decideAgain(
  policy: PolicyContent,
  { summary, request, result: before }: RecordedDecision,
  allowance: StepAllowance,
): ImpactExample | undefined {
  const after = decide(policy, request, {}, allowance);
  const hotels = changedHotels(before.hotels, after.hotels);
  const [was, is] = [before.demand?.decision, after.demand?.decision];
  const demand = was && is && was !== is ? { before: was, after: is } : undefined;
  if (hotels.length === 0 && !demand) return undefined;
  return {
    decisionUrn: summary.decisionUrn,
    caseUrn: summary.case.urn ?? null,
    airport: summary.case.airport,
    tier: summary.case.tier,
    at: summary.at,
    before: before.decision,
    after: after.decision,
    newlyUnplaced: before.hotels.some(isAllowed) && !after.hotels.some(isAllowed),
    hotels: hotels.slice(0, MOST_HOTELS_IN_EXAMPLE),
    demand,
  };
}

/** Both lists are in the request's order. */
function changedHotels(before: HotelResult[], after: HotelResult[]): HotelChange[] {
  return after.flatMap(({ id, decision, reasons }, index) => {
    const was = before[index]?.decision ?? decision;
    if (was === decision) return [];
    return [{ id, before: was, after: decision, reasons: reasons.map(({ code }) => code) }];
  });
}

function isAllowed({ decision }: HotelResult): boolean {
  return decision === 'ALLOW';
}

function inWords(counts: Pick<Impact, 'replayed' | 'changed' | 'newlyUnplaced'>): string {
  const { replayed, changed, newlyUnplaced } = counts;
  if (replayed === 0) return 'No recorded case would fall under this policy.';
  const cases = `the last ${plural(replayed, 'case')}`;
  if (changed === 0) return `Nothing would have changed in ${cases}.`;
  return newlyUnplaced === 0
    ? `${changed} of ${cases} would have gone differently, and none would have lost its last hotel.`
    : `${newlyUnplaced} of ${cases} would have had no hotel, and ${changed} in all would have gone differently.`;
}
