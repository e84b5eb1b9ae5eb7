/** Finds the cheapest approval that houses a waiting case, among the hotels that it was offered. */
import type {
  HotelResult,
  Plan,
  PolicyContent,
  ReasonCode,
  WayOut,
} from '../../../base/generated/types.js';
import { idsWith } from '../../../rules/hotels/conclude.js';
import { judgeHotels } from '../../../rules/hotels/decide.js';
import { buildingOf, type JudgedHotel } from '../../../rules/hotels/judge.js';
import { planRooms, usualStay, type PlanRequest } from '../../../rules/hotels/plan/plan.js';
import type { DecisionRow } from '../../decisions/collections.js';
import type { DecisionDetails } from '../../decisions/details.js';
import { findPolicyChanges, type Judging, type PolicyChanges } from './policy-changes.js';
import { presentWayOut } from './present.js';

/** A hotel that the airline has ruled out by name or by a rule of its own, or cannot pay, is no bargain. */
const LAST_RESORT: readonly ReasonCode[] = [
  'EXCLUDED_HOTEL',
  'EXCLUDED_CHAIN',
  'CUSTOM_RULE',
  'PAYMENT_NOT_ACCEPTED',
];

export interface WaitingCase extends DecisionDetails {
  policy: PolicyContent | undefined;
  /** Its settlement has the hotels that an operator has approved, where the rooms still wait. */
  row: Pick<DecisionRow, 'settlement' | 'roomsUnbooked' | 'roomsShort'>;
}

export interface FoundWayOut extends PolicyChanges {
  wayOut: WayOut;
  /** What its approval allows: the hotels that it uses, and those that need no exception. */
  hotelIds: string[];
  reasonCodes: ReasonCode[];
}

/** Hotels that are planned together, and whether a plain approval covers them. */
interface Round {
  hotels: JudgedHotel[];
  isPlain: boolean;
}

export function findWayOut(waiting: WaitingCase): FoundWayOut {
  const { request, result, row } = waiting;
  const allowed = idsWith('ALLOW', result.hotels);
  const isShortfall = result.decision === 'ALLOW' || row.roomsShort !== undefined;
  const ownPlan = allowed.length > 0 ? planThatHolds(waiting) : undefined;
  // A plan that places every room, as when only the demand waits, leaves nothing to work out.
  const judging = judgeAgain(waiting, ownPlan?.unplacedRooms !== 0);
  const { judged, planRequest } = judging;
  const rounds = roundsOf(judged, waiting, ownPlan !== undefined);
  const added = placeRest(rounds, planRequest, ownPlan, result.hotels);

  const plans = added.map(({ plan }) => plan);
  const used = new Set(plans.flatMap(({ hotels }) => hotels.map(({ id }) => id)));
  // The placed rooms of an allowed shortfall wait for nobody.
  if (ownPlan && !isShortfall) plans.unshift(ownPlan);
  const rooms = isShortfall ? ownPlan?.unplacedRooms : roomsToPlan(waiting);
  const namesHotels = request.hotels !== undefined || request.vendorHotels !== undefined;
  const action = added.some(({ isPlain }) => !isPlain)
    ? 'OVERRIDE'
    : plans.length > 0 || !namesHotels
      ? 'APPROVE'
      : 'NONE';
  return {
    wayOut: presentWayOut({ action, plans, rooms, namesHotels }, waiting),
    hotelIds: [...new Set([...(row.settlement?.hotelIds ?? allowed), ...used])],
    reasonCodes: result.hotels
      .filter(({ id }) => used.has(id) || action === 'NONE')
      .flatMap(({ reasons }) => reasons.map(({ code }) => code)),
    ...findPolicyChanges(waiting, judging),
  };
}

/** The decision's own plan is for the whole demand, so it is of no use once some of that is booked. */
function planThatHolds({ row, result: { plan } }: WaitingCase): Plan | undefined {
  if (plan && row.roomsShort !== undefined) return { ...plan, unplacedRooms: row.roomsShort };
  return row.roomsUnbooked === undefined ? plan : undefined;
}

function roomsToPlan({ row, request }: WaitingCase): number | undefined {
  return row.roomsUnbooked ?? request.demand?.roomsRequested;
}

/** The log has a hotel's outcome, but not its rooms at each rate. Without a demand, one room is planned. */
function judgeAgain(waiting: WaitingCase, isNeeded: boolean): Judging {
  const { policy, request, result } = waiting;
  const recorded = new Map(isNeeded ? result.hotels.map((hotel) => [hotel.id, hotel]) : []);
  const { hotels, currency, rules } = judgeHotels(policy, request, [...recorded.keys()]);
  return {
    rules,
    judged: hotels.map((hotel) => ({
      ...hotel,
      result: recorded.get(hotel.offer.id) ?? hotel.result,
    })),
    planRequest: {
      rooms: roomsToPlan(waiting) ?? 1,
      nights:
        result.plan?.nights ??
        request.demand?.nights ??
        usualStay(hotels.map(({ offer }) => offer)),
      consolidationWeight: 0,
      currency,
    },
  };
}

/** First the hotels of a plain approval, where they have no plan yet, and then the exceptions. */
function roundsOf(
  judged: JudgedHotel[],
  { row, result }: WaitingCase,
  isPlanned: boolean,
): Round[] {
  const allowed = idsWith('ALLOW', result.hotels);
  const plain = new Set(
    row.settlement?.hotelIds ?? (allowed.length > 0 ? allowed : idsWith('ESCALATE', result.hotels)),
  );
  const others = judged.filter(({ offer }) => !plain.has(offer.id));
  const isLastResort = (hotel: JudgedHotel): boolean =>
    hotel.result.reasons.some(({ code }) => LAST_RESORT.includes(code));
  return [
    { hotels: isPlanned ? [] : judged.filter(({ offer }) => plain.has(offer.id)), isPlain: true },
    { hotels: others.filter((hotel) => !isLastResort(hotel)), isPlain: false },
    { hotels: others.filter(isLastResort), isPlain: false },
  ];
}

/** Plans the rooms that `ownPlan` leaves, round by round. A building is used through one offer. */
function placeRest(
  rounds: Round[],
  request: PlanRequest,
  ownPlan: Plan | undefined,
  hotels: HotelResult[],
): { plan: Plan; isPlain: boolean }[] {
  const buildings = new Map(hotels.map(({ id, sameAs }) => [id, sameAs ?? id]));
  const inUse = new Set(ownPlan?.hotels.map(({ id }) => buildings.get(id)));
  let rooms = ownPlan?.unplacedRooms ?? request.rooms;
  return rounds.flatMap(({ hotels: offered, isPlain }) => {
    const candidates = offered
      .map((hotel) => ({ id: hotel.offer.id, building: buildingOf(hotel), stock: hotel.stock }))
      .filter(({ building, stock }) => stock.length > 0 && !inUse.has(building));
    if (rooms === 0 || candidates.length === 0) return [];
    const plan = planRooms(candidates, { ...request, rooms });
    for (const { id } of plan.hotels) inUse.add(buildings.get(id));
    rooms = plan.unplacedRooms;
    return { plan, isPlain };
  });
}
