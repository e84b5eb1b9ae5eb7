/** The changes to its policy that would free a waiting case. */
import type { NeededCap, QueueItem, Relaxation } from '../../../base/generated/types.js';
import type { Rule } from '../../../rules/hotels/compile.js';
import type { JudgedHotel } from '../../../rules/hotels/judge.js';
import type { PlanRequest } from '../../../rules/hotels/plan/plan.js';
import { relaxationsThatHouse } from '../../../rules/hotels/plan/shortfall.js';
import type { DecisionDetails } from '../../decisions/details.js';
import { hotelName } from './present.js';

const MOST_HOTELS_NAMED = 3;

/** A decision's hotels, judged again by the policy that made it. */
export interface Judging {
  rules: Rule[];
  judged: JudgedHotel[];
  planRequest: PlanRequest;
}

export type PolicyChanges = Pick<QueueItem, 'relaxation' | 'neededCap'>;

export function findPolicyChanges(
  details: DecisionDetails,
  { rules, judged, planRequest }: Judging,
): PolicyChanges {
  const { request, result } = details;
  // A denial's own relaxations each allow a hotel, which may have too few rooms for the case.
  const relaxationsAmong = (hotels: JudgedHotel[]): Relaxation[] =>
    request.demand && result.decision === 'DENY'
      ? relaxationsThatHouse(rules, hotels, planRequest)
      : (result.relaxations ?? []);
  const onlyTooDear = judged.filter((hotel) =>
    hotel.result.reasons.every(({ code }) => code === 'MAX_RATE'),
  );
  const caps = bestFirst(relaxationsAmong(onlyTooDear)).flatMap(
    (relaxation) => asCap(relaxation, details) ?? [],
  );
  return { relaxation: bestFirst(relaxationsAmong(judged))[0] ?? null, neededCap: caps[0] ?? null };
}

function bestFirst(relaxations: Relaxation[]): Relaxation[] {
  const costOf = ({ cost }: Relaxation): number => cost ?? Number.MAX_VALUE;
  return relaxations.toSorted(
    (a, b) =>
      (b.rooms ?? 0) - (a.rooms ?? 0) ||
      a.changes.length - b.changes.length ||
      costOf(a) - costOf(b),
  );
}

/** Undefined unless it raises the cap and changes nothing else. */
function asCap(
  { changes: [change, ...others], hotelIds }: Relaxation,
  details: DecisionDetails,
): NeededCap | undefined {
  if (
    change?.field !== 'constraints.maxNightlyRate' ||
    typeof change.value !== 'number' ||
    others.length > 0
  )
    return undefined;
  const named = hotelIds.slice(0, MOST_HOTELS_NAMED);
  return { amount: change.value, hotels: named.map((id) => hotelName(id, details) ?? id) };
}
